import { scan } from "@menthol/transform/syntax";
import { expect, test } from "vitest";
import { specificityOf } from "./specificity.ts";

test.each([
  ["&", 0, 1, 0],
  ["nav > *.a#b &[c='#d.e']:hover::before", 1, 4, 2],
  ["svg|a &:after", 0, 1, 2],
  [":where(#a) &:is(p, #b):not(.c .d)", 1, 3, 0],
  ["&:nth-child(2n + 1 of .a, p):lang(en)", 0, 4, 0],
  [":host(.a) &:has(> p)", 0, 3, 1],
])("%s is (%i, %i, %i)", (selector, ids, classes, elements) =>
  expect(specificityOf(scan(selector, undefined))).toBe(ids * 2 ** 32 + classes * 2 ** 16 + elements),
);
