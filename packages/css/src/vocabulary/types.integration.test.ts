import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";
import { offeredAmong } from "../fixtures/completions.ts";

const editor = openEditor({}, "packages/css");
afterAll(() => editor.close());

const setup = `
import { createCss, css as plainCss, globalCss as plainGlobalCss, type StyleRule, theme } from "@menthol/css";
declare const other: string, shared: StyleRule;
const { vars } = theme({ color: { ink: "#111", gray: { 100: "#eee" } }, space: { sm: "4px" } });
export const { css, cssVariant, globalCss, keyframes, recipe, slotRecipe } = createCss({
  conditions: { md: "@media (min-width: 768px)", dark: "[data-theme=dark] &" },
  utils: {
    size: (value: number | string) => ({ width: value, height: value }),
    stack: (direction: "row" | "column") => ({ display: "flex", flexDirection: direction }),
    truncate: () => ({ overflow: "hidden" }),
  },
  tokens: { color: vars.color, space: vars.space, fontSize: { lg: 18 } },
  layer: "components",
});
`;

/** Every function takes the vocabulary beside the language. */
const VALID = `
css({ size: 16, padding: "$sm", color: { base: "$ink", _dark: "$link" }, _md: { size: 24, truncate: true } });
css([other, shared, { stack: { base: "column", _md: "row" }, [\`\${other} &\`]: { size: 1 } }]);
const a: string = cssVariant({ a: { size: 1 } }).a + cssVariant({ a: 1 }, (size) => ({ size })).a;
globalCss("p", { _dark: { size: 1 } });
globalCss({ p: { size: 1 }, _md: { p: { size: 2 }, "h1, h2": { _dark: { size: 3 } } } });
globalCss([{ "@import": "url(a.css)", p: { truncate: true }, _md: { p: { size: 2 } } }]);
plainGlobalCss([{ "@page": { size: "A4" }, p: { top: 1 } }, { "@media print": [{ p: { "-x-y": 1 } }] }]);
keyframes({ to: { size: 1 } });
recipe({ variants: { on: { true: { size: 1 } } }, responsive: { md: "_md" } })({ on: { md: true } });
slotRecipe({ slots: ["root"], base: { root: { _md: { size: 1 } } } })().root;
createCss({}).css({ _hover: { top: 1 } });
`;

const MISTAKES = [
  [`css({`, `_lg: {}`, `})`],
  [`css({ _md: {`, `stack: "diagonal"`, `} })`],
  [`css({ color: {`, `_drak: "red"`, `} })`],
  [`css({`, `truncate: 1`, `})`],
  [`cssVariant({ a: { top: 1,`, `sise: 1`, `} })`],
  [`globalCss("p", {`, `sise: 1`, `})`],
  [`globalCss({ _md: { p: {`, `sise: 1`, `} } })`],
  [`keyframes({ to: {`, `size: true`, `} })`],
  [`recipe({ variants: { on: { true: {`, `size: true`, `} } } })`],
  [`plainCss({`, `_md: {}`, `})`],
  [`createCss({`, `condition: {}`, `})`],
];

test("valid code passes, and each mistake is refused on its line", () => {
  const code = setup + VALID + MISTAKES.map((lines) => lines.join("\n")).join(";\n");
  expect(editor.problems(code).map(({ line }) => line)).toEqual(MISTAKES.map(([, line]) => line));
});

const OFFERS = [
  [`css({ ‸ })`, ["size", "_md", "_dark", "color", "_hover"]],
  [`css({ color: { ‸ } })`, ["_md", "base"]],
  [`css({ _md: { stack: "‸" } })`, ["row", "column"]],
  [`css({ borderTopColor: { _dark: "‸" } })`, ["$ink", "$gray.100", "teal"]],
  [`css({ padding: { Top: "‸" } })`, ["$sm"]],
  [`css({ fontSize: "‸" })`, ["$lg"]],
  [`cssVariant({ a: { ‸ } })`, ["size", "_md"]],
  [`globalCss({ p: { ‸ } })`, ["size", "_md"]],
  [`recipe({ variants: { on: { true: { color: "‸" } } } })`, ["$ink"]],
  [`slotRecipe({ slots: ["root"], base: { root: { ‸ } } })`, ["size", "_md"]],
  [`createCss({ utils: { a: (value: number) => ({ ‸ }) } })`, ["width"]],
];
const GAP = `css({ gap: "‸" })`;
const statements = [...OFFERS.map(([code]) => code), GAP];
const offeredAt = (code) => offeredAmong(editor, setup, statements, code);

test.each(OFFERS)("%s offers %j", (code, names) => {
  expect(offeredAt(code)).toEqual(expect.arrayContaining(names));
});

test("only the tokens that fit a property are offered", () => {
  expect(offeredAt(GAP).filter((name) => name.startsWith("$"))).toEqual(["$sm"]);
});

test("the code of the manual has no type error", () => {
  const files = codeBlocks("docs/vocabulary.md").filter(({ language }) => language === "ts");
  // As one module, in which the files need not import each other.
  const code = files.map(({ code }) => code.replace(/^import .* from "\.\/.*\n/gm, "")).join("");
  expect(code).toContain("createCss(");
  expect(editor.problems(withWorkspaceImports(code))).toEqual([]);
});
