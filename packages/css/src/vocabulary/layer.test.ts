import { expect, test } from "vitest";
import { inLayer } from "./layer.ts";

const statement = (prelude) => ({ prelude, declarations: [] });
const block = (prelude, ...children) => ({ prelude, declarations: [], children });

test.each([
  ["@import url(a.css)", "@import url(a.css) layer(ui)"],
  ['@import "a) layer.css" print', '@import "a) layer.css" layer(ui) print'],
  [
    "@import url('a.css') layer( é.b ) supports(gap: 0)",
    "@import url('a.css') layer(ui.é.b) supports(gap: 0)",
  ],
  ["@layer a,b.c", "@layer ui.a, ui.b.c"],
  ["@namespace svg url(a)", "@namespace svg url(a)"],
])("%s becomes %s", (before, after) => {
  expect(inLayer([statement(before)], "ui")).toEqual([statement(after)]);
});

test("rules share a block until a statement parts them", () => {
  expect(inLayer([block("a"), block("b"), statement("@layer x"), block("c")], "ui")).toEqual([
    block("@layer ui", block("a"), block("b")),
    statement("@layer ui.x"),
    block("@layer ui", block("c")),
  ]);
});

test.each(["@import url(a.css) layer", "@import a.css"])("%s is refused", (prelude) => {
  expect(() => inLayer([statement(prelude)], "ui")).toThrow(/cannot be put in the layer `ui`/);
});
