import { readdirSync } from "node:fs";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { importDirection, PACKAGES } from "./import-direction.js";

test("every package has a place in the order", () => {
  expect(PACKAGES.toSorted()).toEqual(readdirSync("packages").sort());
});

test.each([
  ["compiler/src/a.ts", "@menthol/transform/syntax", 0],
  ["compiler/src/a.ts", "node:fs", 0],
  ["compiler/src/a.test.ts", "@menthol/vite-plugin", 0],
  ["compiler/src/a.ts", "@menthol/vite-plugin", 1],
  ["compiler/src/a.ts", "menthol/vite", 1],
  ["compiler/src/a.ts", "../../transform/src/tree.ts", 1],
  ["compiler/src/emit/a.ts", "fs", 1],
  ["compiler/src/emit/a.ts", "../run/runner.ts", 1],
  ["compiler/src/load/a.ts", "../errors/report.ts", 1],
  ["compiler/src/run/a.ts", "../load/graph.ts", 0],
  ["transform/src/keys/a.ts", "node:path", 1],
  ["transform/src/keys/a.ts", "@menthol/css", 1],
  ["css/src/runtime/a.ts", "@vanilla-extract/css", 1],
])("%s importing %s has %i errors", (file, specifier, count) => {
  const messages = new Linter().verify(`import "${specifier}";`, importDirection, `packages/${file}`);
  expect(messages.filter(({ ruleId }) => ruleId === "no-restricted-imports")).toHaveLength(count);
});
