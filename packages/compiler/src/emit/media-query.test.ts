import { expect, test } from "vitest";
import { checkMediaQuery } from "./media-query.ts";

test.each([
  "print  ",
  "ONLY Screen AND (Color)",
  "not all and (monochrome), print,",
  "not (hover)",
  "screen and not (hover)",
  "(not (hover)) or ((color) and (grid))",
  "(-webkit-min-device-pixel-ratio:1.5),(min-resolution:1.44e2dpi)",
  "(aspect-ratio: 16 / 9)",
  "(.5em < width <= 40rem)",
  "(100px >= width)",
  "(orientation = landscape)",
  "(--narrow)",
  "(min-width: max(10em, (1px + 2px) * 3))",
  "screen /* wide */ and (min-width: 0\\0)",
])("accepts %j", (query) => {
  expect(() => checkMediaQuery(query, undefined)).not.toThrow();
});

test.each([
  [" ", "it is empty"],
  ["scren", "expected a media type or a condition in parentheses, but found `scren`"],
  ["min-width: 1px", "expected a media type or a condition in parentheses, but found `min-width`"],
  ["@media print", "expected a media type or a condition in parentheses, but found `@`"],
  ["(min-width 1px)", "expected a colon or a comparison, but found `1px`"],
  ["(min-width: )", "expected a name, a number or a length, but found `)`"],
  ["(min-width: 50%)", "expected a name, a number or a length, but found `50%`"],
  ["(min-width: 1 px)", "expected `)`, but found `px`"],
  ["(min-width: calc(var(--a) + 1px))", "browsers do not look up variables there"],
  ["(1px)", "expected a comparison, but found `)`"],
  ["(1px < 2px)", "expected the name of a feature, but found `2px`"],
  ["(1px < width > 2px)", "the two comparisons of a range must point the same way"],
  ["(color) (hover)", "expected `and`, `or` or a comma, but found `(`"],
  ["(color) and screen", "a media type may only lead a query"],
  ["screen and(color)", "`and(` reads as a function"],
  ["screen or (color)", "`or` cannot follow a media type"],
  ["screen and (color) or (hover)", "it mixes `and` with `or`"],
  ["not (color) and (hover)", "it mixes `not` with `and`"],
  ["print {}", "expected `and`, `or` or a comma, but found `{`"],
])("refuses %j", (query, cause) => {
  expect(() => checkMediaQuery(query, undefined)).toThrow(`this media query is not valid: ${cause}.`);
});

test.each(["(min-width: 1px", "(min-width: calc(1px"])("refuses the unclosed %j", (query) => {
  expect(() => checkMediaQuery(query, undefined)).toThrow("this media query leaves a bracket open.");
});
