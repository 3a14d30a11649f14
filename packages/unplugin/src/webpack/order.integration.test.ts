import type { Files } from "@menthol/test-kit/project";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import { expect, test } from "vitest";
import webpack from "webpack";
import { projectWith } from "../fixtures/projects.ts";
import { menthol } from "../webpack.ts";

const style = (name: string, imports: string[] = []) =>
  `import { globalCss } from "@menthol/css";
${imports.map((other) => `import "./${other}.css.js";`).join("\n")}
globalCss("p", { vars: { "--is": "${name}" } });`;

const FILES: Files = {
  "main.js": `import(/* webpackChunkName: "one" */ "./one.js"); import(/* webpackChunkName: "two" */ "./two.js");`,
  "base.css.js": style("base"),
  "middle.css.js": style("middle", ["base"]),
  "top.css.js": style("top", ["middle"]),
  "reset.css": "p { --is: reset }",
  "own.css": "p { --is: own }",
};

async function built(files: Files, config: webpack.Configuration = {}) {
  const project = projectWith({ ...FILES, ...files });
  const compiler = webpack({
    mode: "production",
    context: project.root,
    entry: "./main.js",
    output: { path: project.path("dist") },
    plugins: [menthol(), new MiniCssExtractPlugin({ chunkFilename: "[contenthash].css" })],
    module: { rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] }] },
    ...config,
    optimization: { minimize: false, realContentHash: false, ...config.optimization },
  });
  const { compilation } = await new Promise<webpack.Stats>((done, fail) =>
    compiler.run((error, stats) => (error ? fail(error) : done(stats!))),
  );
  const linked = (group: string) =>
    compilation.namedChunkGroups
      .get(group)!
      .getFiles()
      .filter((name) => name.endsWith(".css"));
  const read = (name: string) => project.read(`dist/${name}`);
  return {
    problems: [...compilation.errors, ...compilation.warnings].map(({ message }) => message),
    names: linked,
    read,
    /** The names of the sheets in each file that a page or a route links. */
    sheets: (group: string) =>
      linked(group).map((name) => [...read(name).matchAll(/--is: (\w+)/g)].map(([, one]) => one).join(" ")),
  };
}

const imports = (...files: string[]) =>
  `${files.map((file) => `import "./${file}";`).join("")} console.log(1);`;

test("what routes share is loaded once, where each had it", async () => {
  const { sheets, problems } = await built({
    "one.js": imports("reset.css", "base.css.js", "own.css"),
    "two.js": imports("base.css.js", "reset.css", "top.css.js"),
  });
  expect(problems).toEqual([]);
  expect(sheets("one")).toEqual(["reset base", "own"]);
  expect(sheets("two")).toEqual(["reset base", "middle top"]);
});

test("a page keeps its one file", async () => {
  const files = { "one.js": imports("top.css.js"), "two.js": imports("base.css.js") };
  const { names, sheets } = await built(files, { entry: { one: "./one.js", two: "./two.js" } });
  expect([names("one"), sheets("one")]).toEqual([["one.css"], ["base middle top"]]);
});

test("named files that cannot be put in order are reported", async () => {
  const group = { test: /middle/, name: "group", chunks: "all" as const, enforce: true };
  const { problems, names } = await built(
    { "main.js": imports("top.css.js") },
    { optimization: { splitChunks: { cacheGroups: { group } } } },
  );
  expect(names("main").sort()).toEqual(["group.css", "main.css"]);
  expect(problems).toEqual([
    expect.stringContaining("The CSS of top.css.js may load before that of middle.css.js"),
  ]);
});

test("a file's hash covers the layers that it repeats", async () => {
  const shared = async (layers: string) => {
    const { names, read } = await built({
      "layers.css": `@layer ${layers};`,
      "part.css.js": `import { globalCss } from "@menthol/css"; globalCss("p", { "@layer": { b: { top: 0 } } });`,
      "one.js": imports("layers.css", "part.css.js", "own.css"),
      "two.js": imports("part.css.js"),
    });
    return [names("two")[0], read(names("two")[0]!).split("\n")[0]];
  };
  const [first, second] = [await shared("a, b"), await shared("c, b")];
  expect([first[1], second[1]]).toEqual(["@layer a, b;", "@layer c, b;"]);
  expect(first[0]).not.toBe(second[0]);
});
