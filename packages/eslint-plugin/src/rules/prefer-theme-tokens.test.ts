import { createProject } from "@menthol/test-kit/project";
import { afterAll, expect, test } from "vitest";
import { rule } from "../fixtures/lint.ts";

const project = createProject({
  "theme.css.ts": `import { theme } from "menthol";
    const ink = "#111";
    export const { vars, modes } = theme({
      color: { ink, link: "{color.ink}", alert: "red" },
      space: { 0: "0px", 2: "8px" }, radius: { md: "8px" }, shadow: { low: "0 1px 2px #111" },
    });`,
  "vanilla.css.ts": `import * as ve from "@vanilla-extract/css";
    export const [light, a] = ve.createTheme({ color: "#a00" });
    export const b = ve.createGlobalTheme(":root", { color: "#b00" });
    export const fontSizeVars = ve.createThemeContract({ lg: null });
    ve.createGlobalTheme(":root", fontSizeVars, { lg: "1.5rem" });`,
});
afterAll(project.remove);

const CSS = 'import { css, fontFace, theme } from "menthol";';
const head = `${CSS} import { vars } from "./theme.css"; import { a, b, fontSizeVars } from "./vanilla.css";\n`;
const { problems, suggested } = rule("prefer-theme-tokens", undefined, { head, cwd: project.root });

test.each([
  ['color: "#111111"', "color: vars.color.ink"],
  ["padding: { Top: 8 }", 'padding: { Top: vars.space["2"] }'],
  ['borderRadius: "8px"', "borderRadius: vars.radius.md"],
  ['border: "8px solid #111!"', "border: `8px solid ${vars.color.ink}!`"],
  ["margin: `${n}px 8px`", 'margin: `${n}px ${vars.space["2"]}`'],
  ['boxShadow: "0 1px  2px #111"', "boxShadow: vars.shadow.low"],
  ['fill: "#A00"', "fill: a.color"],
  ['fill: "#b00"', "fill: b.color"],
  ['fontSize: "1.5rem"', "fontSize: fontSizeVars.lg"],
])("suggests for %s", (code, expected) => {
  expect(suggested(`css({ ${code} })`)).toEqual([`css({ ${expected} })`]);
});

test.each([
  'css({ fontSize: 8, margin: "0px", color: "#112", content: "red", animationName: "red" })',
  '(vars) => css({ color: "#111" })',
  'css({ color: "#222" }); const later = theme({ ink: "#222" })',
])("leaves %s", (code) => {
  expect(problems(code)).toEqual([]);
});

test("finds a theme of the file's own", () => {
  expect(problems('const t = theme({ ink: "#222" }); css({ color: "#222" })')).toEqual([
    ["#222", "`#222` is the value of `t.vars.ink`."],
  ]);
});

test("imports a theme that the options name", () => {
  const withThemes = (themes) =>
    rule("prefer-theme-tokens", { themes }, { head: "", cwd: project.root, file: "src/a.css.ts" });
  const code = `${CSS}\ncss({ color: "#111" })`;
  expect(withThemes(["theme.css.ts"]).suggested(code)).toEqual([
    `${CSS}\nimport { vars } from "../theme.css";\ncss({ color: vars.color.ink })`,
  ]);
  expect(() => withThemes(["missing.css.ts"]).suggested(code)).toThrow(
    'Cannot read the theme "missing.css.ts"',
  );
});
