import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";

const editor = openEditor({}, "packages/css");
afterAll(() => editor.close());

const setup = `
import type { Composed, ExtendedStyle, GlobalRules, StyleRule } from "@menthol/transform";
interface Brand {
  conditions: "_md" | "_dark";
  utils: { size: number | string; inset: boolean };
  tokens: { color: "$ink" | "$link"; paddingTop: "$sm" };
}
declare function css(style: Composed<ExtendedStyle<Brand>>): string;
declare function globalCss(rules: GlobalRules<ExtendedStyle<Brand>>): void;
declare const other: string, plain: StyleRule;
`;

test("a vocabulary is accepted at any depth, beside the whole language", () => {
  const code = `
    css({ size: 16, inset: true, color: { base: "$ink", _dark: "$link" }, _md: { size: { _dark: 24 } } });
    css([other, plain, { _md: plain, "&:hover": { "@media": { print: { _dark: { size: 1, position: "fixed!" } } } } }]);
    css({ size: 1, [other]: { size: 2 }, padding: { _md: { Top: { _dark: "$sm" } } }, $gap: { _md: 1 } });
    globalCss({ "@layer a": { body: { _md: { size: 1 } } } });`;
  expect(editor.problems(setup + code)).toEqual([]);
});

test("mistakes are still reported on their lines", () => {
  const lines = [`_lg: {}`, `size: true`, `siz: 1`, `color: { _drak: "red" }`, `position: "absolut"`];
  const code = lines.map(
    (line) => `css({\n${line}\n}); css([{ _md: { top: 0, "&:hover": {\n${line}\n} } }]);`,
  );
  expect(editor.problems(setup + code.join("\n")).map(({ line }) => line)).toEqual(
    lines.flatMap((line) => [line, line]),
  );
});

test("a vocabulary with no conditions reaches nested blocks", () => {
  const code = `const style: ExtendedStyle<{ conditions: never; utils: { size: 1 }; tokens: object }> = { _hover: { size: 1 } };`;
  expect(editor.problems(setup + code)).toEqual([]);
});

test.each([
  [`css({ _hover: { ‸ } })`, ["size", "_md", "color"]],
  [`css({ color: { ‸ } })`, ["_dark", "base"]],
  [`css({ _md: { color: { _dark: "‸" } } })`, ["$ink", "teal"]],
  [`css({ padding: { Top: "‸" } })`, ["$sm"]],
])("%s offers %j", (code, names) => {
  expect(editor.completions(setup + code)).toEqual(expect.arrayContaining(names));
});
