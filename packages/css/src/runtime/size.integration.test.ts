import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";
import { buildApp, PLUGINS } from "../fixtures/built-app.ts";

test("the whole runtime is under 1.5 kB, minified and gzipped", async () => {
  const entry = join(import.meta.dirname, "../../dist/runtime.js");
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: "strict" } },
  });
  expect(output).toHaveLength(1);
  expect(output[0].exports).toEqual([
    "assignInlineVars",
    "createRecipe",
    "createSlotRecipe",
    "cx",
    "withProps",
  ]);
  expect(output[0].code).not.toContain("no option");
  expect(gzipSync(output[0].code, { level: 9 }).length).toBeLessThan(1500);
});

test.each(PLUGINS)("under %s, an app that uses only css() ships its class names alone", async (_, plugin) => {
  const { code, exports } = await buildApp(
    {
      "card.css.ts": `import { css } from "@menthol/css"; export const card = css({ _hover: { top: 1 } });`,
      "main.js": `export { card } from "./card.css.ts";`,
    },
    plugin,
  );
  const statements = code.replace(/^\/\/.*\n/gm, "").replace(exports.card, "CLASS");
  expect(statements).toMatch(/^var (\w+) = "CLASS";\s+export \{ \1(?: as card)? \};\s*$/);
});
