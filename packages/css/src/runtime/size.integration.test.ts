import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createProject } from "@menthol/test-kit/project";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { buildApp, PLUGINS } from "../fixtures/built-app.ts";

async function minified(entry) {
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: "strict" } },
  });
  expect(output).toHaveLength(1);
  const [{ code, exports }] = output;
  return { code, exports, gzipped: gzipSync(code, { level: 9 }).length };
}

const dist = (file) => join(import.meta.dirname, "../../dist", file);

test("the whole runtime is under 1.5 kB, minified and gzipped", async () => {
  const { code, exports, gzipped } = await minified(dist("runtime.js"));
  expect(exports).toEqual(["assignInlineVars", "createRecipe", "createSlotRecipe", "cx", "withProps"]);
  expect(code).not.toContain("no option");
  expect(gzipped).toBeLessThan(1500);
});

test("so are `cx` and recipes with the merging of atoms, and all of both entries is under 2 kB", async () => {
  const [runtime, atomic] = ["runtime.js", "atomic.js"].map((file) => JSON.stringify(dist(file)));
  const project = createProject({
    "usual.js": `export { createRecipe, createSlotRecipe, cx } from ${runtime}; export { mergeAtoms } from ${atomic};`,
    "all.js": `export * from ${runtime}; export * from ${atomic};`,
  });
  onTestFinished(project.remove);
  expect((await minified(project.path("usual.js"))).gzipped).toBeLessThan(1500);
  expect((await minified(project.path("all.js"))).gzipped).toBeLessThan(2000);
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
