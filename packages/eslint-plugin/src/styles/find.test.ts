import { createProject } from "@menthol/test-kit/project";
import { parser } from "typescript-eslint";
import { afterAll, expect, test } from "vitest";
import { rule } from "../fixtures/lint.ts";

const project = createProject({
  "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
  "system.css.ts": `\uFEFFimport { createCss } from "menthol";\r
    const conditions = { md: "@media print" } as const;
    export const { css, recipe: variants } = createCss({ conditions, utils: { top: (n: number) => ({ left: n }) } });`,
  "helpers/index.ts": 'export * from "./layered.js"; export * from "./index"; export * as m from "menthol";',
  "helpers/layered.ts": `import { css } from "../system.css";
    export function layered(name: string, rule: object) { return css({ "@layer": { [name]: rule } }); }`,
  "broken.css.ts": "export const css = (",
});
afterAll(project.remove);

const setup = { head: "", cwd: project.root, parser };
const { marked } = rule("valid-style", undefined, setup);
const CSS = 'import { css, globalCss, recipe } from "menthol";';

test.each([
  'import { css as c } from "menthol"; c({ _x: {} })',
  'import * as m from "@menthol/css"; m.style({ _x: {} } satisfies object)',
  'import { recipe } from "@vanilla-extract/recipes"; recipe({ base: { _x: {} } })',
  'const { css } = require("menthol"); css({ _x: {} })',
  `${CSS} const c = css; c({ _x: {} })`,
  `${CSS} const wrap = (rule) => css([reset, rule]); wrap({ _x: {}, top: "@left" })`,
  `${CSS} const wrap = (...args) => globalCss(...args); wrap("a", { _x: {} })`,
  `${CSS} const wrap = (...parts) => css(parts); wrap("a", { _x: {} })`,
  `${CSS} const a = (rule = {}) => css({ ...rule }); function b(rule) { b(rule); return a(rule); } b({ _x: {} })`,
  `${CSS} const wrap = (variants) => recipe({ variants }); wrap({ a: { b: { _x: {} } } })`,
  `${CSS} const wrap = (rules) => globalCss(rules); wrap([{ "@page": {}, a: { "& b": { _x: {} } } }])`,
  'import { css } from "./system.css"; css({ _md: { _x: {} }, top: { a: 1 } })',
  'import { variants } from "~/system.css.js"; variants({ base: { _md: { _x: {} } } })',
  'import { layered } from "./helpers"; layered("a", { _md: { _x: {} } })',
  'import { m } from "./helpers"; m.css({ _x: {} })',
  `${CSS} recipe({ _x: {}, variants: { a: { b: {} } }, props: [{ size: { base: 1 } }], meta: { a: {} } })`,
  `${CSS} const shared = { _x: {}, responsive: { md: "print" } }; recipe({ ...shared })`,
  `${CSS} const wrap = (options) => recipe({ ...options }); wrap({ _x: {}, defaultVariants: { a: "b" } })`,
  `${CSS} recipe({ toggles: { on: { _x: {} } } })`,
  'import { variants } from "./system.css"; variants({ _md: { _x: {} }, top: { a: 1 } })',
  'import { slotRecipe } from "menthol"; slotRecipe({ slots: ["a", "b"], a: { "%b &": { _x: {} } } })',
  'import { styled } from "menthol/react"; styled("a", { _x: {} }, { defaultProps: { _y: {} } })',
  'import { styled as s } from "@menthol/react"; s("a", { variants: { a: { b: { _x: {} } } } })',
])("finds the style in %s", (code) => {
  expect(marked(code)).toEqual(["_x"]);
});

test.each([
  'import { css } from "@emotion/css"; css({ _x: {} })',
  'import { css } from "./broken.css"; css({ _x: {} })',
  'import { css } from "./missing.css"; css({ _x: {} })',
  'import { nothing } from "./helpers"; nothing({ _x: {} })',
  `${CSS} function f(css) { css({ _x: {} }); } for (const css of all) css({ _x: {} });`,
  `${CSS} const wrap = (rule) => css(expand(rule)); wrap({ _x: {} })`,
  `${CSS} const wrap = (rule) => { delete rule._x; return css(rule); }; wrap({ _x: {} })`,
  `${CSS} const wrap = (rule) => css(typeof rule === "number" ? { top: rule } : rule); wrap(1)`,
  `${CSS} recipe({ base: { top: "@left", right: 1 }, left: 1, bottom: "@right" })`,
  'import { recipe } from "@vanilla-extract/recipes"; recipe({ _x: {} })',
  'import { styled } from "@stitches/react"; styled("a", { _x: {} })',
  "const a = b(); const b = a(); a({ _x: {} })",
])("finds no mistake in %s", (code) => {
  expect(marked(code)).toEqual([]);
});

test("a component file finds its functions through ordinary modules", () => {
  const inComponent = rule("valid-style", undefined, { ...setup, file: "card.tsx" });
  const code =
    'import { layered } from "./helpers"; () => <p className={layered("a", { _md: { _x: {} } })} />';
  expect(inComponent.marked(code)).toEqual(["_x"]);
});

test("sees an edit to an imported file", () => {
  const code = 'import { css } from "./edited.css"; css({ _a: {}, _b: {} })';
  const system = (name) =>
    `import { createCss } from "menthol"; export const { css } = createCss({ conditions: { ${name}: "" } });`;
  project.write({ "edited.css.ts": system("a") });
  expect(marked(code)).toEqual(["_b"]);
  project.write({ "edited.css.ts": system("b") });
  expect(marked(code)).toEqual(["_a"]);
});

test("takes the packages that the settings name, with any vocabulary", () => {
  const withPackages = (packages) =>
    rule("valid-style", undefined, { ...setup, settings: { menthol: { packages } } });
  const code = 'import { css } from "@acme/ui"; css({ _md: { "& a": {} } })';
  expect(withPackages(["@acme/ui"]).marked(code)).toEqual(['"& a"']);
  expect(() => withPackages("@acme/ui").marked(code)).toThrow("takes a list of package names");
});
