import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";

test("the whole runtime is under 1 kB, minified and gzipped", async () => {
  const entry = join(import.meta.dirname, "../../dist/runtime.js");
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: "strict" } },
  });
  expect(output).toHaveLength(1);
  expect(output[0].exports).toEqual(["assignInlineVars", "createRecipe", "createSlotRecipe", "cx"]);
  expect(gzipSync(output[0].code, { level: 9 }).length).toBeLessThan(1000);
});
