import { describe, expect, test } from "vitest";
import { LIBRARY, project, resolve } from "../fixtures/project.ts";

const REACT = {
  "node_modules/react/package.json": "{}",
  "node_modules/react/jsx-runtime.js": "exports.jsx = (tag) => tag;",
};

describe.each(["short", "debug"])("with %s names", (identifiers) => {
  test.each([
    ["a hashbang", { "b.ts": '#!tsx\nexport const a: string = "teal";' }, "teal"],
    [
      "a statement in a nested template",
      { "b.ts": 'const size: number = 1;\nexport const a = `${size ? `\nexport const size = 1;\n` : ""}`;' },
      "\nexport const size = 1;\n",
    ],
    [
      "TypeScript's older decorators",
      {
        "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
        "b.ts":
          "export let a; const seen = (_, key) => { a = key; }; export class Store { @seen open = false; }",
      },
      "open",
    ],
    [
      "standard decorators",
      {
        "b.ts":
          "const twice = () => ({ init: (n) => n * 2 }); class Store { @twice accessor size = 4; } export const a = new Store().size;",
      },
      8,
    ],
    ["`using`", { "b.ts": "export let a = 0; { using it = { [Symbol.dispose]: () => a++ }; }" }, 1],
    [
      "JSX that the tsconfig leaves to another tool",
      {
        ...REACT,
        "tsconfig.json": '{ "compilerOptions": { "jsx": "preserve" } }',
        "b.tsx": "export const a = <b />;",
      },
      "b",
    ],
    [
      "JSX with no runtime",
      { "b.tsx": "/** @jsxImportSource absent */ export const a = typeof <><b /></>;" },
      "object",
    ],
    [
      "Solid's JSX",
      {
        "node_modules/solid-js/jsx-runtime.js": "export {};",
        "tsconfig.json": '{ "compilerOptions": { "jsx": "preserve", "jsxImportSource": "solid-js" } }',
        "b.tsx": "export const a = typeof <b />;",
      },
      "object",
    ],
    ["JSX in a `.js` file", { ...REACT, "b.js": "export const a = <b />;" }, "b"],
    ["`export =`", { "b.ts": "export = { a: 1 };" }, 1],
    ["a `data:` URL", { "b.ts": 'export { a } from "data:text/javascript,export const a = 1";' }, 1],
    [
      "a file as text",
      { "b.ts": 'export { default as a } from "./i.svg" with { type: "text" };', "i.svg": "<svg/>" },
      "<svg/>",
    ],
    [
      "a file as bytes",
      { "b.ts": 'import i from "./i.png" with { type: "bytes" }; export const a = [...i];', "i.png": "A" },
      [65],
    ],
  ])("reads %s", async (_, files, a) => {
    const app = project({ ...files, "a.css.ts": `${LIBRARY}export { a } from "./b";` }, { identifiers });
    expect(await app.exports()).toEqual({ a });
  });
});

test.each([
  ["json", '{ "a": 1 }', { a: 1 }],
  ["ts", "export default 1 as number;", 1],
  ["text", "a: 1", "a: 1"],
  ["base64", "a", "YQ=="],
  ["empty", "", undefined],
])("reads a module of the type %s", async (moduleType, code, a) => {
  const host = {
    resolve: (specifier, importer) => (specifier === "virtual" ? "\0virtual" : resolve(specifier, importer)),
    load: (id) => (id === "\0virtual" ? { kind: "code", code, moduleType } : undefined),
  };
  const app = project({ "a.css.ts": `${LIBRARY}export { default as a } from "virtual";` }, { host });
  expect(await app.exports()).toEqual({ a });
});

describe.each([
  ["job.ts?worker", "self.onmessage = 1;", "job.ts?worker can be used only in the app"],
  ["Button.vue", "<template><b /></template>", "Button.vue can be used only in the app"],
  ["notes.txt", "size: 7", "notes.txt can be used only in the app"],
  ["badge.module.css", ".badge {}", "A style file cannot read values from the stylesheet badge.module.css"],
])("%s", (name, text, refusal) => {
  const files = {
    [name.split("?")[0]]: text,
    "ui.ts": `import it from "./${name}"; it.install = it.name; export const read = () => \`\${it.a}\`, gap = 8;`,
  };

  test("may lie behind a barrel, and brings no CSS", async () => {
    const app = project({ ...files, "a.css.ts": `${LIBRARY}export { gap } from "./ui";` });
    expect(await app.exports()).toEqual({ gap: 8 });
    expect((await app.compiler.compile(app.path("a.css.ts"))).stylesheets).toHaveLength(1);
  });

  test.each([
    ['import { read } from "./ui"; read();', "ui.ts:1:"],
    [`import it from "./${name}"; it;`, "a.css.ts:2:8"],
    [`import * as all from "./${name}"; String(all.a);`, "a.css.ts:2:"],
  ])("is refused in %s", async (code, place) => {
    const { message } = await project({ ...files, "a.css.ts": LIBRARY + code }).error();
    expect([message.slice(0, place.length), message]).toEqual([place, expect.stringContaining(refusal)]);
  });
});

describe("constants", () => {
  test("a `define` on `import.meta.env` is in the object", async () => {
    const app = project(
      { "a.css.ts": `${LIBRARY}export const { BRAND, MODE } = import.meta.env;` },
      { define: { "import.meta.env.BRAND": '"teal"' }, env: { MODE: "night" } },
    );
    expect(await app.exports()).toEqual({ BRAND: "teal", MODE: "night" });
  });

  const define = { "typeof window": '"object"' };

  test("`typeof window` is the app's", async () => {
    const app = project({ "a.css.ts": `${LIBRARY}export const a = typeof window;` }, { define });
    expect([await app.exports(), await app.warnings()]).toEqual([{ a: "object" }, []]);
  });

  test("a module that needs a browser by it runs without it, with a warning", async () => {
    const code = 'export const a = typeof window === "undefined" ? 1 : window.innerWidth;';
    const app = project({ "a.css.ts": LIBRARY + code }, { define });
    expect(await app.exports()).toEqual({ a: 1 });
    expect(await app.warnings()).toEqual([expect.stringContaining("With the app's `typeof window`")]);
  });
});
