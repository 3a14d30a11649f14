import { SourceMap } from "node:module";
import { runNode } from "@menthol/test-kit/node";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundle, BUNDLERS, outputOf } from "./fixtures/bundlers.ts";
import { minified, projectWith, saveUntil } from "./fixtures/projects.ts";
import { underVite } from "./fixtures/vite.ts";
import { menthol } from "./rollup.ts";

const CSS = `import { css, globalCss, recipe } from "@menthol/css";\n`;

const APP = {
  "package.json": '{ "name": "app", "type": "module", "sideEffects": ["./src/main.js", "*.css"] }',
  "src/sizes.js": "export const gap = 8;",
  "src/theme.css.ts": `${CSS}export const base = css({ top: 1 });`,
  "src/title.js": `${CSS}export const title = css({ top: 2 });`,
  "src/card.js": `${CSS}import { gap } from "./sizes.js"; import { base } from "./theme.css.ts";
    export const card = () => css([base, { top: gap }]);`,
  "src/index.js": 'export * from "./title.js"; export * from "./card.js";',
  "src/main.js": 'import { card, title } from "./index.js"; report([title, card()]);',
};

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  test("gives components the names and the CSS that Vite does", async () => {
    const project = projectWith(APP);
    const output = await bundle(bundler, project, { identifiers: "debug" });
    expect(output.css).toMatch(
      /^\.title_title__\w+\{top:2px\}\.theme_base__\w+\{top:1px\}\.card_\w+\{top:8px\}$/,
    );
    expect(project.read("dist/main.js")).not.toMatch(/gap|__menthol/);
    expect(output).toEqual(await underVite(APP));
  });

  test("follows a component's imports in watch mode, and says a mistake once", async () => {
    const project = projectWith(APP);
    let latest;
    const onBuild = (errors) => (latest = outputOf(project, errors));
    onTestFinished(await BUNDLERS[bundler](project, { watch: true }, onBuild));
    const edit = (changes, expected) =>
      saveUntil(project, changes, () => expect(latest).toMatchObject(expected));
    const rules = (pattern) => ({ css: expect.stringMatching(pattern) });
    await edit({}, rules(/2px.*1px.*8px/));
    await edit({ "src/sizes.js": "export const gap = 9;" }, rules(/2px.*1px.*9px/));
    await edit(
      { "src/title.js": `${CSS}export const title = css({ "& b": { top: 3 } });` },
      { errors: [expect.stringContaining("src/title.js:2:28")] },
    );
    await edit({ "src/title.js": APP["src/title.js"].replace("2", "3") }, rules(/3px.*1px.*9px/));
  });
});

/** Each loads `title.js` itself, and moves its lines. */
const loading = (read) => ({
  rollup: { name: "other", load: (id) => (id.endsWith("title.js") ? read() : null) },
  esbuild: {
    name: "other",
    setup: (build) => build.onLoad({ filter: /title\.js$/ }, () => ({ contents: read() })),
  },
});

test.each(["rollup", "esbuild"])("under %s, another plugin may load a component", async (bundler) => {
  const project = projectWith({
    ...APP,
    "src/main.js": 'import { title } from "./title.js"; report([title]);',
    "src/title.js": `${CSS}export const title = css({ top: 2 }) + " raw";`,
  });
  const read = () => `\n\n${project.read("src/title.js").replace("raw", "loaded")}`;
  const settings = { later: [loading(read)[bundler]] };
  const { css, values } = await bundle(bundler, project, settings);
  expect([css, values[0]]).toEqual([expect.stringContaining("top:2px"), expect.stringMatching(/ loaded$/)]);
  project.write({ "src/title.js": `${CSS}export const title = css({ "& b": { top: 3 } });` });
  expect((await bundle(bundler, project, settings)).errors).toEqual([
    expect.stringContaining("title.js:2:28"),
  ]);
});

describe.each([
  ["Rollup", rollup],
  ["Rolldown", rolldown],
])("a library under %s", (name, api) => {
  const files = {
    "index.js": 'import "./page.js"; export { button } from "./button.js";',
    "base.js": `${CSS}globalCss("a", { top: 1 });`,
    "page.js": `${CSS}import "./base.js"; globalCss("a", { top: 2 });`,
    "button.js": `"use client";\n${CSS}const look = recipe({\n  base: { top: 3 },\n});\nexport const button = () => look(window.tone);`,
  };
  const generate = async (options, output) => {
    const { root, path } = projectWith(files);
    const plugins = [menthol({ root, ...options })];
    const built = await api({ input: path("index.js"), external: /^@/, plugins, onLog() {} });
    return Object.fromEntries((await built.generate(output)).output.map((file) => [file.fileName, file]));
  };

  test("has one file in cascade order", async () => {
    const output = await generate({ cssFile: "kit.css" }, {});
    expect(minified(output["kit.css"].source)).toMatch(
      /^a\{top:1px\}a\{top:2px\}\.button_look\w+\{top:3px\}$/,
    );
  });

  test("has a file for each module, and true source maps", async () => {
    const output = await generate({}, { preserveModules: true, sourcemap: true });
    const sheetsOf = (file) => [...new Set(output[file].code.match(/\w+\.styles\.css/g))];
    expect(sheetsOf("index.js").slice(0, 2)).toEqual(["base.styles.css", "page.styles.css"]);
    expect(sheetsOf("button.js")).toEqual(["button.styles.css"]);
    const { code, map } = output["button.js"];
    // Rollup drops a directive from any module.
    expect(code.startsWith('"use client"')).toBe(name === "Rolldown");
    const lines = code.slice(0, code.indexOf("window")).split("\n");
    expect(new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length)).toMatchObject({
      originalLine: 5,
      originalColumn: 33,
    });
  });
});

test.each(["import", "require"])("`menthol/register` serves a component to `%s`", async (way) => {
  const project = projectWith({
    ...APP,
    "main.cjs": `Promise.resolve(${way}("./src/title.js")).then(({ title }) => console.log(title));`,
  });
  const printed = await runNode(project, ["--import", "@menthol/unplugin/register", "main.cjs"]);
  expect(printed).toBe(`${(await underVite(APP)).values[0]}\n`);
});
