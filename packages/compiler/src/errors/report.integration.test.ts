import { describe, expect, test } from "vitest";
import { project, STYLE } from "../fixtures/project.ts";

const HEAD = `import { css, cssVariant, globalCss } from "@menthol/css";
import { style, createTheme } from "@vanilla-extract/css";
interface Stripped { a: 1 }
`;

describe.each(["short", "debug"])("with %s names, the position is at ▸", (identifiers) => {
  test.each([
    "export const a: string = css({ top: 1, _hover: { ▸'& svg': { top: 1 } } });",
    "/* é😀 */ css([{ top: 1 }, { ▸_hovr: { top: 1 } } as object]);",
    "const shared = { ▸_hovr: { top: 1 } }; export const a = css({ ...shared });",
    "const a = css({}); css({ [▸`& ${a}`]: { top: 1 } });",
    "globalCss('p', { _hover: { ▸width: NaN } });",
    "export const v = cssVariant({ a: { _hover: {} }, b: { ▸_hovr: { top: 1 } } });",
    "export const v = cssVariant({ a: 1 }, (top) => ({ ▸_hovr: { top } }));",
    "const key = '_hovr'; export const a = ▸css({ [key]: { top: 1 } });",
    "const wrap = (rule) => css(rule); export const a = wrap({ ▸_hovr: { top: 1 } });",
    "export const a = css({ get selectors() { return { ▸'& p': { top: 1 } }; } });",
    "export const a = style({}), b = style({ selectors: { ▸'& p': { top: 1 } } });",
    "export const a = style([{ top: 1 }, { selectors: { ▸'& p': { top: 1 } } }]);",
    "export const a = ▸createTheme({ a: 'var(--a)' }, { b: '1' });",
    "css({}); export const a = ▸missing;",
    "css({}); export const a = ▸missing();",
    "css({}); export const a = { top: 1 ▸left: 2 };",
    "css({}); import { x } from ▸'./missing'; x;",
    "import { ▸nope } from './tokens'; css({ top: nope });",
    "css({}); throw ▸new Error('mine');",
  ])("%s", async (marked) => {
    const app = project(
      { "a.css.ts": HEAD + marked.replace("▸", ""), "tokens.ts": "export {};" },
      { identifiers },
    );
    const { position } = await app.error();
    expect(position).toEqual({ file: app.path("a.css.ts"), line: 4, column: marked.indexOf("▸") + 1 });
  });
});

test("an exception shows a frame and the import chain, and no stack", async () => {
  const app = project({
    "a.css.ts": `${STYLE}import "./b";\nstyle({});`,
    "b.ts": `\nimport "./c";`,
    "c.ts": "type T = 1;\r\nconst tokens: any = {};\r\n\texport const c = tokens.color.brand;\r\n",
  });
  const error = await app.error();
  expect(error.message).toBe(
    [
      "c.ts:3:32  TypeError: Cannot read properties of undefined (reading 'brand')",
      "  imported by b.ts:2:8",
      "  imported by a.css.ts:2:8",
      "",
      "  1 | type T = 1;",
      "  2 | const tokens: any = {};",
      "> 3 | \texport const c = tokens.color.brand;",
      "    | \t                              ^",
    ].join("\n"),
  );
  expect(error.stack).toBe(error.message);
});

test.each([
  [
    "in a helper's function",
    "export const f = () => { throw Error('no'); };",
    /^b\.ts:1:32 {2}no\n {2}called from a\.css\.ts:2:26\n/,
  ],
  [
    "outside a style file",
    `${STYLE}[style].pop()({}); export const f = 0;`,
    /^b\.ts:2:\d+ {2}Styles can only be made while a style file runs/,
  ],
  [
    "that needs a browser",
    "export const f = window.f;",
    /^b\.ts:1:18 {2}window is not defined\.\n.*no browser/,
  ],
  ["that throws a string", "export const f = 0; throw 'no';", /^b\.ts:1:1 {2}The module threw "no"\./],
  ["in JSON", "export { f } from './c.json';", /^c\.json:2:8 {2}SyntaxError/],
])("explains a mistake %s", async (_, helper, message) => {
  const app = project({
    "a.css.ts": `${STYLE}import { f } from "./b"; f(style);`,
    "b.ts": helper,
    "c.json": '{\n"f": 1,}',
  });
  expect((await app.error()).message).toMatch(message);
});
