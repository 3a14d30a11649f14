import { readdirSync } from "node:fs";
import { runNode } from "@menthol/test-kit/node";
import { createProject } from "@menthol/test-kit/project";
import { rspack } from "@rspack/core";
import { rolldown } from "rolldown";
import { replacePlugin } from "rolldown/plugins";
import { rollup } from "rollup";
import { beforeAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import { menthol as forRolldown } from "./rolldown.ts";
import { menthol as forRollup } from "./rollup.ts";
import { bundle, BUNDLERS } from "./fixtures/bundlers.ts";
import { projectWith } from "./fixtures/projects.ts";

const CSS = `import { css, globalCss } from "@menthol/css";\n`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg"/>`;

const virtual = (result) => ({
  name: "virtual",
  resolveId: (id, importer) => (id === "virtual:x" && importer.endsWith("shared.js") ? "\0x" : null),
  load: (id) => (id === "\0x" ? result : null),
});
const toNavy = (filter) => ({
  name: "navy",
  transform: { filter, handler: (code) => code.replace("teal", "navy") },
});
const esbuildPlugin = {
  name: "both",
  setup(build) {
    build.onResolve({ filter: /^virtual:x$/ }, ({ importer }) => ({
      path: "x",
      namespace: "made",
      pluginData: importer.slice(-9),
    }));
    build.onLoad({ filter: /./, namespace: "made" }, ({ pluginData }) => ({
      contents: JSON.stringify({ pluginData }),
      loader: "json",
    }));
    build.onLoad({ filter: /ink\.js$/ }, () => ({ contents: 'export default "navy"' }));
  },
};

const ofWebpackApi = (name, api) => [
  [
    name,
    "EnvironmentPlugin",
    // Only webpack can take the object apart.
    name === "webpack"
      ? "const { INK } = process.env; export default INK;"
      : "export default process.env.INK;",
    { plugins: [new api.EnvironmentPlugin({ INK: "teal" })] },
    "teal",
  ],
  [
    name,
    "a define of another plugin",
    "export default [THEME.ink, typeof window].join();",
    {
      plugins: [
        {
          apply: (compiler) =>
            new api.DefinePlugin({ THEME: { ink: '"teal"' }, "typeof window": '"object"' }).apply(compiler),
        },
      ],
    },
    "teal,object",
  ],
  [
    name,
    "`asset/source`",
    'export { default } from "./icon.svg";',
    { rules: [{ oneOf: [{ test: /\.svg$/, type: "asset/source" }] }] },
    SVG,
  ],
  [
    name,
    "a loader",
    'export { default } from "./ink.yaml";',
    { rules: [{ test: /\.yaml$/, loader: "./yaml-loader.cjs" }] },
    "teal",
  ],
  [name, "a CSS module", 'export { legacy as default } from "./old.module.css";', {}, /^\S+$/],
];

test.each([
  ["esbuild", "NODE_ENV", "export default process.env.NODE_ENV;", {}, "development"],
  [
    "esbuild",
    "NODE_ENV under `minify`",
    "export default process.env.NODE_ENV;",
    { config: { minify: true } },
    "production",
  ],
  ["esbuild", "an image as text", 'export { default } from "./icon.svg" with { type: "text" };', {}, SVG],
  [
    "esbuild",
    "a `loader`",
    'export { default } from "./icon.svg";',
    { config: { loader: { ".svg": "base64" } } },
    btoa(SVG),
  ],
  [
    "esbuild",
    "a plugin's namespace",
    'export { pluginData as default } from "virtual:x";',
    { plugins: [esbuildPlugin] },
    "shared.js",
  ],
  [
    "esbuild",
    "a plugin's `onLoad`",
    'export { default } from "./ink.js";',
    { plugins: [esbuildPlugin] },
    "navy",
  ],
  [
    "esbuild",
    "a CSS module",
    'import all from "./old.module.css"; export default all.legacy;',
    {},
    "old_legacy",
  ],
  [
    "rollup",
    "a virtual module",
    'export { default } from "virtual:x";',
    { plugins: [virtual('export default "teal";')] },
    "teal",
  ],
  [
    "rollup",
    "a transform",
    'export { default } from "./ink.js";',
    { plugins: [toNavy({ id: "**/ink.js" })] },
    "navy",
  ],
  [
    "rollup",
    "a transform of other files",
    'export { default } from "./ink.js";',
    { plugins: [toNavy({ id: /legacy/ })] },
    "teal",
  ],
  ["rolldown", "NODE_ENV", "export default process.env.NODE_ENV;", {}, "development"],
  [
    "rolldown",
    "a `moduleType`",
    'export { default } from "virtual:x";',
    { plugins: [virtual({ code: "a: 1", moduleType: "text" })] },
    "a: 1",
  ],
  [
    "rolldown",
    "`moduleTypes`",
    'export { default } from "./icon.svg";',
    { config: { moduleTypes: { ".svg": "text" } } },
    SVG,
  ],
  [
    "rolldown",
    "its `replacePlugin`",
    "export default INK;",
    { plugins: [replacePlugin({ INK: '"teal"' })] },
    "teal",
  ],
  ...ofWebpackApi("webpack", webpack),
  ...ofWebpackApi("rspack", rspack),
  [
    "webpack",
    "a runtime value",
    "export default INK;",
    { define: { INK: webpack.DefinePlugin.runtimeValue(() => '"teal"', true) } },
    "teal",
  ],
  [
    "webpack",
    "`:export`",
    'import { ink } from "./old.module.css"; export default ink.toUpperCase();',
    {},
    "TEAL",
  ],
])(
  "under %s, a style file and the app see the same of %s",
  async (bundler, _, shared, settings, expected) => {
    const project = projectWith({
      "src/shared.js": shared,
      "src/ink.js": 'export default "teal";',
      "src/ink.yaml": "ink: teal",
      "src/icon.svg": SVG,
      "src/old.module.css": `.legacy { top: 1px } ${bundler === "webpack" ? ":export { ink: teal }" : ""}`,
      "yaml-loader.cjs": 'module.exports = (text) => `export default "${text.split(": ")[1]}"`;',
      "src/a.css.ts": 'import "@menthol/css"; import value from "./shared.js"; export const styled = value;',
      "src/main.js":
        'import { styled } from "./a.css.ts"; import value from "./shared.js"; report([styled, value]);',
    });
    const { errors, values: [styled, inApp] = [] } = await bundle(bundler, project, settings);
    expect(errors).toEqual([]);
    expect(inApp).toEqual(typeof expected === "string" ? expected : expect.stringMatching(expected));
    expect(styled).toBe(inApp);
  },
);

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  test.each(["hero (1).svg", "it's 50% é.svg"])("writes the imported image %s", async (name) => {
    const project = projectWith({
      [`src/${name}`]: SVG,
      "src/a.css.ts": `${CSS}import image from ${JSON.stringify(`./${name}`)}; globalCss("p", { mask: \`url(\${image})\` });`,
      "src/main.js": 'import "./a.css.ts"; report(1);',
    });
    const { errors, css } = await bundle(bundler, project);
    expect(errors).toEqual([]);
    const file = readdirSync(project.path("dist"), { recursive: true }).find((one) => one.endsWith(".svg"));
    expect(project.read(`dist/${file}`)).toBe(SVG);
    expect(css).toContain(file.slice(-"12345678.svg".length));
  });

  // Rolldown has no URLs of files in the format that these tests run.
  test.skipIf(bundler === "rolldown")("gives the URL of a style file's CSS", async () => {
    const project = projectWith({
      "src/b.css.ts": `${CSS}globalCss("b", { top: 0 });`,
      "src/a.css.ts": `${CSS}import "./b.css"; globalCss("a", { top: 0 });`,
      "src/main.js": 'import url from "./a.css.ts?url"; report(url);',
    });
    const { errors, css, values: url } = await bundle(bundler, project);
    expect({ errors, css, url }).toEqual({
      errors: [],
      css: "",
      url: expect.stringMatching(/\.css(?:\?url)?$/),
    });
    const text = project.read(`dist/${new URL(url, "file:///").pathname}`);
    expect(text.replace(/\s+/g, "")).toBe("b{top:0;}a{top:0;}");
  });
});

describe.each([
  ["Rollup", rollup, forRollup],
  ["Rolldown", rolldown, forRolldown],
])("%s", (_, api, menthol) => {
  test("one plugin serves two builds at once", async () => {
    const rule = (name) => `${CSS}globalCss("${name}", { top: 0 });`;
    const project = projectWith({ "a.css.ts": rule("a"), "b.css.ts": rule("b") });
    const plugins = [menthol()];
    const builds = await Promise.all(
      ["a", "b"].map((name) => api({ input: project.path(`${name}.css.ts`), plugins })),
    );
    const outputs = await Promise.all(builds.map((build) => build.generate({})));
    const sheets = outputs.map(
      ({ output }) => output.find(({ fileName }) => fileName === "styles.css").source,
    );
    expect(sheets).toEqual(["a {\n  top: 0;\n}\n", "b {\n  top: 0;\n}\n"]);
  });

  test("gives the URL of a style file's CSS in an ES module", async () => {
    const project = projectWith({
      "a.css.ts": `${CSS}globalCss("a", { top: 0 });`,
      "main.js": 'export { default } from "./a.css?url";',
    });
    const { output } = await (
      await api({ input: project.path("main.js"), plugins: [menthol()] })
    ).generate({});
    const [{ code }, { fileName, source }] = output;
    expect([code, source]).toEqual([expect.stringContaining(fileName), "a {\n  top: 0;\n}\n"]);
  });

  test("imports the default export that a serialized function is made with", async () => {
    const project = projectWith({
      "runtime.js": 'export default (name) => () => "made " + name;',
      "a.css.ts": `import { addFunctionSerializer } from "@vanilla-extract/css/functionSerializer";
        export const a = addFunctionSerializer(() => 0, { importPath: "./runtime.js", importName: "default", args: ["it"] });`,
    });
    const { output } = await (
      await api({ input: project.path("a.css.ts"), plugins: [menthol()] })
    ).generate({});
    expect((await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)).a()).toBe("made it");
  });
});

describe("webpack's persistent cache", () => {
  // One process builds every case, each in a folder and with a cache of its own. Loading webpack takes seconds.
  const BUILD = `const webpack = require("webpack"), Extract = require("mini-css-extract-plugin");
    for (const folder of process.argv.slice(2)) {
      const context = require("node:path").resolve(folder);
      const INK = require("node:fs").readFileSync(context + "/ink.txt", "utf8");
      const compiler = webpack({
        mode: "production", context, entry: "./a.css.ts", output: { path: context + "/dist" },
        optimization: { minimize: false },
        resolve: { extensions: [".ts", ".js"] },
        module: { rules: [{ test: /\\.css$/, use: [Extract.loader, "css-loader"] }] },
        plugins: [require("@menthol/unplugin/webpack").menthol(), new Extract(), {
          apply: (compiler) => new webpack.DefinePlugin({ INK: JSON.stringify(INK) }).apply(compiler),
        }],
        cache: { type: "filesystem", cacheDirectory: context + "/cache" },
      });
      compiler.run((error, stats) => compiler.close(() => {
        if (error || stats.hasErrors()) throw error ?? stats.toString();
      }));
    }`;
  const paths = (file) => JSON.stringify({ compilerOptions: { paths: { "@brand": [`./${file}`] } } });
  const TEAL = 'export const ink = "teal";';
  const CASES = [
    ["the paths of a tsconfig", 'import { ink } from "@brand";', { "tsconfig.json": paths("new.js") }],
    ["a file that comes first", 'import { ink } from "./old";', { "old.ts": TEAL }],
    ["a constant of another plugin", "const ink = INK;", { "ink.txt": "teal" }],
    ["the environment", 'const ink = process.env.OWN ?? "red";', {}],
  ];
  let before, after;

  beforeAll(async () => {
    const project = createProject({ "build.cjs": BUILD }, "packages/unplugin");
    const folders = CASES.map(([folder]) => folder);
    const write = (folder, files) => {
      for (const [file, text] of Object.entries(files)) project.write({ [`${folder}/${file}`]: text });
    };
    const colors = () =>
      Object.fromEntries(
        folders.map((folder) => [folder, /color: (\w+)/.exec(project.read(`${folder}/dist/main.css`))[1]]),
      );
    for (const [folder, code] of CASES) {
      write(folder, {
        "tsconfig.json": paths("old.js"),
        "ink.txt": "red",
        "old.js": 'export const ink = "red";',
        "new.js": TEAL,
        "a.css.ts": `${CSS}${code} globalCss("p", { color: ink });`,
      });
    }
    await runNode(project, ["build.cjs", ...folders]);
    before = colors();
    for (const [folder, , changes] of CASES) write(folder, changes);
    await runNode(project, ["build.cjs", ...folders], { OWN: "teal" });
    after = colors();
    return project.remove;
  });

  test.each(CASES)("follows %s", (folder) => {
    expect([before[folder], after[folder]]).toEqual(["red", "teal"]);
  });
});
