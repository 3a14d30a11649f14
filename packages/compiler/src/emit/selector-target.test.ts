import { expect, test } from "vitest";
import { checkSelector } from "./selector-target.ts";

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
  expect(() => checkSelector(selector, ".a", undefined)).not.toThrow();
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
  expect(() => checkSelector(selector, ".a", undefined)).toThrow(
    `this selector styles \`${subject}\`, not the class itself.`,
  );
});

test.each([
  ["", "has an empty part"],
  [".a,", "has an empty part"],
  [".a >", "names no element after `>`"],
  ["p > + .a", "names no element after `>`"],
  [".a:not(p ~)", "names no element after `~`"],
  [".a:not(p", "leaves a bracket open"],
  [".a)", "has a `)` that closes nothing"],
  [".a[]", "has a broken attribute selector"],
  [".a[b c]", "has a broken attribute selector"],
  ['.a"', "has a string that is not closed"],
  [".a:", "has a `:` that is out of place"],
  [".a(b)", "has a `(` that is out of place"],
  ["p {} .a", "has a `{` that is out of place"],
])("refuses %j", (selector, flaw) => {
  expect(() => checkSelector(selector, ".a", undefined)).toThrow(`this selector ${flaw}.`);
});
