import { mkdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { projectWith, rule } from "../fixtures/projects.ts";
import { runMenthol } from "../fixtures/run-menthol.ts";

const BUILD = "build src --out-dir dist --no-dts";
const IMPORT = 'import { css, createTheme } from "@menthol/css";\n';
const library = {
  "tsconfig.json": `{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } /* with a comment */ }`,
  "src/theme.css.ts": `${IMPORT}export const [theme, vars] = createTheme({ ink: "teal" });`,
  "src/parts/button.css.ts": `${IMPORT}import { vars } from "@/theme.css";\nexport const button = css({ color: vars.ink });`,
  "src/parts/card.css.ts": `${IMPORT}import { vars } from "../theme.css.js";\nexport const card = css({ fill: vars.ink });`,
};

test("each module becomes JavaScript that imports the CSS it needs, and shared CSS is written once", async () => {
  const project = projectWith(library);
  const { code, stdout, stderr } = await project.menthol(`${BUILD} --identifiers debug`);
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^Built 3 modules into dist in .+\n {2}CSS +3 files +\d+ B {2}\d+ B gzipped\n {2}JS +3 files .+\n$/,
  );
  const dist = project.tree("dist");
  expect(Object.keys(dist)).toEqual([
    "parts/button.styles.css",
    "parts/button.styles.js",
    "parts/card.styles.css",
    "parts/card.styles.js",
    "theme.styles.css",
    "theme.styles.js",
  ]);
  const [, name, variable] = /^\.(button_button__\w+) \{\n {2}color: var\((--.+)\);\n\}\n$/.exec(
    dist["parts/button.styles.css"],
  );
  expect(dist["theme.styles.css"]).toContain(`${variable}: teal;`);
  expect(dist["parts/button.styles.js"]).toContain(
    `import "../theme.styles.css";\nimport "./button.styles.css";\nvar $button = "${name}";`,
  );
});

test("names are the same from any folder, and an unchanged file is not written again", async () => {
  const project = projectWith(library);
  await project.menthol(BUILD);
  const [before, { ino }] = [project.tree("dist"), statSync(project.path("dist/theme.styles.js"))];
  expect((await runMenthol("build . -o ../dist --no-dts", { cwd: project.path("src") })).code).toBe(0);
  expect(project.tree("dist")).toEqual(before);
  expect(statSync(project.path("dist/theme.styles.js")).ino).toBe(ino);
});

describe("operands", () => {
  const files = Object.fromEntries(
    [
      "src/a.css.ts",
      "src/[id]/b.css.js",
      "src/c/c.css.tsx",
      "src/x.d.css.ts",
      "src/node_modules/n.css.ts",
      "src/.old/o.css.ts",
      "lib/d.css.mts",
    ].map((name) => [name, rule("p", { top: 1 })]),
  );

  test.each([
    ["src", ["[id]/b.styles.js", "a.styles.js", "c/c.styles.js"]],
    ["src/c src/c/c.css.tsx", ["c.styles.js"]],
    ["src/[id]", ["b.styles.js"]],
    ["src/[id]/b.css.js", ["b.styles.js"]],
    ["src/[id]/*", ["b.styles.js"]],
    ["src/**/*.tsx", ["c/c.styles.js"]],
    ["{src,lib}/*.css.*", ["lib/d.styles.js", "src/a.styles.js"]],
    ["src/a.css.ts lib", ["lib/d.styles.js", "src/a.styles.js"]],
    ["src !src/c !**/*.js", ["a.styles.js"]],
  ])("%s", async (operands, scripts) => {
    const project = projectWith(files);
    expect((await project.menthol(`build ${operands} -o dist --no-dts`)).stderr).toBe("");
    expect(Object.keys(project.tree("dist")).filter((name) => name.endsWith(".js"))).toEqual(scripts);
  });

  test.each([
    ["scr -o dist", 1, "`scr` does not exist."],
    ["package.json -o dist", 1, "`package.json` is not a style file."],
    ["src/*.scss -o dist", 1, "`src/*.scss` holds no style file."],
    ["src !src -o dist", 1, "leave no style file"],
    ["-o dist", 2, "Name the style files"],
    ["src", 2, "Say where the output goes"],
    ["--css src/a.css.ts lib", 2, "`--css` is `src/a.css.ts`."],
    ["src -o dist --targets mosaic", 2, "Unknown browser query `mosaic`"],
  ])("`build %s` is refused", async (line, code, message) => {
    const project = projectWith(files);
    expect(await project.menthol(`build ${line}`)).toEqual({
      code,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect(project.tree("dist")).toEqual({});
  });
});

describe("names", () => {
  test("none means something to a consumer's tools", async () => {
    const project = projectWith({
      "src/a.css.css.ts": rule("a", { top: 1 }),
      "src/b.module.css.ts": rule("b", { top: 1 }, 'import "./c.module.css";'),
      "src/c.module.css": ".c {}",
    });
    await project.menthol(BUILD);
    expect(Object.keys(project.tree("dist"))).toEqual([
      "a.css.styles.css",
      "a.css.styles.js",
      "b.module.styles.css",
      "b.module.styles.js",
      "c-module.css",
    ]);
  });

  test("two files cannot share one", async () => {
    const project = projectWith({ "src/a.css.ts": "", "src/A.css.js": "" });
    expect((await project.menthol(BUILD)).stderr).toContain(
      "src/A.css.js and src/a.css.ts would both become dist/a.styles.js.",
    );
  });

  test("CSS from outside the listed files gets a place of its own", async () => {
    const project = projectWith({
      "src/a.css.ts": rule(
        "a",
        { top: 1 },
        'import "kit/b.css.js"; import "../c.css.ts"; import "./a.styles.css";',
      ),
      "src/a.styles.css": "plain { top: 0 }",
      "node_modules/kit/b.css.js": rule("b", { top: 1 }),
      "c.css.ts": rule("c", { top: 1 }),
    });
    await project.menthol(BUILD);
    const dist = project.tree("dist");
    expect(Object.keys(dist)).toEqual([
      "a.styles-2.css",
      "a.styles.css",
      "a.styles.js",
      "external/c.styles.css",
      "external/kit/b.styles.css",
    ]);
    expect(dist["a.styles.js"].match(/(?<=^import ").+(?=")/gm)).toEqual([
      "./external/kit/b.styles.css",
      "./external/c.styles.css",
      "./a.styles-2.css",
      "./a.styles.css",
    ]);
  });
});

describe("the project's own code in the output", () => {
  test("a style file without styles stays a module, and a serialized function finds its runtime", async () => {
    const project = projectWith({
      "tsconfig.json": library["tsconfig.json"],
      "src/scale.ts": "export const scale = (by: number) => (step: number) => step * by;",
      "src/tokens.css.ts": 'import { scale } from "@/scale";\nexport const space = scale(4);',
      "src/made.css.ts": `import { addFunctionSerializer } from "@vanilla-extract/css/functionSerializer";
        export const wide = addFunctionSerializer(() => 0, { importPath: "@/scale", importName: "scale", args: [10] });`,
    });
    expect((await project.menthol(BUILD)).stderr).toBe("");
    expect((await import(project.path("dist/tokens.styles.js"))).space(2)).toBe(8);
    expect((await import(project.path("dist/made.styles.js"))).wide(2)).toBe(20);
  });

  test("JSON that the output imports is UTF-8", async () => {
    const project = projectWith({
      "src/a.css.ts": 'export { default } from "./tokens.json";',
      "src/tokens.json": Buffer.from('\uFEFF{ "ink": "é" }', "utf16le"),
    });
    await project.menthol(BUILD);
    expect(project.read("dist/tokens.json")).toBe('{ "ink": "é" }');
  });

  test("an exported mixin gets a warning", async () => {
    const project = projectWith({
      "src/a.css.ts": rule("a", { top: 1 }, "export const mixin = () => ({});"),
    });
    expect(await project.menthol(BUILD)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^warning src\/a.css.ts {2}Only style files can use `mixin`/),
    });
  });
});

describe("a failed run", () => {
  test("reports each mistake once, and leaves the earlier output", async () => {
    const project = projectWith(library);
    await project.menthol(BUILD);
    const before = project.tree("dist");
    project.write({
      "src/theme.css.ts": `${IMPORT}export const vars = missing;`,
      "src/fine.css.ts": rule("a", { top: 1 }),
      "src/syntax.css.ts": `${IMPORT}css({ top: );`,
      "src/typo.css.ts": `${IMPORT}css({\n  _hovr: { top: 1 } });`,
    });
    const { code, stdout, stderr } = await project.menthol(BUILD);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr.match(/^error \S+/gm)).toEqual([
      "error src/theme.css.ts:2:21",
      "error src/syntax.css.ts:2:12",
      "error src/typo.css.ts:3:3",
    ]);
    expect(stderr).toMatch(/\nFailed with 3 errors. Nothing was written.\n$/);
    expect(project.tree("dist")).toEqual(before);
  });

  test("writes no file if one cannot be written", async () => {
    const project = projectWith({ "src/a.css.ts": rule("a", { top: 1 }), "dist/z": "a file" });
    await project.menthol(BUILD);
    const before = project.tree("dist");
    project.write({ "src/a.css.ts": rule("a", { top: 2 }), "src/new/b.css.ts": "", "src/z/c.css.ts": "" });
    expect(await project.menthol(BUILD)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("The output needs the folder dist/z, but that is a file."),
    });
    expect(project.tree("dist")).toEqual(before);
  });

  test("takes back what it had begun to write", async () => {
    const project = projectWith({ "src/a.css.ts": rule("a", { top: 1 }) });
    await project.menthol(BUILD);
    const before = project.tree("dist");
    // The longest name that a file system takes is too short for this one's outputs.
    project.write({
      "src/a.css.ts": rule("a", { top: 2 }),
      "src/new/b.css.ts": "",
      [`src/${"z".repeat(244)}.css.ts`]: "",
    });
    expect(await project.menthol(BUILD)).toMatchObject({ code: 1, stderr: expect.stringContaining("zzz") });
    expect(project.tree("dist")).toEqual(before);
  });

  test("names a tsconfig in UTF-16, whose paths it cannot read", async () => {
    const project = projectWith({ ...library, "tsconfig.json": Buffer.from("\uFEFF{}", "utf16le") });
    const { stderr } = await project.menthol(BUILD);
    expect(stderr).toMatch(/^error \S+tsconfig.json {2}This is saved as UTF-16.\n.*\n\nFailed with 1 error/);
  });

  test("names a broken tsconfig once", async () => {
    const project = projectWith({ ...library, "tsconfig.json": `{ "extends": ` });
    const { stderr } = await project.menthol(BUILD);
    expect(stderr).toMatch(
      /^error \S+tsconfig.json {2}This is not JSON: .* line 1 .*\n\nFailed with 1 error/,
    );
  });
});

describe("nothing of the user's is replaced", () => {
  const files = {
    "src/a.css.ts": rule("a", { top: 1 }, 'import "../styles/reset.css";'),
    "styles/reset.css": "* { margin: 0 }",
  };

  test("a file that the build reads, also through a link", async () => {
    const project = projectWith(files);
    symlinkSync(project.path("styles"), project.path("link"), "junction");
    const { stderr } = await project.menthol("build src --css link/reset.css");
    expect(stderr).toContain("An output would replace styles/reset.css, which the build reads.");
    expect(project.read("styles/reset.css")).toBe(files["styles/reset.css"]);
  });

  test("building into the source folder leaves plain CSS and assets where they are", async () => {
    const sources = {
      "a.css.ts": rule("a", { mask: "url(b.svg)" }, 'import "./c.css";'),
      "b.svg": "b",
      "c.css": "c{}",
    };
    const project = projectWith(sources);
    expect((await project.menthol("build . -o . --no-dts")).stderr).toBe("");
    expect(project.read("a.styles.js")).toContain('import "./c.css";\nimport "./a.styles.css";');
    expect(project.read("a.styles.css")).toContain('url("./b.svg")');
    expect(Object.keys(sources).map(project.read)).toEqual(Object.values(sources));
  });

  test("another tool's script", async () => {
    const project = projectWith({ ...files, "dist/a.styles.js": "export const Button = 1;" });
    expect((await project.menthol(BUILD)).stderr).toContain(
      "dist/a.styles.js, which `menthol build` did not write.",
    );
    expect(project.tree("dist")).toEqual({ "a.styles.js": "export const Button = 1;" });
  });

  test("a folder", async () => {
    const project = projectWith(files);
    mkdirSync(project.path("dist/a.styles.css"), { recursive: true });
    expect((await project.menthol(BUILD)).stderr).toContain("dist/a.styles.css, which is a folder.");
    expect(project.tree("dist")).toEqual({});
  });
});

test("one CSS file has each atom once, and the scripts merge them", async () => {
  const style = (text) => `import { css } from "./styling";\nexport const one = css({ ${text} });`;
  const project = projectWith({
    "src/styling.ts": `import { createCss } from "@menthol/css";\nexport const { css } = createCss({ atomic: true });`,
    "src/a.css.ts": style("order: 1, zIndex: 1"),
    "src/b.css.ts": style("order: 2, zIndex: 1"),
  });
  const { code, stderr } = await project.menthol(
    "build src/a.css.ts src/b.css.ts -o dist --no-dts --css dist/all.css",
  );
  expect([code, stderr]).toEqual([0, ""]);
  const dist = project.tree("dist");
  expect(dist["all.css"].match(/[\w-]+: \d/g)).toEqual(["order: 1", "order: 2", "z-index: 1"]);
  expect(dist["a.styles.js"]).toMatch(/import \{ mergeAtoms\b.* from "@menthol\/css\/atomic";/);
});
