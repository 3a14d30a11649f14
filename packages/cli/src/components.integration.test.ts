import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { projectWith, rule } from "./fixtures/projects.ts";

const CSS = 'import { css, recipe } from "@menthol/css";\n';
const library = {
  "tsconfig.json": '{ "compilerOptions": { "jsx": "react", "jsxFactory": "Array" } }',
  "src/theme.css.ts": rule("html", { top: 0 }, 'export const ink = "teal";'),
  "src/index.ts": 'export { Card } from "./card.js";',
  "src/plain.css": "a { top: 1px }",
  "src/button.jsx": `${CSS}import "./plain.css";\nexport const Button = () => [css({ top: 2 }), <b />][0];`,
  "src/card.tsx": `"use client";\n${CSS}import { Button } from "./button";
import { ink } from "./theme.css";
const card = recipe({ color: ink, toggles: { flat: { top: 3 } } });
export const Card = ({ flat }: { flat: boolean }): unknown => <p className={card({ flat })}>{Button()}</p>;`,
  "src/browser.ts": "export const width = window.innerWidth;",
};
const values = (css) => css.match(/\dpx|top: 0|teal/g);

describe("build", () => {
  test("a named script is built with all that it imports", async () => {
    const project = projectWith(library);
    const { code, stdout, stderr } = await project.menthol("build src/index.ts -o dist --no-dts");
    expect([code, stderr, stdout.split(" into")[0]]).toEqual([0, "", "Built 4 modules"]);
    const dist = project.tree("dist");
    expect(Object.keys(dist).join(" ")).toBe(
      "button.css button.js card.css card.js index.js plain.css theme.styles.css theme.styles.js",
    );
    expect(dist["card.js"].split("\n")[1]).toBe('"use client";');
    expect(dist["card.js"].match(/(?<=")[.@][^"]*(?=";)/g)).toEqual([
      "./button.js",
      "./theme.styles.js",
      "./theme.styles.css",
      "./card.css",
      "@menthol/css/runtime",
    ]);
    expect(values(dist["card.css"])).toEqual(["teal", "3px"]);
  });

  test("one stylesheet has the order in which the modules run, and the scripts run in Node", async () => {
    const project = projectWith(library);
    await project.menthol("build src/index.ts --css alone.css");
    await project.menthol("build src/index.ts -o dist --css dist/all.css --no-dts");
    const css = project.read("dist/all.css");
    expect([values(css), project.read("alone.css")]).toEqual([["1px", "2px", "top: 0", "teal", "3px"], css]);
    const { Card } = await import(pathToFileURL(project.path("dist/index.js")).href);
    const [, { className: card }, button] = Card({ flat: true });
    expect(css.match(/(?<=^\.)\w+/gm).join(" ")).toBe(`${button} ${card}`);
  });

  test("a folder gives only its style files, and says what it left out", async () => {
    const project = projectWith(library);
    const { code, stdout } = await project.menthol("build src -o dist --no-dts --strict");
    expect([code, Object.keys(project.tree("dist"))]).toEqual([0, ["theme.styles.css", "theme.styles.js"]]);
    expect(stdout).toContain("Left out src/button.jsx and 1 other component file.");
  });

  test("a cycle ends", async () => {
    const project = projectWith({ "a.ts": 'import "./b";', "b.ts": `${CSS}import "./a"; css({ top: 1 });` });
    expect((await project.menthol("build a.ts --css all.css")).code).toBe(0);
    expect(values(project.read("all.css"))).toEqual(["1px"]);
  });

  test.each([
    [{ "a.tsx": `${CSS}export const A = (p) => <a b={css({ top: p.top })} />;` }, "a.tsx:2:42  `p` is a"],
    [{ "a.tsx": 'export { default } from "./b.module.css";', "b.module.css": "" }, "Only a bundler can"],
    [{ "a.tsx": 'export { default } from "./b.css.ts?inline";', "b.css.ts": "" }, "Only a bundler can"],
    [{ "a.tsx": 'import "./gone";' }, 'imports "./gone", which cannot be found'],
    [{ "a.tsx": "<a />;", "tsconfig.json": '{ "compilerOptions": { "jsx": "preserve" } }' }, "leaves JSX"],
  ])("%j is an error", async (files, message) => {
    const project = projectWith({ "index.ts": 'import "./a";', ...files });
    const { stderr } = await project.menthol("build index.ts -o dist --no-dts");
    expect(stderr).toContain(message);
    expect(stderr).toContain("Failed with 1 error. Nothing was written.");
  });
});

describe("check", () => {
  test("finds component files, and runs no other script", async () => {
    const project = projectWith(library);
    expect((await project.menthol("check")).stdout).toBe(
      "Checked 1 style file and 2 component files, and found nothing.\n",
    );
    expect((await project.menthol("check src/card.tsx src/browser.ts")).stdout).toBe(
      "Checked 1 component file, and found nothing.\n",
    );
  });

  test("reports their warnings and errors", async () => {
    const { code, stderr } = await projectWith({
      "a.js": `${CSS}export const A = () => <a b={css({ alignItems: "centre" })} />;`,
      "b.tsx": `${CSS}export const B = (p) => <a b={css({ top: p.top })} />;`,
      "c.vue": `<script>\n${CSS}css({ top: 1 });</script>`,
    }).menthol("check");
    expect(stderr.match(/^(?:warning|error) \S+|^Found.*/gm)).toEqual([
      "warning a.js:2:36",
      "warning c.vue:3:1",
      "error b.tsx:2:42",
      "Found 1 error and 2 warnings in 3 component files.",
    ]);
    expect(code).toBe(1);
  });

  test("a folder without any styles is an error", async () => {
    const { code, stderr } = await projectWith({ "src/a.ts": "export {};" }).menthol("check src");
    expect([code, stderr.split("\n")[0]]).toEqual([1, "error Nothing in `src` has styles."]);
  });
});

describe("explain", () => {
  const card = `${CSS}const card = css({ top: 1 });
export const Card = () => <a className={card}><b className={css({
  top: 2,
})} /></a>;`;

  test.each([
    ["card.js", ["2", "3"]],
    ["card.js:5", ["3"]],
  ])("%s", async (operand, places) => {
    const { stdout } = await projectWith({ "card.js": card }).menthol(`explain ${operand}`);
    expect(stdout.match(/(?<=^card.js:)\d+/gm)).toEqual(places);
    expect(stdout).toMatch(/\.card_Card_b__\w+ \{\n +top: 2px;/);
  });

  test("a script without styles is not run", async () => {
    const { stdout } = await projectWith(library).menthol("explain src/browser.ts");
    expect(stdout).toBe("src/browser.ts makes no styles.\n");
  });
});
