import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@menthol/test-kit/project";
import { expect, test } from "vitest";
import { readEsModule } from "./es-module.ts";
import { readPrintedModule } from "./printed-module.ts";
import { Syntax } from "./syntax.ts";

const syntax = new Syntax({});
const print = (source) => syntax.toJavaScript("\0a.ts", source).code;
const parsed = (code) => readEsModule(code, syntax.parse("a.js", code, "js"));

test.each([
  'import "a"; import * as b from "b"; import { c, d as $e, default as f } from "a"; export const g = [b, c, $e, f];',
  "export const a = css([b, { top: 1, left: 2 }], { c: 1, d: 2 }); const c = 1, d = 2; export const e = () => { c; };",
  "/**\n * export const not = 1;\n */\nexport const a = { [`${b} &`]: 1, c: 2 };",
  "const a = 1, b = 2; export { a, b as default };",
  'import a from "a"; import { b, c as d } from "b"; const e = 1; export { a, b as f, d, e };',
])("reads as the parser does: %s", (source) => {
  const code = print(source);
  expect(readPrintedModule(code)).toEqual(parsed(code));
});

test.each([
  "export const a = 1, b = 2;",
  "export const a = f({ x: 1, y: 2 }), b = 2;",
  "export const a = f({ x: 1, y: 2 }), { b, c, d, e = { x: 1, y: 2 } } = f;",
  "export const a = 1,\n// Why.\nb = 2;",
  "export const { a } = b;",
  "export let a = 1;",
  "export default 1;",
  'export * from "a";',
  'import a, { b } from "a"; export const c = [a, b];',
  'export const a = 1; import "late";',
  "export const a = { url: import.meta.url, b: 1 };",
  'export const a = import("a");',
  "const a = `\nexport const a = 1;\n`; export const b = a;",
  "const a = `\\`\nexport const a = 1;\n\\``; export const b = a;",
  "/*\nexport const old = 1;\n*/\nexport const b = 1;",
  "module.exports = 1;",
])("leaves to the parser: %s", (source) => {
  expect(readPrintedModule(print(source))).toBeUndefined();
});

test("agrees with the parser on every source file of the packages that it reads", () => {
  const packages = join(workspaceRoot, "packages");
  const read = readdirSync(packages)
    .flatMap((name) => readdirSync(join(packages, name, "src"), { recursive: true, withFileTypes: true }))
    .filter(({ name }) => name.endsWith(".ts"))
    .map(({ parentPath, name }) => print(readFileSync(join(parentPath, name), "utf8")))
    .filter((code) => readPrintedModule(code));
  expect(read.length).toBeGreaterThan(20);
  for (const code of read) expect(readPrintedModule(code)).toEqual(parsed(code));
});
