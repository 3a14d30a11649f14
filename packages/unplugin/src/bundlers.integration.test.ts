import { readdirSync } from "node:fs";
import type { Files } from "@menthol/test-kit/project";
import { build } from "rolldown";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundle, BUNDLERS, type Output, outputOf } from "./fixtures/bundlers.ts";
import { minified, projectWith, saveUntil } from "./fixtures/projects.ts";
import { underVite } from "./fixtures/vite.ts";
import { menthol as forRolldown } from "./rolldown.ts";

const CSS = `import { css, globalCss, createTheme } from "@menthol/css";\n`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg"/>`;
const SVG_URL = `data:image/svg+xml;base64,${btoa(SVG)}`;

const fixture = {
  "tsconfig.json": `{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }`,
  "src/tokens.ts": `export const gap: number = 8;`,
  "src/brand.json": `{ "color": "teal" }`,
  "src/reset.css": `body { margin: 0 }`,
  "src/theme.css.ts": `${CSS}import "./reset.css";
    import brand from "./brand.json";
    export const [theme, vars] = createTheme({ brand: brand.color });`,
  "src/button.css.ts": `${CSS}import { recipe } from "@vanilla-extract/recipes";
    import { vars } from "./theme.css";
    import { gap } from "./tokens.js";
    export const base = css({ padding: gap, color: vars.brand, _hover: { opacity: 0.5 } });
    export const button = recipe({ base, variants: { size: { big: { fontSize: 20 } } } });`,
  "src/card/card.css.ts": `${CSS}import { base } from "../button.css";
    export const card = css({ margin: { Top: 4 }, "@media (min-width: 600px)": { display: "flex" } });
    globalCss(\`\${card} \${base}\`, { width: "100%" });`,
  "src/global.css.ts": `${CSS}globalCss("html", { lineHeight: 1.5 });`,
  "src/main.js": `import "./global.css.ts";
    import { card } from "./card/card.css.ts";
    import { button } from "./button.css.ts";
    import { theme } from "./theme.css.ts";
    report({ card, button: button({ size: "big" }), theme });`,
};

test("the fixture has rules of every module, in cascade order", async () => {
  const { css } = await underVite(fixture);
  expect(css!.replace(/__\w+/g, "")).toBe(
    "html{line-height:1.5}body{margin:0}.theme_theme{--brand: teal}" +
      ".button_base{padding:8px;color:var(--brand)}.button_base:hover{opacity:0.5}" +
      ".button_button_size_big{font-size:20px}" +
      ".card_card{margin-top:4px}.card_card .button_base{width:100%}@media(min-width:600px){.card_card{display:flex}}",
  );
});

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  const oneModule = (body: string, files: Files = {}) =>
    projectWith({
      "src/a.css.ts": CSS + body,
      "src/main.js": `import * as all from "./a.css.ts"; report(all);`,
      ...files,
    });
  const identifiers = ({ debugId }: { debugId?: string }) => `my-${debugId}`;

  test.each(["short", "debug"] as const)(
    "gives the names and CSS that Vite gives: %s",
    async (identifiers) => {
      const output = await bundle(bundler, projectWith(fixture), { identifiers });
      expect(output).toEqual(await underVite(fixture, identifiers));
    },
  );

  test("equals a fresh build after each edit in watch mode, and outlives mistakes", async () => {
    const project = projectWith(fixture);
    let files: Files = fixture;
    let latest: Output | undefined;
    const settings = { identifiers: "debug", watch: true } as const;
    const onBuild = (errors: string[]) => (latest = outputOf(project, errors));
    onTestFinished(await BUNDLERS[bundler]!(project, settings, onBuild));
    const edit = async (changes: Files, expected?: unknown) => {
      files = { ...files, ...changes };
      expected ??= await underVite(files);
      await saveUntil(project, changes, () => expect(latest).toEqual(expected));
    };
    const failure = (text: string) => ({ errors: [expect.stringContaining(text)] });
    await edit({});
    await edit({ "src/tokens.ts": `export const gap = 12;` });
    await edit({ "src/brand.json": `{ "color": "plum" }`, "src/reset.css": `body { margin: 1px }` });
    await edit({ "src/tokens.ts": `export const gap = (;` }, failure("src/tokens.ts:1:21"));
    await edit(
      { "src/tokens.ts": `export { gap } from "./later";` },
      failure(`Cannot find the module "./later"`),
    );
    await edit({ "src/later.ts": `export const gap = 16;` });
    await edit({
      "src/button.css.ts": fixture["src/button.css.ts"].replace("export", "css({ top: 0 }); export"),
    });
  });

  test("reports a mistake once, at its line, with no stack", async () => {
    const project = projectWith({
      ...fixture,
      "src/theme.css.ts": `${CSS}css({\n  _hovr: { color: "red" },\n});\nexport const theme = "", vars = {};`,
    });
    const { errors } = await bundle(bundler, project);
    expect(errors).toEqual([expect.stringContaining("src/theme.css.ts:3:3  ")]);
    expect(errors[0]).toContain(`_hovr: { color: "red" },`);
    expect(errors[0]).not.toMatch(/\bat .+:\d+:\d+/);
  });

  test("makes a warning an error under `strict`", async () => {
    const project = oneModule(`export const a = css({ alignItems: "centre" });`);
    expect((await bundle(bundler, project)).css).toContain("align-items:centre");
    const { errors } = await bundle(bundler, project, { strict: true });
    expect(errors).toEqual([expect.stringMatching(/a\.css\.ts:2:24[^]*Did you mean `center`\?/)]);
  });

  test("resolves aliases and tsconfig paths, and takes a package's build for Node", async () => {
    const project = oneModule(
      `import { top } from "aliased"; import { left } from "~/left"; import { right } from "two-builds";
       export const a = css({ top, left, right });`,
      {
        "tsconfig.json": fixture["tsconfig.json"],
        "src/top.ts": `export const top = 1;`,
        "src/left.ts": `export const left = 2;`,
        "node_modules/two-builds/package.json": `{ "type": "module", "exports": { "browser": "./web.js", "default": "./node.js" } }`,
        "node_modules/two-builds/web.js": `export const right = window.innerWidth;`,
        "node_modules/two-builds/node.js": `export const right = 3;`,
      },
    );
    const output = await bundle(bundler, project, {
      identifiers,
      alias: { aliased: project.path("src/top.ts") },
    });
    expect(output).toEqual({ errors: [], css: ".my-a{top:1px;left:2px;right:3px}", values: { a: "my-a" } });
  });

  test.skipIf(bundler === "rollup")("replaces what the config defines", async () => {
    const project = oneModule(`export const a = css({ color: __BRAND__, top: process.env.TOP });`);
    const define = { __BRAND__: `"plum"`, "process.env.TOP": "3" };
    expect((await bundle(bundler, project, { identifiers, define })).css).toBe(".my-a{color:plum;top:3px}");
  });

  test("writes the files that url() refers to, from any folder", async () => {
    const project = oneModule(`export * from "./deep/b.css";`, {
      "src/deep/b.css.ts": `${CSS}import two from "../two.svg";
        export const b = css({ background: "url(./one.svg)", maskImage: \`url(\${two})\` });`,
      "src/deep/one.svg": `${SVG}<!-- 1 -->`,
      "src/two.svg": `${SVG}<!-- 2 -->`,
    });
    const { css, errors } = await bundle(bundler, project);
    expect(errors).toEqual([]);
    const files = [...css!.matchAll(/url\("?(.+?)"?\)/g)].map(([, url]) => project.read(`dist/${url}`));
    expect(files).toEqual([`${SVG}<!-- 1 -->`, `${SVG}<!-- 2 -->`]);
  });

  test("gives `?inline` as a string, and no stylesheet", async () => {
    const project = oneModule(`import "./b.css"; export const a = css({ background: "url(./dot.svg#x)" });`, {
      "src/b.css.ts": `${CSS}import "./plain.css"; globalCss(":host", { content: "</style>\`\${x}" });`,
      "src/plain.css": `p { top: 0 }`,
      "src/dot.svg": SVG,
      "src/main.js": `import text from "./a.css.ts?inline"; report(text);`,
    });
    const { errors, css, values } = await bundle(bundler, project, { identifiers });
    expect({ errors, css }).toEqual({ errors: [], css: "" });
    expect(minified(values as string)).toBe(
      minified(`p{top:0} :host{content:"</style>\`\${x}"} .my-a{background:url("${SVG_URL}#x")}`),
    );
    expect(readdirSync(project.path("dist"))).toEqual(["main.js"]);
  });

  test("keeps a bare import in a package without side effects", async () => {
    const project = oneModule(`globalCss("p", { top: 0 });`, {
      "package.json": `{ "name": "app", "sideEffects": false }`,
      "src/main.js": `import "./a.css.ts"; report(1);`,
    });
    expect((await bundle(bundler, project)).css).toBe("p{top:0}");
  });

  test("leaves alone a module that only has a style file's name", async () => {
    const project = projectWith({
      "src/lit.css.js": `export default document.baseURI;`,
      "src/main.js": `import value from "./lit.css.js"; report(value);`,
    });
    expect(await bundle(bundler, project)).toEqual({ errors: [], css: "", values: "file:///" });
  });

  test("builds in a folder with an awkward name", async () => {
    const project = oneModule(`export * from "./é [x] (y) $&/b.css";`, {
      "src/é [x] (y) $&/b.css.ts": `${CSS}export const b = css({ top: 0 });`,
    });
    expect((await bundle(bundler, project, { identifiers })).css).toBe(".my-b{top:0}");
  });
});

test("esbuild's source maps lead to a style file and to a component as they are written", async () => {
  const files = {
    "src/a.css.ts": `${CSS}export const a = css({ top: 1 });`,
    "src/main.js": `${CSS}import { a } from "./a.css.ts"; report([a, css({ top: 2 })]);`,
  };
  const project = projectWith(files);
  await bundle("esbuild", project, { config: { sourcemap: true } });
  const sourcesOf = (file: string) => JSON.parse(project.read(`dist/${file}.map`)).sourcesContent;
  expect(sourcesOf("main.css")).toContain(files["src/a.css.ts"]);
  expect(sourcesOf("main.js")).toContain(files["src/main.js"]);
});

test("Rolldown's report shows the line of a mistake once", async () => {
  const { root } = projectWith({ "a.css.ts": `${CSS}css({ _hovr: { top: 1 } });` });
  const report = await build({ cwd: root, input: "a.css.ts", plugins: [forRolldown()], write: false }).catch(
    String,
  );
  expect(report.match(/css\(\{ _hovr/g)).toHaveLength(1);
});
