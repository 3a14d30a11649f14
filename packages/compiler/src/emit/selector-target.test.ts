import { expect, test } from "vitest";
import { findSelectorProblem } from "./selector-target.ts";

test.each([
  ".a  ",
  "nav > .a:not(.b, p .c)::before, .b ~ svg|a.a",
  ":is(.a, p > :where(.a)):hover",
  ".a:has(> img, + .b)",
  ".a:nth-child(2n + 1 of :is(p, .b))",
  `.a[title="a, b] c" i][ data-x ]`,
  ".a:lang('a)')",
  ".a.w-1\\/2.\\31 0",
  ".a/* b */:hover",
  "> .a",
])("accepts %j", (selector) => {
  expect(findSelectorProblem(selector, ".a")).toBeUndefined();
});

test.each([
  [".a svg", "svg"],
  [".a, .a>li:not(p)", "li:not(p)"],
  [".a-large", "&-large"],
  [":not(.a)", ":not(&)"],
  ["p:has(.a)", "p:has(&)"],
  [":is(.a, p)", ":is(&, p)"],
  [".a :hover", ":hover"],
  ['[title=".a"]', '[title="&"]'],
])("says that %j styles %j", (selector, subject) => {
  expect(findSelectorProblem(selector, ".a")?.[0]).toBe(
    `this selector styles \`${subject}\`, not the class itself.`,
  );
});

test.each([
  ["", "it has an empty part"],
  [".a,", "it has an empty part"],
  [".a >", "nothing follows `>`"],
  ["p > + .a", "nothing stands between `>` and `+`"],
  [".a:not(p", "its parentheses do not match"],
  [".a:nth-child(2", "its parentheses do not match"],
  [".a)", "its parentheses do not match"],
  [".a[open", "it has a broken attribute selector"],
  ['.a"', "a string is never closed"],
  [".a:", "`:` is out of place"],
  ["p {} .a", "`{` is out of place"],
])("refuses %j", (selector, cause) => {
  expect(findSelectorProblem(selector, ".a")?.[0]).toBe(`this selector is not valid: ${cause}.`);
});
