import { SourceMap } from "node:module";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { projectWith, rule } from "../../fixtures/projects.ts";

const squeeze = (css) => css.replace(/\s+/g, " ").trim();

/** What `--css` makes of a plain stylesheet that a style file imports. */
async function throughPlain(css, more = {}) {
  const project = projectWith({
    "src/a.css.ts": rule("a", {}, 'import "./plain.css";'),
    "src/plain.css": css,
    ...more,
  });
  const { stderr } = await project.menthol("build src --css out/all.css");
  return { stderr, css: squeeze(project.tree("out")["all.css"] ?? "") };
}

test("--css writes one stylesheet in import order, and JavaScript that runs without a bundler", async () => {
  const project = projectWith({
    "src/a.css.ts": rule(
      "a",
      { top: 1 },
      'import "./z.css"; import "./reset.css";\nimport logo from "./my logo.svg"; export const url = logo;',
    ),
    "src/b.css.ts": rule("b", { top: 2 }, 'import "./z.css";'),
    "src/z.css.ts": rule("z", { top: 3 }),
    "src/reset.css": "* { margin: 0 }",
    "src/my logo.svg": "<svg/>",
  });
  await project.menthol("build src -o dist --css dist/all.css --no-dts");
  const dist = project.tree("dist");
  expect(Object.keys(dist)).toEqual(["a.styles.js", "all.css", "b.styles.js", "my logo.svg", "z.styles.js"]);
  expect(squeeze(dist["all.css"])).toBe("z { top: 3px; } * { margin: 0 } a { top: 1px; } b { top: 2px; }");
  expect((await import(project.path("dist/a.styles.js"))).url).toBe(
    pathToFileURL(project.path("dist/my logo.svg")).href,
  );
});

describe("assets", () => {
  const files = {
    "src/ui/a.css.ts": `import { globalCss } from "@menthol/css";
      import logo from "../../art/logo (1).png";
      export { logo };
      globalCss("a", { $mark: "url(dot.svg#id)", background: \`url(\${logo})\`, mask: 'image-set("dot.svg?v=1" 1x)' });`,
    "src/ui/dot.svg": "dot",
    "art/logo (1).png": "logo",
  };

  test.each([
    ["-o dist --no-dts", "dist/ui/a.styles.css", "./dot.svg", "../external/art/logo%20%281%29.png"],
    [
      "-o dist --no-dts --css dist/all.css",
      "dist/all.css",
      "./ui/dot.svg",
      "./external/art/logo%20%281%29.png",
    ],
    [
      "--css public/all.css",
      "public/all.css",
      "./all.assets/ui/dot.svg",
      "./all.assets/external/art/logo%20%281%29.png",
    ],
    ["--css all.css", "all.css", "./src/ui/dot.svg", "./art/logo%20%281%29.png"],
  ])("resolve after %s", async (options, output, dot, logo) => {
    const project = projectWith(files);
    expect((await project.menthol(`build src ${options}`)).stderr).toBe("");
    expect(squeeze(project.read(output))).toBe(
      `a { --mark: url("${dot}#id"); background: url("${logo}"); mask: image-set("${dot}?v=1" 1x); }`,
    );
    const read = (url) => project.read(decodeURIComponent(new URL(url, `file:///${output}`).pathname));
    expect([read(dot), read(logo)]).toEqual(["dot", "logo"]);
  });

  test("what is no relative URL stays", async () => {
    const css = `a { b: url(/a.png) url(#a) url(data:,a) url(//x.test/a) url(); content: "url(a.png)" } /* url(a.png) */`;
    expect(await throughPlain(css)).toEqual({ stderr: "", css });
  });

  test("a missing file gets a warning", async () => {
    expect(await throughPlain("a {\n b: URL(gone.png) }")).toEqual({
      stderr: "warning src/plain.css:2  There is no file for `url(gone.png)`, so it stays as written.\n",
      css: "a { b: URL(gone.png) }",
    });
  });
});

describe("plain CSS", () => {
  const part = { "src/parts/b.css": '@import "../plain.css"; b { top: 0 }' };

  test.each([
    ['@import "parts/b.css"; a {}', "b { top: 0 } a {}"],
    ["@layer x, y; @IMPORT url(parts/b.css) layer(y);", "@layer x, y; @layer y { b { top: 0 } }"],
    [
      '@import url("./parts/b.css") layer supports(gap: 1px) print, (width > 1px)',
      "@media print, (width > 1px) { @supports (gap: 1px) { @layer { b { top: 0 } } } }",
    ],
    [
      '@layer x; @import "parts/b.css"; @import url(https://x.test/a;b); a {}',
      "@import url(https://x.test/a;b); @layer x; b { top: 0 } a {}",
    ],
    [
      '@layer x, y; @import "https://x.test/a" layer(y);',
      '@layer x, y; @import "https://x.test/a" layer(y);',
    ],
    ['@charset "utf-8";\r\na {}\r\n/*# sourceMappingURL=plain.css.map */', "a {}"],
    [Buffer.from('@charset "latin1"; a { content: "é" }', "latin1"), 'a { content: "é" }'],
    [Buffer.from('@charset "windows-1252"; a { content: "\x80" }', "latin1"), 'a { content: "€" }'],
    [Buffer.from('\uFEFFa { content: "é" }', "utf16le"), 'a { content: "é" }'],
  ])("case %#", async (written, css) => {
    expect(await throughPlain(written, part)).toEqual({ stderr: "", css });
  });

  test("a legacy encoding that is not declared is an error, except in a package", async () => {
    const css = Buffer.from("a {}\n/* Café */", "latin1");
    expect((await throughPlain(css)).stderr).toContain("error src/plain.css:2:7  This is not valid UTF-8.");
    expect(
      await throughPlain('@import "../node_modules/old/a.css";', { "node_modules/old/a.css": css }),
    ).toEqual({
      stderr: "",
      css: "a {} /* Caf\uFFFD */",
    });
  });

  test("a missing import is an error", async () => {
    expect((await throughPlain('\n@import "gone.css";')).stderr).toContain(
      'error src/plain.css:2  Cannot find the stylesheet "gone.css".',
    );
  });

  test("Sass is an error", async () => {
    const project = projectWith({ "src/a.css.ts": rule("a", {}, 'import "./b.scss";'), "src/b.scss": "" });
    expect((await project.menthol("build src --css all.css")).stderr).toContain("runs no other preprocessor");
  });
});

describe("Lightning CSS", () => {
  const style = {
    height: [300, "50dvh"],
    WebkitBackdropFilter: "none",
    backdropFilter: "none",
    "@media (min-width: 700px)": { inset: 0 },
  };

  test.each([
    [
      ["--minify"],
      "a{height:300px;-webkit-backdrop-filter:none;backdrop-filter:none;height:50dvh}@media (min-width:700px){a{inset:0}}",
    ],
    [
      ["--minify", "--targets", "chrome 130"],
      "a{backdrop-filter:none;height:50dvh}@media (width>=700px){a{inset:0}}",
    ],
    [
      ["--targets", "chrome 80"],
      "a { height: 300px; backdrop-filter: none; height: 50dvh; } @media (min-width: 700px) { a { top: 0; bottom: 0; left: 0; right: 0; } }",
    ],
  ])("%j", async (options, css) => {
    const project = projectWith({ "src/a.css.ts": rule("a", style) });
    await project.menthol(["build", "src", "--css", "all.css", ...options]);
    expect(squeeze(project.read("all.css"))).toBe(css);
  });

  test("its errors name the source", async () => {
    const project = projectWith({
      "src/a.css.ts": rule("a", { top: 1 }, 'import "./b.css";'),
      "src/b.css": "a {}\n..b { top: 0 }",
    });
    const { code, stderr } = await project.menthol("build src --css all.css --minify");
    expect(code).toBe(1);
    expect(stderr).toContain("error src/b.css:2  Lightning CSS, at `..b { top: 0 }`: ");
  });
});

test.each(["", "--minify"])("--sourcemap %s leads from each rule to its call", async (option) => {
  const project = projectWith({
    "src/a.css.ts": rule(".first", { top: 1 }, 'import "./plain.css";\n\n'),
    "src/b.css.ts": rule(".second", { "@media print": { top: 2 } }),
    "src/plain.css": '@import "https://x.test/a";\n\n.plain { top: 0 }',
  });
  await project.menthol(`build src --css out/all.css --sourcemap ${option}`);
  const lines = project.read("out/all.css").split("\n");
  expect(lines.at(-2)).toBe("/*# sourceMappingURL=all.css.map */");
  const payload = JSON.parse(project.read("out/all.css.map"));
  const origin = (selector) => {
    const line = lines.findIndex((text) => text.includes(selector));
    const { originalSource, originalLine } = new SourceMap(payload).findEntry(
      line,
      lines[line].indexOf(selector),
    );
    return `${originalSource}:${originalLine + 1}`;
  };
  expect([".plain", ".first", ".second"].map(origin)).toEqual([
    "../src/plain.css:3",
    "../src/a.css.ts:5",
    "../src/b.css.ts:3",
  ]);
  expect(payload.sourcesContent).toEqual(payload.sources.map((source) => project.read(`out/${source}`)));
});
