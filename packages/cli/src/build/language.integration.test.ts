import { expect, test } from "vitest";
import { projectWith } from "../fixtures/projects.ts";

const HEAD = 'import { css, globalCss, recipe, slotRecipe } from "@menthol/css";\n';

/** The CSS of `a.css.ts` on one line, with each class named after its variable. */
async function built(body, more = {}, flags = "") {
  const project = projectWith({ "a.css.ts": HEAD + body, ...more });
  const { stderr } = await project.menthol(`build a.css.ts --css out.css --identifiers debug ${flags}`);
  expect(stderr).toBe("");
  return project
    .read("out.css")
    .replace(/\/\*.*?\*\//g, "")
    .replace(/\b[ab]_(\w+?)__[a-z\d]+/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
}

test("a recipe's result is one element, also from another file, and two results are two", async () => {
  const recipes = `${HEAD}const reset = css({});
    export const button = recipe({ base: [reset], variants: { tone: { red: {} }, big: { true: {} } } });
    export const menu = slotRecipe({ slots: ["item"], variants: { open: { true: { item: {} } } } });
    export const red = button({ tone: "red" });`;
  const body = `import { button, menu, red } from "./b.css";
    globalCss(\`\${red} > svg, \${button({ tone: "red", big: true })} p\`, { top: 1 });
    const icon = css({ [\`\${menu({ open: true }).item} \${button()}:hover &\`]: { top: 2 } });`;
  expect(await built(body, { "b.css.ts": recipes })).toBe(
    ".button.button_tone_red > svg, .button.button_tone_red.button_big_true p { top: 1px; } " +
      ".menu_item.menu_item_open_true .button:hover .icon { top: 2px; }",
  );
});

test("a responsive recipe copies its globals for each range", async () => {
  const css = await built(`const list = recipe({
    responsive: { md: "(min-width: 700px)" },
    variants: { dense: { true: { globals: { "& > li": { top: 1, "@media print": { top: 2 } } } } } },
  });`);
  expect(css).toContain("@media (min-width: 700px) { .list_dense_true-1 > li { top: 1px; } }");
  expect(css).toContain("@media print and (min-width: 700px) { .list_dense_true-1 > li { top: 2px; } }");
});

test.each([
  [
    '{ "@property --a": { syntax: "<angle>", inherits: false, initialValue: 0 } }',
    '@property --a { syntax: "<angle>"; inherits: false; initial-value: 0deg; }',
  ],
  [
    `{ "@property --a": { syntax: '"<length>"', inherits: true, initialValue: 4 } }`,
    '@property --a { syntax: "<length>"; inherits: true; initial-value: 4px; }',
  ],
  [
    '{ "@function --twice(--x <length>) returns <length>": { $y: "$x * 2", result: "$y", "@media print": { result: "$x * 3" } } }',
    "@function --twice(--x <length>) returns <length> { --y: calc(var(--x) * 2); result: var(--y); @media print { result: calc(var(--x) * 3); } }",
  ],
  ['{ "@container style($dark: 1)": { a: { top: 1 } } }', "@container style(--dark: 1) { a { top: 1px; } }"],
  [
    '{ "@font-face": { src: "url(/a)", fontStretch_: [75, 125] } }',
    "@font-face { src: url(/a); font-stretch: 75% 125%; }",
  ],
])("the sheet %s", async (rules, expected) => {
  expect(await built(`globalCss([${rules}]);`)).toBe(expected);
});

test("`</style` cannot end a page's style element, minified or not", async () => {
  const body = `const a = css({ content: "</style>", background: 'url("data:image/svg+xml,<style></style>")' });`;
  for (const flags of ["", "--minify"])
    expect((await built(body, {}, flags)).match(/<\\?\/style/g)).toEqual(["<\\/style", "<\\/style"]);
});
