import { runInNewContext } from "node:vm";
import { runNode } from "@menthol/test-kit/node";
import { createProject } from "@menthol/test-kit/project";
import { menthol as forRspack } from "@menthol/unplugin/rspack";
import { menthol as forWebpack } from "@menthol/unplugin/webpack";
import { menthol as forVite } from "@menthol/vite-plugin";
import { rspack } from "@rspack/core";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import { build, createLogger, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";

const CSS = 'import { css } from "@menthol/css";\n';
const squeezed = (text) => text.replace(/\s+|\/\*\$vite\$:1\*\//g, "").replaceAll(";}", "}");

function projectWith(files) {
  const project = createProject(files, "tests");
  onTestFinished(project.remove);
  return project;
}

test.each([
  ["TypeScript", 'typescript({ compilerOptions: { module: "preserve", types: [], noCheck: true } })'],
  ["Babel", 'babel({ extensions, babelHelpers: "bundled", presets: ["@babel/preset-typescript"] })'],
])("Rollup builds beside its plugins for packages, CommonJS, PostCSS and %s", async (_, forTypes) => {
  const project = projectWith({
    "tsconfig.json": '{ "include": ["src"], "compilerOptions": { "target": "es2022" } }',
    "node_modules/gaps/index.js": 'exports.gap = require("./two") * 2;',
    "node_modules/gaps/two.js": "module.exports = 2;",
    "src/tokens.ts": "export enum Size { Small = 3 }",
    "src/old.module.css": ".legacy { order: 1 }",
    "src/a.css.ts": `${CSS}import { gap } from "gaps"; import old from "./old.module.css"; import { Size } from "./tokens";
      export const a: string = css([old.legacy, { top: Size.Small, left: gap }]);`,
    "src/main.ts": `import { gap } from "gaps"; import { a } from "./a.css"; import { Size } from "./tokens";
      report([a as string, Size.Small, gap]);`,
    "build.js": `import { menthol } from "@menthol/unplugin/rollup";
      import { babel } from "@rollup/plugin-babel";
      import commonjs from "@rollup/plugin-commonjs";
      import resolve from "@rollup/plugin-node-resolve";
      import typescript from "@rollup/plugin-typescript";
      import { rollup } from "rollup";
      import postcss from "rollup-plugin-postcss";
      const extensions = [".ts", ".js"];
      const plugins = [menthol({ identifiers: () => "box" }), resolve({ extensions }), commonjs(), ${forTypes},
        postcss({ extract: "modules.css", modules: { generateScopedName: "old_[local]" } })];
      const bundle = await rollup({ input: "src/main.ts", plugins });
      await bundle.write({ dir: "dist", format: "iife" }).finally(bundle.close);`,
  });
  await runNode(project, ["build.js"]);
  const reported = [];
  runInNewContext(project.read("dist/main.js"), { report: (values) => reported.push(...values) });
  expect(reported).toEqual(["box old_legacy", 3, 4]);
  expect(squeezed(project.read("dist/modules.css") + project.read("dist/styles.css"))).toBe(
    ".old_legacy{order:1}.box{top:3px;left:4px}",
  );
});

describe("a style file has the classes and values of a Sass module", () => {
  const files = {
    "_colors.scss": "$ink: teal;",
    "old.module.scss": '@use "colors"; .legacy { order: 1 } :export { ink: colors.$ink }',
    "a.css.ts": `${CSS}import * as old from "./old.module.scss";
      export const a = css({ [\`.\${old.legacy} &\`]: { color: old.ink } });`,
    "main.js": 'import "./a.css.ts"; import * as old from "./old.module.scss"; report(old.legacy);',
  };
  const options = { identifiers: () => "box" };

  /** Runs the script on a page that takes style elements, and compares the class that the app has. */
  function expectStyles(script, linked) {
    const sheets = [linked];
    const element = () => ({ appendChild: (child) => typeof child === "string" && sheets.push(child) });
    const document = { createElement: element, querySelector: element, createTextNode: String };
    let legacy;
    runInNewContext(script, { window: {}, document, report: (name) => (legacy = name) });
    expect(squeezed(sheets.join(""))).toBe(`.${legacy}{order:1}.${legacy}.box{color:teal}`);
  }

  test.each([
    ["webpack", "style-loader", webpack, forWebpack, undefined],
    ["webpack", "a file of CSS", webpack, forWebpack, MiniCssExtractPlugin],
    ["Rspack", "style-loader", rspack, forRspack, undefined],
    ["Rspack", "a file of CSS", rspack, forRspack, rspack.CssExtractRspackPlugin],
  ])("under %s, with %s", async (_, __, api, menthol, Extract) => {
    const project = projectWith(files);
    const use = [Extract?.loader ?? "style-loader", "css-loader", "sass-loader"];
    const compiler = api({
      mode: "production",
      context: project.root,
      entry: "./main.js",
      output: { path: project.path("dist") },
      module: { rules: [{ test: /\.s?css$/, type: "javascript/auto", use }] },
      plugins: [menthol(options), Extract && new Extract()],
    });
    onTestFinished(() => new Promise((closed) => compiler.close(closed)));
    const stats = await new Promise((done, fail) =>
      compiler.run((error, stats) => (error ? fail(error) : done(stats))),
    );
    expect(stats.toJson("errors-warnings")).toMatchObject({ errors: [], warnings: [] });
    expectStyles(project.read("dist/main.js"), Extract ? project.read("dist/main.css") : "");
  });

  test("in Vite's library mode", async () => {
    const project = projectWith(files);
    await build({
      root: project.root,
      logLevel: "silent",
      plugins: [forVite(options)],
      build: { lib: { entry: "main.js", formats: ["iife"], name: "app" } },
    });
    expectStyles(project.read("dist/app.iife.js"), project.read("dist/app.css"));
  });
});

describe("a barrel of tokens may export Vue and Svelte components", () => {
  function app() {
    const project = projectWith({
      "Card.vue": `<script setup lang="ts">import { a } from "./a.css";</script>
        <template><p :class="a" /></template><style>p { order: 1 }</style>`,
      "Note.svelte": `<script module>export const gap = 4;</script><b></b><style>:global(b) { order: 2 }</style>`,
      "index.ts": `import Card from "./Card.vue"; export const Installable = Object.assign(Card, { install() {} });
        export { default as Note, gap } from "./Note.svelte"; export const ink = "teal";`,
      "a.css.ts": `${CSS}import { gap, ink } from "./index"; export const a = css({ color: ink, top: gap });`,
    });
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const config = {
      root: project.root,
      logLevel: "warn",
      customLogger: { ...createLogger("silent"), warn, warnOnce: warn },
      plugins: [vue(), svelte({ configFile: false }), forVite({ identifiers: () => "box" })],
    };
    return { project, config, warnings };
  }

  test.each([
    ["a.css.ts", ".box{color:teal;top:4px}"],
    ["index.ts", ".box{color:teal;top:4px}p{order:1}b{order:2}"],
  ])("in a build of %s", async (entry, css) => {
    const { project, config, warnings } = app();
    const rolldownOptions = { external: [/^(?:vue|svelte)\b/], checks: { bundlerTimings: false } };
    await build({ ...config, build: { lib: { entry, formats: ["es"] }, rolldownOptions } });
    expect([squeezed(project.read("dist/app.css")), warnings]).toEqual([css, []]);
  });

  test("in dev, where a component's CSS cannot be had before the component", async () => {
    const server = await createServer({ ...app().config, server: { middlewareMode: true, ws: false } });
    onTestFinished(() => server.close());
    const { code } = await server.transformRequest("/a.css.ts");
    expect(code.match(/import ".*?"/g)).toEqual(['import "/a.css.ts.menthol.css"']);
  });
});
