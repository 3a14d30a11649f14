import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIBRARY, project, resolve, STYLE } from "../fixtures/project.ts";

describe("module syntax", () => {
  const other = { "b.ts": "export const x = 1, y = 2; export default 3; export type T = 1;" };

  test.each([
    ["export const { a, b: [c] } = { a: 1, b: [2] };", { a: 1, c: 2 }],
    ["const a = 1; export { a as b, a as default, a as 'c d' };", { b: 1, default: 1, "c d": 1 }],
    ["export default [1]\n;[2].map(String)", { default: [1] }],
    ["export default (1, 2);", { default: 2 }],
    ["export enum E { A = 4 }", { E: { A: 4, 4: "A" } }],
    ["export const a = await Promise.resolve(1);", { a: 1 }],
    ["export * from './b';", { x: 1, y: 2 }],
    ["export * from './b'; export const x = 5;", { x: 5, y: 2 }],
    ["export * as b from './b';", { b: { x: 1, y: 2, default: 3 } }],
    ["export { default, x as z, type T } from './b';", { default: 3, z: 1 }],
    ["import d, { x } from './b'; const own = 4; export { d, x, own };", { d: 3, x: 1, own: 4 }],
    ["import d, { x } from './b'; export { /* } */ d }; export { x as z };", { d: 3, z: 1 }],
    [
      "import { x, y } from './b'; export { x, y }; const n: number = y; export const z = n;",
      { x: 1, y: 2, z: 2 },
    ],
    ["import d from './b'; export default d;", { default: 3 }],
    ["import * as b from './b'; export { b };", { b: { x: 1, y: 2, default: 3 } }],
    ["export const { x } = await import('./b');", { x: 1 }],
    ["export const a = `\nimport x from 'y';\nexport {};\n`;", { a: "\nimport x from 'y';\nexport {};\n" }],
    [
      "export const a = 'é😀'; export const b = import.meta.url.endsWith('/a.css.ts');",
      { a: "é😀", b: true },
    ],
    ["import { basename } from 'node:path'; export const a = basename('/x/y');", { a: "y" }],
    ["export type A = 1; export {};", {}],
  ])("%s", async (code, expected) => {
    const app = project({ ...other, "a.css.ts": LIBRARY + code });
    expect(await app.exports()).toEqual(expected);
  });

  test.each([
    ["export default function () { return 1 }\n[0].map(String)", "value()"],
    ["export default function named() { return 1 }", "value()"],
    ["export default class { static one = 1 }\n(0)", "value.one"],
    ["#!/usr/bin/env node\nconst one = 1\nexport{one as default};export{}", "value"],
    ["module.exports = 1", "value"],
    ["exports.__esModule = true; exports.default = require('./one.json').one", "value.default"],
  ])("imports JavaScript: %s", async (code, use) => {
    const app = project({
      "b.js": code,
      "one.json": '{ "one": 1 }',
      "a.css.ts": `${LIBRARY}import value from "./b.js"; export const a = ${use};`,
    });
    expect(await app.exports()).toEqual({ a: 1 });
  });

  test("reads a long list of exports, wherever it stands", async () => {
    const names = "surfaceBackgroundColour, surfaceForegroundColour, borderRadiusLarge";
    const app = project(
      {
        "b.ts":
          "export const surfaceBackgroundColour = 1, surfaceForegroundColour = 2, borderRadiusLarge = 3;",
        "barrel.ts": `export { ${names} } from './b';`,
        "a.css.ts": `${LIBRARY}import { ${names} } from "./barrel"; export { ${names} }; const last: number = 1;`,
      },
      { identifiers: "short" },
    );
    expect(Object.values(await app.exports())).toEqual([3, 1, 2]);
  });

  test("an `export let` is live beside a local constant of its name, and is called without `this`", async () => {
    const app = project(
      {
        "scale.ts": `export let unit = 4, self = function () { return typeof this; };
        export function setUnit(value: number) { unit = value; self = self; }
        export function half(px: number) { const unit = 2; return px / unit; }`,
        "a.css.ts": `${LIBRARY}import { self, setUnit, unit } from "./scale"
        setUnit(8)
        export const a = [unit, self(), self\`\`, ((unit) => unit)(1)];`,
      },
      { identifiers: "short" },
    );
    expect(await app.exports()).toEqual({ a: [8, "undefined", "undefined", 1] });
  });

  test("an `export let` is live, also through a barrel", async () => {
    const app = project({
      "count.ts": "export let count = 0; export const add = () => count++;",
      "barrel.ts": "export * from './count';",
      "a.css.ts": `${LIBRARY}import { add, count } from "./barrel"; add(); export const a = count;`,
    });
    expect(await app.exports()).toEqual({ a: 1 });
  });

  test("in a cycle, functions are hoisted and values are seen as they arrive", async () => {
    const app = project({
      "b.ts":
        "import { hoisted, size } from './a.css'; export const early = hoisted(), twice = () => size * 2;",
      "a.css.ts": `${LIBRARY}import { early, twice } from "./b";
        export function hoisted() { return 1; }
        export const size = 4, results = [early, twice()];`,
    });
    expect((await app.exports()).results).toEqual([1, 8]);
  });

  test("style files in a cycle refer to each other through getters", async () => {
    const app = project({
      "a.css.ts": `${STYLE}import { bb } from "./b.css"; export const aa = style({ selectors: { [bb + " &"]: { top: 1 } } });`,
      "b.css.ts": `${STYLE}import { aa } from "./a.css";
        export const bb = style({ get selectors() { return { [aa + " &"]: { top: 2 } }; } });`,
    });
    expect(await app.css()).toBe(".aa .bb { top: 2px; } .bb .aa { top: 1px; }");
  });
});

describe("running", () => {
  test("runs a shared module once, and keeps waiting modules' styles apart", async () => {
    const waiting = (name) => `${STYLE}import { meet } from "./shared";
      export const ${name}1 = style({ order: 1 });
      export const ${name}2 = style({ order: await meet() });`;
    const app = project({
      // Whichever comes first waits for the other.
      "shared.ts": `const waiters = [];
        export const meet = () => new Promise((wake) => waiters.push(wake) === 2 && waiters.forEach((one) => one(2)));`,
      "a.css.ts": waiting("a"),
      "b.css.ts": waiting("b"),
    });
    const sheets = await Promise.all([app.css("a.css.ts"), app.css("b.css.ts")]);
    expect(sheets).toEqual([".a1 { order: 1; } .a2 { order: 2; }", ".b1 { order: 1; } .b2 { order: 2; }"]);
  });

  test("a dynamic import does not disturb its importer's names", async () => {
    const files = {
      "a.css.ts": `${STYLE}export const one = style({}); await import("./b.css"); export const two = style({});`,
      "b.css.ts": `${STYLE}globalStyle("b", { top: 0 });`,
    };
    const app = project(files, { identifiers: "short" });
    const { one, two } = await app.exports();
    expect(two).toBe(`${one.slice(0, -1)}1`);
    expect(await app.css()).toBe("b { top: 0; }");
  });

  test("an awaited `import()` may lead back to its importer", async () => {
    const app = project({
      "a.css.ts": `${STYLE}export const top = 1; await import("./b.css"); globalStyle("a", { top: 2 });`,
      "b.css.ts": `${STYLE}import { top } from "./a.css"; globalStyle("b", { top });`,
    });
    expect(await app.css()).toBe("b { top: 1px; } a { top: 2px; }");
  });

  test("a module's timers do not keep the process alive", async () => {
    const env = {};
    const app = project(
      { "a.css.ts": `${LIBRARY}import.meta.env.timer = setInterval(() => {}, 1e6);` },
      { env },
    );
    await app.exports();
    expect(env.timer.hasRef()).toBe(false);
    clearInterval(env.timer);
  });

  test("an `import()` that nobody awaits still belongs to its module", async () => {
    const app = project({
      "a.css.ts": `${STYLE}import("./b.css"); import("./missing"); globalStyle("a", { top: 0 });`,
      "b.css.ts": `${STYLE}globalStyle("b", { top: 0 });`,
    });
    expect(await app.css()).toBe("b { top: 0; } a { top: 0; }");
  });

  test("vanilla-extract's own emitter works, with the packages that load late", async () => {
    const app = project({
      "a.css.ts": `import { transformCss } from "@vanilla-extract/css/transformCss";
        const rule = { "@media": { print: { selectors: { "p &": { top: 0 } } } } };
        export const rules = transformCss({ cssObjs: [{ type: "local", selector: "x", rule }], localClassNames: ["x"], composedClassLists: [] });`,
    });
    expect((await app.exports()).rules.join("")).toContain("p .x {");
  });

  test("compiles CommonJS style files, which may require each other", async () => {
    const app = project({
      "b.css.cjs": `exports.b = require("@vanilla-extract/css").style({ top: 1 }, "bb");`,
      "a.css.cjs": `const { style } = require("@vanilla-extract/css");
        exports.a = style([require("./b.css.cjs").b, { top: 2 }], "aa");`,
    });
    expect(await app.exports("a.css.cjs")).toEqual({ a: "aa bb" });
    expect(await app.css("a.css.cjs")).toBe(".bb { top: 1px; } .aa { top: 2px; }");
  });

  test("takes `define`, `env` and virtual modules from the host", async () => {
    const host = {
      resolve: (specifier, importer) => (specifier === "virtual:x" ? "\0x" : resolve(specifier, importer)),
      load: (id) => (id === "\0x" ? { kind: "code", code: "export default __SIZE__ + 1;" } : undefined),
    };
    const app = project(
      {
        "a.css.ts": `${LIBRARY}import x from "virtual:x"; export const a = [x, __SIZE__, import.meta.env.MODE];`,
      },
      { host, define: { __SIZE__: "4" }, env: { MODE: "night" } },
    );
    expect(await app.exports()).toEqual({ a: [5, 4, "night"] });
  });

  test("lists stylesheets in the order of evaluation, through plain modules", async () => {
    const app = project({
      "reset.css": "",
      "b.css.ts": `${STYLE}globalStyle("b", { top: 0 });`,
      "helper.ts": `import "./reset.css"; import "./b.css";`,
      "a.css.ts": `${LIBRARY}import "./helper"; import "./b.css";`,
    });
    expect((await app.compiler.compile(app.path("a.css.ts"))).stylesheets).toEqual([
      { id: app.path("reset.css"), generated: false, empty: false },
      { id: app.path("b.css.ts"), generated: true, empty: false },
      { id: app.path("a.css.ts"), generated: true, empty: true },
    ]);
  });

  test.each([
    ["needs a browser", "export default new CSSStyleSheet(document);"],
    [
      "is prebuilt",
      'import "./x.css"; export { createRuntimeFn } from "@vanilla-extract/recipes/createRuntimeFn";',
    ],
    ["imports what only a bundler can find", 'import "elsewhere";'],
    ["is CommonJS", "module.exports = window.styles;"],
  ])("leaves alone a module that %s", async (_, code) => {
    const app = project({ "a.css.js": code, "x.css": "" });
    expect(await app.compiler.compile(app.path("a.css.js"))).toBeUndefined();
  });

  test.each([
    ["a BOM and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("reads a file with %s", async (_, encode) => {
    const app = project({
      "a.css.ts": encode(`${STYLE}export const card = style({\n  content: "é",\n});\n`),
    });
    expect(await app.css()).toBe('.card { content: "é"; }');
  });

  test("refuses a file in a legacy encoding, whose text would be lost", async () => {
    const app = project({ "a.css.ts": Buffer.from('const a = 1;\nexport const b = "é";', "latin1") });
    await expect(app.css()).rejects.toThrow(/^a\.css\.ts.*Line 2 is not valid UTF-8/);
  });

  test("takes Windows separators for slashes", async () => {
    const app = project({ "src/a.css.ts": `${STYLE}export const a = style({});` }, { identifiers: "short" });
    const path = app.path("src/a.css.ts");
    const compiled = await app.compiler.compile(path.replaceAll("/", "\\"));
    expect(compiled).toEqual(await app.compiler.compile(path));
    expect(app.compiler.invalidate(path.replaceAll("/", "\\"))).toEqual([path]);
  });
});

describe("after a change", () => {
  /** Each module logs its runs in `log.ts`, and `runs()` takes the log. */
  function logged(files) {
    const log = [];
    const entries = Object.entries(files).map(([file, code]) => [file, withLog(file, code)]);
    const app = project(Object.fromEntries(entries), { env: { log } });
    return { ...app, runs: () => log.splice(0), edit: (file, code) => app.edit(file, withLog(file, code)) };
  }
  const withLog = (file, code) => `import.meta.env.log.push("${file}");\n${code}`;
  const theme = (top, size, more = "") =>
    `${STYLE}globalStyle("p", { top: ${top} }); export const sizes = { s: ${size} }; ${more}`;
  const user = `${STYLE}import { sizes } from "./theme.css"; export const card = style({ top: sizes.s });`;

  test.each([
    ["only CSS changed", theme(2, 1), ["theme.css.ts"], "p { top: 2px; } .card { top: 1px; }"],
    [
      "an unread export came",
      theme(1, 1, "export const f = () => {};"),
      ["theme.css.ts"],
      "p { top: 1px; } .card { top: 1px; }",
    ],
    [
      "a read value changed",
      theme(1, 2),
      ["theme.css.ts", "a.css.ts"],
      "p { top: 1px; } .card { top: 2px; }",
    ],
    ["nothing changed", theme(1, 1), [], "p { top: 1px; } .card { top: 1px; }"],
  ])("%s", async (_, edited, runs, css) => {
    const app = logged({ "theme.css.ts": theme(1, 1), "a.css.ts": user });
    await app.css();
    app.runs();
    expect(app.edit("theme.css.ts", edited)).toContain(app.path("a.css.ts"));
    expect(await app.css()).toBe(css);
    expect(app.runs()).toEqual(runs);
  });

  test.each([
    ["a mixin", (top) => `export const get = () => ${top};`, `import { get } from "./b"; const top = get();`],
    [
      "a namespace",
      (top) => `export const v${top} = 0;`,
      `import * as b from "./b"; const top = +Object.keys(b)[0][1];`,
    ],
    ["an effect", (top) => `import.meta.env.top = ${top};`, `import "./b"; const { top } = import.meta.env;`],
    ["a dynamic import", (top) => `export const top = ${top};`, `const { top } = await import("./b");`],
    ["a cycle", (top) => `import "./a.css"; export const top = ${top};`, `import { top } from "./b";`],
  ])("follows %s", async (_, dependency, use) => {
    const app = logged({ "b.ts": dependency(1), "a.css.ts": `${STYLE}${use} globalStyle("p", { top });` });
    for (const top of [2, 1]) {
      await app.css();
      app.edit("b.ts", dependency(top));
      expect(await app.css()).toBe(`p { top: ${top}px; }`);
    }
  });

  test("follows a file that a module reads itself", async () => {
    const app = project({
      "ink.json": '"teal"',
      "a.css.ts": `${STYLE}import { readFileSync } from "node:fs";
        globalStyle("p", { color: JSON.parse(readFileSync(__dirname + "/ink.json", "utf8")) });`,
    });
    expect(await app.css()).toBe("p { color: teal; }");
    expect(app.compiler.inputs(app.path("a.css.ts")).isVolatile).toBe(true);
    app.edit("ink.json", '"navy"');
    expect(await app.css()).toBe("p { color: navy; }");
  });

  test("a request that waits for ever is answered once the `await` is mended", async () => {
    const env = { started: () => setImmediate(() => app.edit("b.ts", "export const top = 2;")) };
    const app = project(
      {
        "a.css.ts": `${STYLE}import { top } from "./b"; globalStyle("p", { top });`,
        "b.ts": "export const top = await new Promise(import.meta.env.started);",
      },
      { env },
    );
    expect(await app.css()).toBe("p { top: 2px; }");
  });

  test("an unrelated file affects nothing", async () => {
    const app = logged({ "theme.css.ts": theme(1, 1), "a.css.ts": user, "other.ts": "" });
    await app.css();
    expect(app.edit("other.ts", "1")).toEqual([]);
  });

  test("recovers from a missing file, a syntax error and an exception", async () => {
    const app = logged({ "a.css.ts": user });
    await app.error();
    for (const broken of ["export const {", "throw 1;"]) {
      expect(app.edit("theme.css.ts", broken)).toContain(app.path("a.css.ts"));
      await app.error();
      expect(app.compiler.inputs(app.path("a.css.ts")).files).toContain(app.path("theme.css.ts"));
    }
    app.edit("theme.css.ts", theme(1, 1));
    expect(await app.css()).toBe("p { top: 1px; } .card { top: 1px; }");
  });

  test.each(["load", "resolve"])("a change while the host is asked to %s is in the result", async (hook) => {
    let change = () => app.edit("b.ts", 'import "./c"; export const top = 2;');
    const during = (name, id, result) => {
      if (name === hook && id.endsWith("b.ts")) change = void change?.();
      return result;
    };
    const host = {
      resolve: (specifier, importer) => during("resolve", importer, resolve(specifier, importer)),
      load: (id) => during("load", id, { kind: "code", code: readFileSync(id, "utf8") }),
    };
    const files = {
      "a.css.ts": `${STYLE}import { top } from "./b"; globalStyle("p", { top });`,
      "b.ts": 'import "./c"; export const top = 1;',
      "c.ts": "",
    };
    const app = project(files, { host });
    expect(await app.css()).toBe("p { top: 2px; }");
  });

  test("a change during a compilation is in its result", async () => {
    const env = {};
    const code = (top) => `${STYLE}await import.meta.env.pause(); globalStyle("p", { top: ${top} });`;
    const app = project({ "a.css.ts": code(1) }, { env });
    env.pause = () => {
      env.pause = () => {};
      app.edit("a.css.ts", code(2));
    };
    expect(await app.css()).toBe("p { top: 2px; }");
  });
});
