import { expect, test } from "vitest";
import { INSIDE, layerNames } from "./layer-names.ts";

test.each([
  ["a { top: 0 }", []],
  ["@layer b, a; @layer a { p { top: 0 } } @LAYER c {}", ["b", "a", "c"]],
  [
    "@layer a.b, c; @layer a { @layer d, e; p { top: 0 } @layer f {} }",
    ["a", "a>b", "c", "a>d", "a>e", "a>f"],
  ],
  ["@media print { @layer a { p { top: 0 } } } @layer b;", ["a", "b"]],
  ['/* @layer a; */ p { content: "@layer b;" }', []],
  [String.raw`@layer \31 a, b\.c;`, [String.raw`\31 a`, String.raw`b\.c`]],
  ["@layer { @layer a {} } @layer b;", ["", "b"]],
])("%s", (css, names) => {
  expect(layerNames(css).map((name) => name.replaceAll(INSIDE, ">"))).toEqual(names);
});
