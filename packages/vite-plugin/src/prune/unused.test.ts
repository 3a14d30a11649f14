import { expect, test } from "vitest";
import { withoutUnused } from "./unused.ts";

function pruned(css, ...users) {
  const classNames = ["on", "off", "gone", "on-1", "off-1", "off\\/2", "offé", "prose"];
  const sheet = { css, classNames, scopedNames: ["spin", "fade", "face"], owners: ["on", "prose"] };
  return withoutUnused([sheet], ['const a = "on";', ...users])[0].trim();
}

test.each([
  ".off {}",
  ".off:hover::before, .gone.on {}",
  ".off > .on {}",
  "[dir=rtl] .off:not(.on) {}",
  ".off-1 {}",
  ".prose > svg, :where(.prose) p {}",
  "@scope (.prose) to (.slot) { @media print { :where(:scope) a {} } }",
  "@media print { @supports (top: 0) { .off {} } }",
  "@keyframes spin { to { top: 0 } } .off { animation: spin }",
  '@font-face { font-family: "face" } @keyframes spin { to { font-family: "face" } }',
])("drops %s", (css) => {
  expect(pruned(css)).toBe("");
});

test.each([
  ".on {}",
  ".on-1 {}",
  ".handwritten {}",
  ".off svg {}",
  ".on svg {}",
  ".prose svg, a {}",
  ":not(:where(.prose)) a {}",
  "@scope (.on) to (.prose) { a {} }",
  ".off .handwritten {}",
  ".off, .on {}",
  ".on:not(.off) {}",
  ":is(.off, .on) .on {}",
  '.on[title=".off"] {}',
  ".off\\/2 {}",
  ".offé {}",
  ".off { :not(&) .on { top: 0 } }",
  "@keyframes global { 0.5% { top: 0 } } @font-face { font-family: Inter }",
  "@keyframes spin {} .on { --motion: spin }",
  "@keyframes spin {} @container style(--motion: spin) { .on {} }",
  '@font-face { font-family: "face" } @keyframes spin { to { font: 1em "face" } } p { animation: spin }',
])("keeps %s", (css) => {
  expect(pruned(css)).toBe(css);
});

test.each([
  ['"a off b"'],
  ["`${a}\\noff`"],
  ['"\\x20off"'],
  ['"\\u0020off"'],
  ['querySelector(".off")'],
  ["<p class=off>"],
])("%s reaches a class", (user) => {
  expect(pruned(".off {}", user)).toBe(".off {}");
});

test("a longer word does not reach a class", () => {
  expect(pruned(".off {}", '"offset kick-off"')).toBe("");
});

test("a script or a plain stylesheet keeps a definition", () => {
  const css = "@keyframes spin {} @keyframes fade {}";
  expect(pruned(css, 'style.animation = "spin 1s"', "p { animation: fade }")).toBe(css);
});

test("an emptied layer keeps its place in the order", () => {
  expect(pruned("@layer a { .off {} }")).toBe("@layer a { }");
});

test("one sheet's rule keeps another's keyframes", () => {
  const sheets = [
    { css: "@keyframes spin {}", classNames: [], scopedNames: ["spin"] },
    { css: ".on { animation: spin }", classNames: ["on"], scopedNames: [] },
  ];
  expect(withoutUnused(sheets, ["on"])).toEqual(sheets.map(({ css }) => css));
});
