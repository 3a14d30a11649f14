import { pathToFileURL } from "node:url";
import { compile, processVanillaFile } from "@vanilla-extract/integration";
import { expect, test } from "vitest";
import { project } from "./fixtures/project.ts";

const files = {
  "src/theme.css.ts": `import { createTheme, createVar, fontFace, globalStyle, layer } from "@vanilla-extract/css";
    export const base = layer(), parts = layer({ parent: base });
    export const [light, vars] = createTheme({ color: { ink: "black" }, space: { 1: "4px" } });
    export const dark = createTheme(vars, { color: { ink: "white" }, space: { 1: "2px" } });
    export const angle = createVar({ syntax: "<angle>", inherits: false, initialValue: "0deg" });
    export const face = fontFace({ src: "local(Inter)" });
    globalStyle(\`\${dark} a\`, { "@layer": { [parts]: { color: vars.color.ink } } });`,
  "src/sizes.ts": "export enum Size { Small = 4, Large = 8 }",
  "src/button/index.css.ts": `import * as ve from "@vanilla-extract/css";
    import { recipe } from "@vanilla-extract/recipes";
    import { Size } from "../sizes";
    import { angle, dark, vars } from "../theme.css";
    const spin = ve.keyframes({ to: { vars: { [angle]: "1turn" } } });
    const reset = ve.style({ margin: 0, "@media": { print: { display: "none" } } });
    export const root = ve.style([reset, { animationName: spin, selectors: { [\`\${dark} &\`]: { top: Size.Small } } }]);
    export const parts = { icon: ve.style({ selectors: { [\`\${root}:hover &\`]: { gap: vars.space[1] } } }) };
    export const sizes = ve.styleVariants({ s: Size.Small, l: Size.Large }, (padding) => [reset, { padding }]);
    export const button = recipe({ base: { top: 0 }, variants: { tone: { loud: { ":hover": { top: 1 } } } } });
    export default ve.style({ containerName: "card" });`,
};
const ENTRY = "src/button/index.css.ts";

test.each(["short", "debug"])("agrees with @vanilla-extract/integration on %s names", async (identifiers) => {
  const app = project(files, { identifiers });
  const filePath = app.path(ENTRY);
  const sheets = [];
  const { source } = await compile({ filePath, identOption: identifiers, cwd: app.root });
  const code = await processVanillaFile({
    source,
    filePath,
    identOption: identifiers,
    serializeVirtualCssPath: ({ source }) => (sheets.push(source), ""),
  });
  app.write({ "reference.mjs": code });
  const describe = ({ button, ...rest }) => ({ ...rest, button: button({ tone: "loud" }) });

  expect(await app.css(ENTRY)).toBe(sheets.join(" ").replace(/\s+/g, " ").trim());
  expect(describe(await app.exports(ENTRY))).toEqual(
    describe(await import(pathToFileURL(app.path("reference.mjs")).href)),
  );
});
