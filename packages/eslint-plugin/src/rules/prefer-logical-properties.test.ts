import { expect, test } from "vitest";
import { rule } from "../fixtures/lint.ts";

const { marked, fixed, suggested } = rule("prefer-logical-properties", { allow: ["max*"] });

test.each([
  ["marginLeft: 1", "marginInlineStart: 1"],
  ["'border-top-left-radius': 1", "'border-start-start-radius': 1"],
  ["borderTopWidth: 1", "borderBlockStartWidth: 1"],
  ["borderRight_: [1]", "borderInlineEnd_: [1]"],
  ["top", "insetBlockStart: top"],
  ["minHeight: { base: 1, _hover: 2 }", "minBlockSize: { base: 1, _hover: 2 }"],
  ["overflowX: 'auto'", "overflowInline: 'auto'"],
  ["padding: { Top: 1 }", "padding: { BlockStart: 1 }"],
  ["borderTop: { Width: 1 }", "borderBlockStart: { Width: 1 }"],
  ["textAlign: 'left!'", "textAlign: 'start!'"],
])("suggests, and does not fix, for %s", (code, expected) => {
  expect(suggested(`css({ ${code} })`)).toEqual([`css({ ${expected} })`]);
  expect(fixed(`css({ ${code} })`)).toBe(`css({ ${code} })`);
});

test("suggests no key that would replace another, or break a nested name", () => {
  const code = "css({ left: 1, insetInlineStart: 2, borderTop: { LeftRadius: 1 } })";
  expect(marked(code)).toEqual(["left", "borderTop"]);
  expect(suggested(code)).toEqual([]);
});

test("leaves what has no logical form, or is allowed", () => {
  expect(
    marked("css({ lineHeight, borderWidth, backgroundPositionX, $marginLeft, maxWidth, float: 'none' })"),
  ).toEqual([]);
});
