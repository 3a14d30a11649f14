import { expect, test } from "vitest";
import { findAtoms, textsOf, withoutSpans } from "./find.ts";
import { checkOf } from "./names.ts";

const named = (css: string) =>
  css.replace(/\b[AB]\b/g, (one) => `_-${checkOf("_abcd")}_abcd-${one.toLowerCase().repeat(7)}`);

test.each([
  [".A{a:1}p{b:2}@media x{.A{a:3}}", "p{b:2}", [".A{a:1}\n@media x{.A{a:3}}\n"]],
  ["@media x{.A{a:1}p{b:2}.B{c:3}}", "@media x{p{b:2}}", ["@media x{.A{a:1}}\n", "@media x{.B{c:3}}\n"]],
  ["@layer x{.A{a:1}}", "@layer x{}", ["@layer x{.A{a:1}}\n"]],
  ['/* .B{} */.A{content:"}"}', "/* .B{} */", ['.A{content:"}"}\n']],
  [".A{a:1}.A:hover,.B{a:2}", ".A{a:1}.A:hover,.B{a:2}", []],
  [".A,p{a:1}", ".A,p{a:1}", []],
  ["._-00_abcd-aaaaaaa{a:1}", "._-00_abcd-aaaaaaa{a:1}", []],
  [".A{a:1", ".A{a:1", []],
])("%s", (css, rest, atoms) => {
  const spans = findAtoms(named(css), true);
  expect(withoutSpans(named(css), spans)).toBe(named(rest));
  expect([...textsOf(spans).values()]).toEqual(atoms.map(named));
});
