import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { expect, test } from "vitest";
import { compileModule } from "../fixtures/compile-module.ts";
import { convert } from "./convert.ts";

function blocksUnder(heading) {
  const blocks = codeBlocks("docs/convert.md").filter((block) => block.heading === heading);
  return Object.fromEntries(blocks.map(({ language, code }) => [language, code]));
}

test.each([
  ["Global rules", false],
  ["Scoped classes", true],
])("%s", async (heading, scoped) => {
  const { css, ts } = blocksUnder(heading);
  expect(await convert(css, { scoped })).toEqual({ code: ts, notes: [] });
});

test("Rules in their written order", async () => {
  const { css, ts } = blocksUnder("Rules in their written order");
  const squeeze = (text) => text.replace(/\s+/g, " ").replace(/; \}/g, " }").trim();
  expect(squeeze(await compileModule(withWorkspaceImports(ts)))).toBe(squeeze(css));
});
