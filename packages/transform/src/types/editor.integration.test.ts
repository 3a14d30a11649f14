import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";

const editor = openEditor({}, "packages/css");
afterAll(() => editor.close());

const imports = `
import { css, cssVariant, globalCss, keyframes, type ComplexStyleRule, type StyleRule } from "@menthol/css";
declare const other: string;
`;

test.each([
  [
    `css({ ‸ })`,
    "color WebkitLineClamp boxShadow$ filter_ _hover __before selectors @media",
    "color$ base length",
  ],
  [`css([other, { top: 0, "@media print": { ‸ } }])`, "color _focusVisible", "push"],
  [`css({ selectors: { [other]: { ‸ } } })`, "color _hover", "base"],
  [`cssVariant({ a: { ‸ } })`, "color _hover", "base"],
  [`cssVariant({ a: { ‸ } }, "name")`, "color _hover", "base"],
  [`cssVariant({ a: 1 }, () => ({ ‸ }))`, "color _hover", "base"],
  [`globalCss({ body: { ‸ } })`, "color _hover", "base"],
  [`keyframes({ to: { ‸ } })`, "opacity transform_", "_hover"],
  [`css({ padding: { ‸ } })`, "base Block InlineStart Block_ _hover", "color Radius push"],
  [`css({ border: { _hover: { Top: { ‸ } } } })`, "base Width LeftRadius", "Top"],
  [`css({ animationName: { ‸ } })`, "from to base", "color"],
  [`css({ fontFamily: { ‸ } })`, "src fontDisplay base", "color"],
  [`css({ position: "‸" })`, "absolute sticky inherit", "absolute! flex"],
  [`css({ display: { _hover: ["‸"] } })`, "flex grid", "absolute"],
  [`css({ border: { Top: { Color: "‸" } } })`, "teal currentColor", "solid"],
  [`css({ willChange$: ["‸"] })`, "contents", "solid"],
  [`cssVariant({ small: {}, large: {} }).‸`, "small large", "color"],
])("%s offers %s", (code, offered, withheld) => {
  const names = editor.completions(imports + code);
  expect(offered.split(" ").filter((name) => !names.includes(name))).toEqual([]);
  expect(withheld.split(" ").filter((name) => names.includes(name))).toEqual([]);
  expect(names.filter((name) => /Symbol|@iterator/.test(name))).toEqual([]);
});

test.each([
  [`css({ posi‸tion: "fixed" })`, "static | relative | absolute"],
  [`css({ color: { ba‸se: "red" } })`, "The property's own value"],
])("hovering over %s explains it", (code, text) => {
  expect(editor.documentation(imports + code)).toContain(text);
});

test("a declaration file names the types of styles and does not spell them out", () => {
  const declaration = editor.declaration(`${imports}
    const ring: StyleRule = { top: 0 };
    export const a = css(ring);
    export const b = cssVariant({ small: ring, 2: { top: 1 } });
    export const c = cssVariant({ small: 1 }, (top) => ({ top }));
    export const d = ring;
    export const e = (style: StyleRule) => [style, a];
    export const f = (style: ComplexStyleRule) => [style, a];
  `);
  expect(declaration.split(/\r?\n/).slice(1, -1)).toEqual([
    `export declare const a: string;`,
    `export declare const b: Record<"small" | 2, string>;`,
    `export declare const c: Record<"small", string>;`,
    `export declare const d: StyleRule;`,
    `export declare const e: (style: StyleRule) => (string | StyleRule)[];`,
    `export declare const f: (style: ComplexStyleRule) => (string | ComplexStyleRule)[];`,
  ]);
});

test("every export has a doc comment with an example, but for the types that are vanilla-extract's", () => {
  const undocumented = Object.entries(editor.exportsOf("@menthol/css")).filter(
    ([, text]) => !/\w[^]*@example/.test(text),
  );
  expect(undocumented.map(([name]) => name).sort()).toEqual(["Adapter", "CSSProperties", "FileScope"]);
});

test("every name and type of vanilla-extract is exported", () => {
  const ours = editor.exportsOf("@menthol/css");
  const theirs = Object.keys(editor.exportsOf("@vanilla-extract/css"));
  expect(theirs).toContain("StyleRule");
  expect(theirs.filter((name) => !(name in ours))).toEqual([]);
});
