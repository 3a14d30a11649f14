import { readdirSync } from "node:fs";
import type { Files, Project } from "@menthol/test-kit/project";
import { menthol as forVite } from "@menthol/vite-plugin";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import * as vite from "vite";
import { expect, test } from "vitest";
import webpack from "webpack";
import { projectWith } from "./fixtures/projects.ts";
import { menthol as forWebpack } from "./webpack.ts";

const style = (...names: string[]) =>
  `import { css } from "./styling.js";\nexport const one = css({ ${names.map((name) => `"--${name}": 1`)} });`;
const route = (name: string) => `import { one } from "./${name}.css.js"; document.body.className = one;`;

const APP = {
  "styling.js": `import { createCss } from "@menthol/css"; export const { css, recipe } = createCss({ atomic: true });`,
  "main.css.js": style("main", "all"),
  "again.css.js": style("main"),
  "a.css.js": style("a", "all", "routes"),
  "b.css.js": style("b", "all", "routes"),
  "a.js": route("a"),
  "b.js": route("b"),
  "main.js": `${route("main")} import * as again from "./again.css.js"; globalThis.go = [again.one, () => import("./a.js"), () => import("./b.js")];`,
  "index.html": `<script type="module" src="/main.js"></script>`,
};

const create = (files: Files) => projectWith({ ...APP, ...files });

function read(project: Project, extension: string): Record<string, string> {
  const files = readdirSync(project.path("dist"), { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    files.filter((file) => file.endsWith(extension)).map((file) => [file, project.read(`dist/${file}`)]),
  );
}

const variablesByFile = (project: Project) =>
  Object.values(read(project, ".css"))
    .map((css) => String(css.match(/(?<=--)\w+(?=:)/g)?.sort()))
    .sort();

async function withVite(project: Project, config: vite.InlineConfig = {}, prune = false) {
  const plugins = [forVite({ identifiers: "short", prune })];
  await vite.build({ root: project.root, configFile: false, logLevel: "silent", plugins, ...config });
}

async function withWebpack(project: Project) {
  const compiler = webpack({
    mode: "production",
    context: project.root,
    entry: "./main.js",
    output: { path: project.path("dist") },
    optimization: { minimize: false, realContentHash: false },
    plugins: [forWebpack(), new MiniCssExtractPlugin({ filename: "[name].[contenthash].css" })],
    module: { rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] }] },
  });
  const stats = await new Promise<webpack.Stats>((done, fail) =>
    compiler.run((error, result) => (error ? fail(error) : done(result!))),
  );
  await new Promise((done) => compiler.close(done));
  expect(stats.toString("errors-warnings")).toMatch(/^$|successfully/);
}

test.each([
  ["Vite", withVite],
  ["webpack", withWebpack],
])("under %s, each atom is in one file, whose name follows its content", async (_, build) => {
  const [before, after] = [create({}), create({ "main.css.js": style("main", "all", "a") })];
  await build(before);
  await build(after);
  expect(variablesByFile(before)).toEqual(["a", "all,main", "b", "routes"]);
  const old = read(before, ".css");
  for (const [file, css] of Object.entries(read(after, ".css"))) expect(old[file] ?? css).toBe(css);
});

test("a single CSS file has each atom once, as the user's PostCSS plugins left it", async () => {
  const project = create({});
  const plugin = { postcssPlugin: "two", Declaration: (one: { value: string }) => void (one.value = "2") };
  await withVite(project, { build: { cssCodeSplit: false }, css: { postcss: { plugins: [plugin] } } });
  expect(variablesByFile(project)).toEqual(["a,all,b,main,routes"]);
  expect(Object.values(read(project, ".css"))[0]).not.toContain(":1}");
});

test("`prune` keeps the atoms that a script has, with their copies and keyframes", async () => {
  const project = create({
    "main.css.js": `import { css, recipe } from "./styling.js";
      export const unused = css({ "--dead": 1, "--main": 1, animationName: { to: { "--deadFrame": 1 } } });
      export const one = css({ "--main": 1, animationName: { to: { "--frame": 1 } } });
      export const box = recipe({ responsive: { md: "(min-width: 9px)" }, variants: { on: { true: { "--copied": 1 } } } });`,
    "main.js": `import { box, one } from "./main.css.js"; document.body.className = one + " " + box({ on: { md: true } });`,
  });
  await withVite(project, {}, true);
  expect(variablesByFile(project)).toEqual(["copied,copied,copied,frame,main"]);
});

test.each([
  ["an app keeps only the own names that a selector mentions", { sourcemap: true }, [0, 1, 1]],
  ["a library keeps all", { lib: { entry: "main.js", formats: ["es" as const] } }, [1, 1, 1]],
  ["so does an app that a server renders", { ssrManifest: true }, [1, 1, 1]],
])("%s", async (_, build, counts) => {
  const project = create({
    "main.css.js": `import { css } from "./styling.js";
      export const [a, b, c] = ["a", "b", "c"].map((name) => css({ ["--" + name]: 1 }));`,
    "a.css.js": `import { css } from "./styling.js"; import { b } from "./main.css.js";
      export const one = css({ [b + ":hover &"]: { top: 1 } });`,
    "b.css.js": `import { globalCss } from "@menthol/css"; import { c } from "./main.css.js"; globalCss(c + " p", { top: 1 });`,
    "main.js": `import { a, b, c } from "./main.css.js"; import text from "./b.css.js?inline";
      globalThis.seen = ["<", a, b, c, ">", text, () => import("./a.js")];`,
  });
  await withVite(project, { build: { ...build, minify: false } });
  const code = Object.values(read(project, ".js")).join("");
  const lists = [...code.matchAll(/"((?:\w+ )?)_-\w+_\w{7}-\w+"/g)];
  expect(lists.map(([, own]) => Number(own !== ""))).toEqual(counts);
});
