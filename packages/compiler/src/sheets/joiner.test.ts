import { basename } from "node:path";
import { createProject, type Files } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";
import { createCompiler } from "../compiler.ts";
import { joinCss } from "./joiner.ts";

/** `a.css`, joined after a sheet with one rule. */
async function joined(css: Files[string]) {
  const project = createProject({ "first.css": "i {}", "a.css": css, "b.css": "b {}", "50% é.svg": "" });
  onTestFinished(project.remove);
  const { root } = project;
  const resolve = async () => undefined;
  const compiler = createCompiler({ root, identifiers: "short", host: { resolve } });
  const sheets = ["first.css", "a.css"].map((name) => ({
    id: project.path(name),
    generated: false,
    empty: false,
  }));
  const inputs = { files: new Set(), missing: new Set() };
  const urlOf = (file, suffix) => `out/${basename(file)}${suffix}`;
  return (await joinCss(sheets, { compiler, root, inputs, resolve, urlOf })).replace(/\s+/g, " ").trim();
}

test.each([
  [`@import "b.css" layer(x) print;`, "i {} @media print { @layer x { b {} } }"],
  [`@import url(//x.test/a); a {}`, "@import url(//x.test/a); i {} a {}"],
  [`a { b: url(50%%20%C3%A9.svg#x) }`, `i {} a { b: url("out/50% é.svg#x") }`],
  [`a { b: url('50% é.svg') }`, `i {} a { b: url("out/50% é.svg") }`],
  [`a { b: image-set("50% é.svg" type("a/b")) }`, `i {} a { b: image-set("out/50% é.svg" type("a/b")) }`],
  [`a { b: url(/a) url(#a) "url(a)" }`, `i {} a { b: url(/a) url(#a) "url(a)" }`],
  [`@namespace x url(shapes); x|a {}`, "@namespace x url(shapes); i {} x|a {}"],
  [`a {}\n/*# sourceMappingURL=a.css.map */`, "i {} a {}"],
  [Buffer.from('@charset "latin1"; a { b: "é" }', "latin1"), 'i {} a { b: "é" }'],
  [Buffer.from('\uFEFFa { b: "é" }', "utf16le"), 'i {} a { b: "é" }'],
])("joins case %#", async (css, result) => {
  expect(await joined(css)).toBe(result);
});

test.each([
  ["a { top: 0", "a.css  Its CSS leaves a bracket open."],
  [Buffer.from("a {}\n/* Café */", "latin1"), "a.css:2:7  This is not valid UTF-8."],
])("refuses case %#", async (css, message) => {
  await expect(joined(css)).rejects.toThrow(message);
});
