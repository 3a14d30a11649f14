import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { projectWith } from "../fixtures/projects.ts";
import { runMenthol } from "../fixtures/run-menthol.ts";

const CSS = 'a { content: "é€" }';
const utf16 = Buffer.from(`\ufeff${CSS}`, "utf16le");

test.each([
  ["a BOM", `\ufeff${CSS}`],
  ["UTF-16LE", utf16],
  ["UTF-16BE", Buffer.from(utf16).swap16()],
  ["UTF-16 and no BOM", utf16.subarray(2)],
  ["a legacy @charset", Buffer.from('@charset "windows-1252"; a { content: "\xe9\x80" }', "latin1")],
])("input with %s reads like plain UTF-8", async (_, stdin) => {
  const expected = await runMenthol("convert -", { stdin: CSS });
  expect(expected.stdout).toContain("é€");
  expect(await runMenthol("convert -", { stdin })).toEqual(expected);
});

test.each([
  ["a { top: 0 }\nb { top: 0", "<stdin>:2:1  Unclosed block."],
  ['a {\n  content: "x\n; top: "0" }', "<stdin>:"],
  ["a { top: 0 }\n\ncolor: red;", "<stdin>:3:1  `color` stands outside any rule."],
  [Buffer.from('a {\n content: "\xe9" }', "latin1"), "<stdin>:2:12  This is not valid UTF-8."],
])("broken CSS is an error with its line: %j", async (stdin, message) => {
  expect(await runMenthol("convert -", { stdin })).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("--out writes a new file, whose addresses still lead to the assets", async () => {
  const css =
    '@import "b.css"; a { background: url(img/a.png), url("../b c.png"), url(/c.png), url("data:,x"), url(#d) }';
  const project = projectWith({ "old/a.css": css });
  expect((await project.menthol("convert old/a.css --out src/a.css.ts")).code).toBe(0);
  const written = project.read("src/a.css.ts");
  expect(written).toContain(`'"../old/b.css"'`);
  expect(written).toContain('url(../old/img/a.png), url("../b c.png"), url(/c.png), url("data:,x"), url(#d)');

  project.write({ "old/a.css": "b { top: 0 }" });
  const again = await project.menthol("convert old/a.css --out src/a.css.ts");
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining("already exists") });
  expect(project.read("src/a.css.ts")).toBe(written);
  expect(readdirSync(project.path("src"))).toEqual(["a.css.ts"]);
});

test.each([
  ["a.module.css", true],
  ["a.module.css --global", false],
  ["a.css", false],
  ["a.css --scoped", true],
])("convert %s", async (line, scoped) => {
  const project = projectWith({ "a.css": ".a { top: 0 }", "a.module.css": ".a { top: 0 }" });
  const { stdout } = await project.menthol(`convert ${line}`);
  expect(stdout.includes("export const a = css(")).toBe(scoped);
});

test("what is left out is a warning", async () => {
  const { code, stderr } = await runMenthol("convert -", { stdin: "a {\n  *zoom: 1 }" });
  expect([code, stderr]).toEqual([
    0,
    "warning <stdin>:2  Left out `*zoom: 1`: `*zoom` is not a property's name.\n",
  ]);
});
