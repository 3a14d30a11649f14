import { expect, test } from "vitest";
import { checkMediaQuery } from "./media.ts";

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
  ["(min-width 1px)", "expected a colon or a comparison, but found `1px`"],
  ["(min-width: )", "expected a name, a number or a length, but found `)`"],
  ["(min-width: 50%)", "expected a name, a number or a length, but found `50%`"],
  ["(min-width: 1 px)", "expected `)`, but found `px`"],
  ["(min-width: calc(var(--a) + 1px))", "browsers do not look up variables there"],
  ["(1px)", "expected a comparison, but found `)`"],
  ["(1px < 2px)", "expected the name of a feature, but found `2px`"],
  ["(1px < width > 2px)", "the two comparisons of a range must point the same way"],
  ["screen and(color)", "`and(` reads as a function"],
])("refuses %j", (query, cause) => {
  expect(() => checkMediaQuery(query, undefined)).toThrow(`this media query is not valid: ${cause}.`);
});

test.each([
  [" ", "this media query is empty"],
  ["scren", "Did you mean `screen`?"],
  ["min-width: 1px", "Put each test in parentheses"],
  ["@media print", "is not a valid condition"],
  ["(color) (hover)", "join the tests with `and` or `or`"],
  ["(color) and screen", "move `screen` to the front"],
  ["screen or (color)", "use a comma instead"],
  ["screen and (color) or (hover)", "use a comma instead"],
  ["not (color) and (hover)", "Add parentheses around a mix"],
  ["print {}", "is not a valid condition"],
  ["(min-width: calc(1px", "leaves a bracket open"],
])("refuses the shape of %j", (query, said) => {
  expect(() => checkMediaQuery(query, undefined)).toThrow(said);
});
