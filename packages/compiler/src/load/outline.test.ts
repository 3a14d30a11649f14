import { expect, test } from "vitest";
import { project } from "../fixtures/project.ts";
import { outline } from "./outline.ts";

test("blanks what is nested, and keeps the offsets", () => {
  expect(outline("export const a = css({\n\ttop: 1\n});\n")).toBe("export const a = css({         });\n");
});

test.each([
  ["a list of names", "import {\n\ta\n} from 'b';\nexport const {\n\tc\n} = a;\n"],
  ["`import.meta`", "f({\n\turl: import.meta.url\n});\n"],
  ["the start of a template", "f({\n\ttext: `\n});\nexport const a = f({\n\t`\n});\n"],
  ["the start of a comment", "f({\n\t/*\n});\nexport const a = 1;\n*/ });\n"],
])("keeps %s", (_, code) => {
  expect(outline(code)).toBe(code);
});

test("a module with short names has the exports that it has with debug names", async () => {
  const files = {
    "a.css.ts": `import "@vanilla-extract/css";
      export const a = Object.freeze({ x: 1, y: [{ z: \`\n\${2}\n\` }, 3, 4] }), b = { x: 1, y: import.meta.dirname.length > 0 };
      export const { c, d: { e = { x: 1, y: 2 } } } = { c: 1, d: {} };
      export default [1, 2, 3].map((n) => { if (n) return n; });`,
  };
  const [short, debug] = await Promise.all(
    ["short", "debug"].map((identifiers) => project(files, { identifiers }).exports()),
  );
  expect(Object.keys(short)).toEqual(["a", "b", "c", "default", "e"]);
  expect(short).toEqual(debug);
});
