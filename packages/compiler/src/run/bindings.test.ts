import { describe, expect, test } from "vitest";
import { LIBRARY, project, resolve, STYLE } from "../fixtures/project.ts";

test.each([
  ['Object.defineProperty(exports, "brand", { value: "teal" });'],
  ['module.exports = new (class { get brand() { return "teal"; } })();'],
  ['module.exports = Object.assign(() => {}, { brand: "teal" });'],
  ['exports.brand = "teal"; return; exports.brand = "red";'],
  ['const setTimeout = "teal"; this.brand = setTimeout;'],
  ['exports.brand = require("./esm.js").default;'],
  ['exports.brand = require("./typed").brand;'],
  ['exports.brand = require("aliased").brand;'],
  ['exports.brand = require("./" + "esm.js").default;'],
  ['try { require("gone"); } catch ({ code }) { exports.brand = code === "MODULE_NOT_FOUND" && "teal"; }'],
])("imports a name from %s", async (code) => {
  const host = {
    resolve: (specifier, importer) => resolve(specifier.replace("aliased", "./typed"), importer),
  };
  const app = project(
    {
      "tokens.cjs": code,
      "esm.js": 'export default "teal";',
      "typed.ts": 'export const brand: string = "teal";',
      "a.css.ts": `${LIBRARY}export { brand } from "./tokens.cjs";`,
    },
    { host },
  );
  expect([await app.exports(), await app.warnings()]).toEqual([{ brand: "teal" }, []]);
});

test("CommonJS can `import()`", async () => {
  const app = project({
    "load.cjs": 'exports.load = () => import("./tokens.css.ts");',
    "tokens.css.ts": `${STYLE}export const brand = "teal"; globalStyle("b", { top: 0 });`,
    "a.css.ts": `${STYLE}import { load } from "./load.cjs"; const { brand } = await load(); globalStyle("a", { color: brand });`,
  });
  expect(await app.css()).toBe("b { top: 0; } a { color: teal; }");
});

test("`require()` cannot wait", async () => {
  const app = project({ "slow.js": "await 0; export {};", "a.css.ts": `${LIBRARY}require("./slow.js");` });
  expect((await app.error()).message).toMatch(/^a\.css\.ts:2:1 {2}"\.\/slow\.js" has a top-level `await`/);
});

test("a module has `require`, `__dirname`, `__filename` and `import.meta.resolve`", async () => {
  const app = project({
    "ink.json": '"teal"',
    "node_modules/kit/index.js": "",
    "a.css.ts": `${LIBRARY}import { relative } from "node:path"; import { fileURLToPath } from "node:url";
      const near = (url: string) => relative(__dirname, fileURLToPath(url));
      export const a = [require("./ink.json"), relative(__dirname, __filename), relative(__dirname, require.resolve("kit")),
        near(import.meta.resolve("kit")), near(import.meta.resolve("./none")), import.meta.resolve("fs")];`,
  });
  const kit = "node_modules/kit/index.js";
  expect(await app.exports()).toEqual({ a: ["teal", "a.css.ts", kit, kit, "none", "node:fs"] });
});

describe("the default import of CommonJS that was compiled from an ES module", () => {
  const compiled = (value, use, files = {}, options = {}) =>
    project(
      {
        "b.cjs": `Object.defineProperty(exports, "__esModule", { value: true }); exports.default = ${value};`,
        "a.css.ts": `${STYLE}import b from "./b.cjs"; globalStyle("p", { top: ${use} });`,
        ...files,
      },
      options,
    );

  test.each([
    ["is all of `module.exports` in a package of ES modules", "b.default", {}, {}],
    ["is its `default` in any other package", "b", { "package.json": "{}" }, {}],
    ["is its `default` where the bundler says so", "b", {}, { nodeInterop: "javascript" }],
  ])("%s", async (_, use, files, options) => {
    const app = compiled("1", use, files, options);
    expect([await app.css(), await app.warnings()]).toEqual(["p { top: 1px; }", []]);
  });

  test.each([
    ["() => 1", "b()"],
    ["{ one: 1 }", "b.one"],
    ["1", "`${b}px`"],
  ])("is %s after all, with a warning, in %s", async (value, use) => {
    const app = compiled(value, use);
    expect(await app.css()).toBe("p { top: 1px; }");
    expect(await app.warnings()).toEqual([
      expect.stringMatching(/^a\.css\.ts:2:15 {2}This CommonJS module was compiled/),
    ]);
  });

  test("is its `default` for all style files that fail on it together", async () => {
    const user = (name) => `${STYLE}import { top } from "./shared"; globalStyle("${name}", { top });`;
    const files = {
      "shared.ts": 'import b from "./b.cjs"; export const top = b();',
      "c.css.ts": user("c"),
      "d.css.ts": user("d"),
    };
    const app = compiled("() => 1", "b()", files);
    const sheets = await Promise.all(["a", "c", "d"].map((name) => app.css(`${name}.css.ts`)));
    expect(sheets).toEqual(["p { top: 1px; }", "c { top: 1px; }", "d { top: 1px; }"]);
  });

  test("is not blamed for another mistake", async () => {
    expect((await compiled("{ one: 1 }", "b.default.one + missing").error()).description).toBe(
      "ReferenceError: missing is not defined",
    );
  });
});
