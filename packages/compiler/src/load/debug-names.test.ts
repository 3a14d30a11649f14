import { expect, test } from "vitest";
import { project, STYLE } from "../fixtures/project.ts";

const withoutHashes = (value) => JSON.parse(JSON.stringify(value).replace(/__[a-z\d]+/g, ""));
const namesIn = async (code, files = {}) =>
  withoutHashes(await project({ ...files, "a.css.ts": code }, { identifiers: "debug" }).exports());

test.each([
  ["const x = ve.style({});", "a_x"],
  ['const x = ve.style({}, "given");', "a_given"],
  ["const x = ve.style(...[{}]) as string;", "a_x"],
  ["const x = { big: ve.style({}), 'x/l': [ve.style({})] };", { big: "a_x_big", "x/l": ["a_x_x_l"] }],
  ["const make = () => ve.style({}); const x = make();", "a_make"],
  ["const x = ve.styleVariants({ big: {} });", { big: "a_x_big" }],
  ["const x = ve.styleVariants({ big: 1 }, (top) => ({ top }));", { big: "a_x_big" }],
  ["const x = ve.keyframes({});", "a_x"],
  ["const x = ve.createVar();", "var(--x)"],
  ["const x = ve.createVar({ syntax: '*', inherits: false });", "var(--x)"],
  ["const x = ve.layer({ parent: 'app' });", "app.a_x"],
  ["const [x] = ve.createTheme({ a: '1' });", "a_x"],
  ["const x = ve.createTheme(ve.createThemeContract({ a: '' }), { a: '1' });", "a_x"],
  ["const { style: alias } = ve; const x = alias({});", "a_x"],
  ["const style = (...args) => args; const x = style(1);", [1]],
  ["const own = { n: 2, css(...args) { return [this.n, ...args]; } }; const x = own.css(1);", [2, 1]],
])("%s", async (code, x) => {
  expect(await namesIn(`import * as ve from "@vanilla-extract/css"; ve;\n${code}\nexport { x };`)).toEqual({
    x,
  });
});

test("names Menthol's functions, through a user's module too", async () => {
  const code = `import { make, cssVariant } from "./kit";
    export default make({});
    export const size = cssVariant({ big: {} });`;
  const kit = 'export { css as make, cssVariant } from "@menthol/css";';
  expect(await namesIn(code, { "kit.ts": kit })).toEqual({
    default: "a_default",
    size: { big: "a_size_big" },
  });
});

test("names inline keyframes after their class", async () => {
  const code =
    'import { css } from "@menthol/css"; export const spin = css({ animationName: { to: { top: 0 } } });';
  const app = project({ "a.css.ts": code }, { identifiers: "debug" });
  expect(await app.css()).toMatch(/^@keyframes (a_spin\S+) .* \.a_spin__\w+ \{ animation-name: \1; \}$/);
});

test("names the calls of what `createCss` returns", async () => {
  const files = {
    "node_modules/menthol/index.js": `const { style } = require("@vanilla-extract/css");
      exports.createCss = () => ({ css: (rule, id) => style(rule, id) });`,
    "kit.ts": 'import { createCss } from "menthol"; export const { css: sx } = createCss();',
  };
  expect(await namesIn('import { sx } from "./kit"; export const card = sx({});', files)).toEqual({
    card: "a_card",
  });
});

test.each([
  ["my card.css.ts", "my_card_x"],
  ["card.dark.css.ts", "card_dark_x"],
  ["café.css.ts", "cafe_x"],
  ["404.css.ts", "_404_x"],
  ["-1.css.ts", "_-1_x"],
  ["[id]/index.css.ts", "_id__x"],
  ["按钮.css.ts", "__x"],
])("%s gives one valid class", async (file, prefix) => {
  const app = project({ [file]: `${STYLE}export const x = style({ top: 0 });` }, { identifiers: "debug" });
  const { body: code } = await app.compiler.compile(app.path(file));
  const [, name] = /"(.*)"/.exec(code);
  expect(name).toMatch(new RegExp(`^${prefix}__[a-z\\d]+$`));
  expect(await app.css(file)).toBe(`.${name} { top: 0; }`);
});

test("refuses an unknown kind of identifiers", () => {
  expect(() => project({}, { identifiers: "long" })).toThrow('Use "short", "debug" or a function.');
});
