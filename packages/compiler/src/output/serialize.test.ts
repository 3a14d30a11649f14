import { expect, test } from "vitest";
import { project, STYLE } from "../fixtures/project.ts";

const exportsOf = (code) => project({ "a.css.ts": STYLE + code + "\nstyle({});" }).exports();

test.each([
  [
    "[undefined, null, true, -0, NaN, -Infinity, 1e21, 2n]",
    [undefined, null, true, -0, NaN, -Infinity, 1e21, 2n],
  ],
  ['"</script>\\u2028\\\\\\""', '</script>\u2028\\"'],
  ['{ "a-b": 1, 2: [], get late() { return 3; } }', { "a-b": 1, 2: [], late: 3 }],
  ["JSON.parse('{ \"__proto__\": 1 }')", JSON.parse('{ "__proto__": 1 }')],
  [
    "[new Map([[1, { a: 2 }]]), new Set([3]), new Date(4), /a\\/b/gi]",
    [new Map([[1, { a: 2 }]]), new Set([3]), new Date(4), /a\/b/gi],
  ],
  ['Symbol.for("a")', Symbol.for("a")],
])("exports %s", async (code, value) => {
  expect((await exportsOf(`export const value = ${code};`)).value).toEqual(value);
});

test("keeps identity and cycles", async () => {
  const { a, b, tree } = await exportsOf(`
    export const b = [1], a = { b };
    export const tree = { children: [{ deep: {} }] };
    tree.children[0].deep.root = tree;
    tree.children[0].siblings = tree.children;`);
  expect(a.b).toBe(b);
  expect(tree.children[0].deep.root).toBe(tree);
  expect(tree.children[0].siblings).toBe(tree.children);
});

test("makes a serialised function again", async () => {
  const { button } = await exportsOf(`import { recipe } from "@vanilla-extract/recipes";
    export const button = recipe({ base: { top: 0 }, variants: { size: { big: { top: 1 } } } });`);
  expect(button({ size: "big" })).toBe("button button_size_big");
});

test("finds a runtime function that only its library can resolve", async () => {
  const app = project({
    "node_modules/kit/index.js": `exports.make = () => require("@vanilla-extract/css/functionSerializer")
      .addFunctionSerializer(() => {}, { importPath: "kit-runtime", importName: "make", args: [7] });`,
    "node_modules/kit/node_modules/kit-runtime/index.js": "exports.make = (value) => () => value;",
    "a.css.ts": `${STYLE}import { make } from "kit"; export const made = make(style({}));`,
  });
  expect((await app.exports()).made()).toBe(7);
});

test("a mixin or an instance throws only when it is used, and names itself", async () => {
  const app = project({
    "a.css.ts": `${STYLE}export const mixin = () => style({}), group = { size: 1, inner() {} }, url = new URL("a:b");`,
  });
  const { mixin, group, url } = await app.exports();
  expect(group.size).toBe(1);
  expect(mixin).toThrow("`mixin` of a.css.ts exists only at build time");
  expect(group.inner).toThrow("`group.inner` of a.css.ts");
  expect(() => url.href).toThrow("`url` of a.css.ts");
  expect((await app.compiler.compile(app.path("a.css.ts"))).buildTimeExports).toEqual(["mixin", "url"]);
});
