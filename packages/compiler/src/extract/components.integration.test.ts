import { decode } from "@jridgewell/sourcemap-codec";
import { describe, expect, onTestFinished, test } from "vitest";
import { components } from "../fixtures/components.ts";

const CSS = 'import { css, globalCss, createVar, recipe } from "@menthol/css";\n';
const BROWSER = "export const draw = window.draw;";

/** A component of these lines, after one that imports the library. */
const card = (code, files = {}, options = {}) => components({ "card.tsx": CSS + code, ...files }, options);

function counter() {
  globalThis.runs = 0;
  onTestFinished(() => delete globalThis.runs);
}

describe("what runs", () => {
  test("the calls and what they refer to, and none of the rest", async () => {
    const app = card(
      `import { draw } from "./browser";
      import { vars } from "./theme.css";
      const GAP = 8, started = document.title;
      const card = css({ padding: GAP * 2, color: vars.ink });
      export const Card = () => <p className={card} ref={draw}><b className={css({ margin: 0 })} /></p>;`,
      {
        "browser.ts": BROWSER,
        "theme.css.ts": `${CSS}globalCss("body", { top: 0 }); export const vars = { ink: "red" };`,
      },
    );
    expect(await app.styles()).toBe(
      "body { top: 0; } .card { padding: 16px; color: red; } .Card_b { margin: 0; }",
    );
    expect((await app.app()).split(/\n */)).toEqual([
      ";",
      'import { draw } from "./browser";',
      'import "./theme.css";;',
      "const {} = 0, started = document.title;",
      'const card = "card";',
      'export const Card = () => <p className={card} ref={draw}><b className={"Card_b"} /></p>;',
    ]);
  });

  test.each([
    ["a shadowing parameter", "export const f = (css) => css({ top: 1 });"],
    ["a hoisted variable", "export function f() { css({ top: 1 }); if (f) { var css; } }"],
    ["a method", "export const f = (kit) => kit.css({ top: 1 });"],
    ["a name that is only spelled", 'import { createGlobalVar as v } from "@menthol/css"; v("a");'],
    ["its own file scope", 'import "@vanilla-extract/css/fileScope"; css({ top: 1 });'],
    ["bad syntax, which is the bundler's to report", "css({ top: });"],
  ])("nothing for %s", async (_, code) => {
    expect(await card(code).extract()).toBeUndefined();
  });

  test("nothing for another library's function of the same name", async () => {
    const app = components({
      "card.tsx": 'import { css } from "./other"; export const a = css({ color: "red" });',
      "other.ts": "export const css = () => window.a;",
    });
    expect(await app.extract()).toBeUndefined();
  });

  test.each([
    ["a local name", 'import { css as c } from "@menthol/css"; export const a = c({ top: 1 });'],
    ["a namespace", 'import * as m from "@menthol/css"; export const a = m.css({ top: 1 });'],
    [
      "an alias",
      'import * as m from "@menthol/css"; const { css: c } = m, d = c; export const a = d({ top: 1 });',
    ],
    ["vanilla-extract", 'import { style } from "@vanilla-extract/css"; export const a = style({ top: 1 });'],
    [
      "createCss, here",
      'import { createCss } from "@menthol/css"; const { css } = createCss({}); export const a = css({ top: 1 });',
    ],
    ["a barrel", 'import { css } from "./ui"; export const a = css({ top: 1 });'],
    ["a new name", 'import { sx } from "./ui"; export const a = sx({ top: 1 });'],
    ["a default", 'import kit from "./styling"; export const a = kit.css({ top: 1 });'],
    ["a passed-on namespace", 'import { all } from "./ui"; export const a = all.css({ top: 1 });'],
  ])("a style function under %s", async (_, code) => {
    const app = components({
      "card.tsx": code,
      "styling.ts": `import { createCss as make } from "@menthol/css";
        const kit = make({}); export const { css, recipe } = kit; export default kit;`,
      "browser.ts": BROWSER,
      "ui/index.ts": `export * from "../browser"; export * from "../styling"; export * from "./index";
        export { css as sx } from "../styling"; export * as all from "../styling";`,
    });
    expect(await app.styles()).toBe(".a_ { top: 1px; }");
    expect({ ...(await app.run()) }).toEqual({ a: "a_" });
  });

  test.each(["card.js", "card.jsx", "card.mjs"])("JSX in %s", async (file) => {
    const app = components({ [file]: `${CSS}export const A = () => <a className={css({ top: 1 })} />;` });
    expect(await app.styles(file)).toBe(".A_a { top: 1px; }");
  });

  test.each([
    ["a function", "function gap(n: number) { return n * UNIT; } const UNIT = 2;", "gap(2)"],
    ["an enum", "enum Gap { One = 2, Two = One * 2 }", "Gap.Two"],
    ["a pattern", "const { a: [, gap = 4] } = { a: [] };", "gap"],
    ["a variable that keeps its value", "let gap = 4;", "gap"],
    ["an object that is filled in", "const gaps = {}; for (const n of [4]) gaps.a = n;", "gaps.a"],
    ["a list that is filled in", "const gaps = []; [4].forEach((n) => gaps.push(n));", "gaps[0]"],
    [
      "an object that a function fills in",
      "const s = {}; function fill(_, o) { o.a = 4; } fill(1, s);",
      "s.a",
    ],
    ["an object that is changed under another name", "const s = { a: {} }, { a } = s; a.b = 4;", "s.a.b"],
    [
      "items that loops change",
      "const s = [{ a: 2 }]; s.forEach((o) => o.a++); for (const o of Object.values(s)) o.a++;",
      "s[0].a",
    ],
    [
      "an object of which a copy changes",
      "const s = { a: 4 }; export const f = () => { let { a } = s; return ++a; };",
      "s.a",
    ],
    [
      "a function with a cache",
      "const seen = new Map(); const gap = (n) => seen.set(n, n).get(n);",
      "gap(4)",
    ],
  ])("%s of the module", async (_, declarations, value) => {
    const app = card(`${declarations}\nexport const A = () => <a className={css({ top: ${value} })} />;`);
    expect(await app.styles()).toBe(".A_a { top: 4px; }");
    expect((await app.run()).A()).toEqual(["a", { className: "A_a" }]);
  });

  test("the constants of a function, with what they hide", async () => {
    const app = card(`const n = 1;
      export function A() {
        const m = n, base = css({ left: m });
        { const n = m + 1; return <a className={css([base, { top: n, right: m }])} />; }
      }`);
    expect(await app.styles()).toBe(".base { left: 1px; } .A_a { top: 2px; right: 1px; }");
    expect((await app.run()).A()[1].className).toBe("A_a base");
  });

  test("the top level before the functions, as in the app", async () => {
    const app = card(
      "export const A = () => <a className={css([base, { top: 2 }])} />; const base = css({ top: 1 });",
    );
    expect(await app.styles()).toBe(".base { top: 1px; } .A_a { top: 2px; }");
  });

  test("one class for a lifted call, whoever calls its function", async () => {
    const app = card(`export const tone = (on) => (on ? css({ top: 1 }) : "");
      export const a = css({ selectors: { [\`\${tone(true)} &\`]: { top: 2 } } });`);
    const { tone } = await app.run();
    expect(await app.styles()).toBe(`.${tone(true)} { top: 1px; } .${tone(true)} .a_ { top: 2px; }`);
  });

  test("a loop over constants, and a mixin with constants", async () => {
    const app = card(
      `const box = (n) => css({ width: n });
      export const gaps = Object.fromEntries([1, 2].map((n) => [n, css({ gap: n })]));
      export const vars = ["a", "b"].map(() => createVar());
      export const A = () => <a className={box(3)} />;
      for (const tag of ["b", "i"]) globalCss(tag, { top: 0 });
      ["u"].forEach((tag) => { globalCss(tag, { top: 0 }); });
      if (box.length > 1) globalCss("never", { top: 0 });`,
      {},
      { identifiers: "short" },
    );
    const { gaps, vars, A } = await app.run();
    expect(new Set(vars).size).toBe(2);
    expect(await app.styles()).toBe(
      `.${gaps[1]} { gap: 1px; } .${gaps[2]} { gap: 2px; } b { top: 0; } i { top: 0; } u { top: 0; } ` +
        `.${A()[1].className} { width: 3px; }`,
    );
    expect(await app.app()).not.toMatch(/@menthol|width|top/);
  });

  test("a mixin that fills variables of its own", async () => {
    const app = card(
      `function scale(list) { const all = {}; for (const n of list) all[n] = css({ gap: n }); return all; }
      export const gaps = scale([1]), more = [2].reduce((all, n) => { all.push(css({ gap: n })); return all; }, []);`,
      {},
      { identifiers: "short" },
    );
    const { gaps, more } = await app.run();
    expect(await app.styles()).toBe(`.${gaps[1]} { gap: 1px; } .${more[0]} { gap: 2px; }`);
  });

  test("a recipe is made once, not in each render", async () => {
    const app = card("export const get = () => recipe({ variants: { on: { true: { top: 1 } } } });");
    const { get } = await app.run();
    expect(get()).toBe(get());
    expect(get()({ on: true })).toBe("get get_on_true");
  });

  test("the definition of styled(), but neither its element nor its options", async () => {
    const app = card(`import { styled } from "@menthol/react";
      import { Link, given } from "./browser";
      const definition = { top: 2 } as const;
      export const A = styled(Link, { top: 1 }, { defaultProps: { onClick: () => window.close() } });
      export const B = styled("b", definition), C = styled("i", given);`);
    expect(await app.styles()).toBe(".A_ { top: 1px; } .B_ { top: 2px; }");
    expect(await app.app()).toMatch(/styled\(Link, \$\$menthol0, \{ defaultProps.*\n.*styled\("i", given\)/);
  });
});

describe("the second argument of styled()", () => {
  const STYLED = 'import { styled } from "@menthol/react"; import * as kit from "./kit"; ';
  const files = {
    "kit.ts": 'export * from "./data"; export { made } from "./a.css"; export const given = window.name;',
    "data.ts": "export const one = { top: 1 }; export function make(top) { return { top }; }",
    "a.css.ts": `${CSS}export const made = recipe({});`,
  };

  test.each([
    ["const a = { top: 1 }, b = a;", "b"],
    ["const all = { a: { top: 1 } };", "all.a"],
    ["const make = (top) => ({ top });", "make(1)"],
    ["const on = true;", "on ? { top: 1 } : { top: 2 }"],
    ["", "kit.one"],
    ['import { make } from "./data";', "make(1)"],
    ['const on = false, other = styled("b", on ? { top: 2 } : "b");', "{ top: 1 }"],
  ])("%s %s is a definition", async (declarations, argument) => {
    const app = card(`${STYLED}${declarations} export const A = styled("a", ${argument});`, {
      ...files,
      ...(argument === "kit.one" && { "kit.ts": 'export * from "./data";' }),
    });
    expect(await app.styles()).toBe(".A_ { top: 1px; }");
  });

  test.each(["kit.made", "kit.given", "all.a", "all[name]", "p", "p.a"])(
    "%s is left to the app",
    async (argument) => {
      const code = `${STYLED}const all = { a: "a" }; export const f = (p) => styled("a", ${argument});`;
      expect(await card(code, files).extract()).toBeUndefined();
    },
  );

  test.each([
    ['styled("a", { top: 1, ^"& svg": { top: 2 } });', "In"],
    ['styled("a", { top: 1, ^hovered: { top: 2 } });', "In"],
    [
      'const make = (tag, n) => styled(tag, { top: ^n }); export const A = make("a", 1);',
      "`n` is a parameter",
    ],
    ['const A = styled("a", {}); css({ [`${^A} &`]: { top: 1 } });', "`A` is a component"],
  ])("%s is an error", async (marked, cause) => {
    const refusal = await card(STYLED + marked.replace("^", ""), files).refusal();
    expect(refusal).toContain(`card.tsx:2:${STYLED.length + marked.indexOf("^") + 1}  ${cause}`);
  });
});

describe("what the app keeps", () => {
  test("what fills in a constant that it shares with styles", async () => {
    const app = card("export const all = []; const count = all.push(1); css({ top: all[0] });");
    expect((await app.run()).all).toEqual([1]);
  });

  test("its directives, its lines and its own names", async () => {
    const code = `"use client"\n${CSS}const _import0 = 1\nexport const a = css({\n  top: 1,\n}) as string\nglobalCss("a", {\n  top: 1\n})\n;[a].map(String)\nexport const b = recipe({}), c = _import0`;
    const app = components({ "card.tsx": code });
    const lines = (await app.app()).split("\n");
    expect([lines[0], lines.length]).toEqual(['"use client"', code.split("\n").length]);
    expect(await app.run()).toMatchObject({ a: "a_", c: 1 });
  });

  test("a map to its text", async () => {
    const app = card("export const a = [css({ top: 1 }), marker];");
    const { code, map } = (await app.extract()).rewrite("var x;");
    const column = code.split("\n")[1].indexOf("marker");
    const segment = decode((await map()).mappings)[1].find(([at]) => at === column);
    expect(segment.slice(2)).toEqual([1, "export const a = [css({ top: 1 }), ".length]);
  });

  test("what it uses too, and the CSS of a barrel that only styles used", async () => {
    const app = card(
      'import { one, type Two, two } from "./numbers"; import { three } from "./kit";\nexport const a = [one, css({ top: one + two + three })];',
      {
        "numbers.ts": "export const one = 1, two = 2, three = 3; export type Two = 2;",
        "kit.ts": 'import "./reset.css"; export * from "./numbers";',
        "reset.css": "",
      },
    );
    expect(await app.app()).toContain('import { one, type Two } from "./numbers"; import "./kit";');
  });
});

describe("a value that only the app has", () => {
  test.each([
    ["export const A = ({ w }) => <a className={css({ top: ^w })} />;", "`w` is a parameter"],
    [
      "export const A = () => { const [w] = useState(); return <a className={css({ top: ^w })} />; };",
      "`w` is worked out",
    ],
    ["export const A = () => <a className={css({ top: ^useTop() })} />;", "`useTop` reads the state"],
    ["export const A = () => <a className={css({ top: ^Math.random() })} />;", "`Math` gives another value"],
    ["export class A { render() { return <a className={css({ top: ^this.w })} />; } }", "`this` belongs to"],
    [
      "let w = 1; export const set = (n) => (w = n); export const a = css({ top: ^w });",
      "`w` is a variable that",
    ],
    ["let w = 1; w++; const get = () => ^w; export const a = css({ top: get() });", "`w` is a variable that"],
    ["const s = { w: 1 }; onresize = () => s.w++; export const a = css({ top: ^s.w });", "`s` is changed"],
    ["const w = typeof ^window === 'object' ? 1 : 0; css({ top: w });", "`window` is known only"],
    ["css({ top: ^globalThis.innerWidth ?? 1 });", "`globalThis` is known only"],
    [
      "const s = { w: 1 }; export const A = () => <a b={() => s.w++} c={css({ top: ^s.w })} />;",
      "`s` is changed",
    ],
    [
      "const s = { w: 1 }, grow = (o) => o.w++; onresize = () => grow(s); css({ top: ^s.w });",
      "`s` is changed",
    ],
    [
      'import { createSignal } from "solid-js"; const [w] = createSignal(1); export const A = () => <a b={css({ top: ^w() })} />;',
      "`w` holds state",
    ],
    ["export const A = () => <a b={css({ top: ^store.getState().w })} />;", "`store` reads the state"],
    ["addEventListener('resize', (event) => css({ top: ^event.w }));", "`event` is a parameter"],
    [
      "const on = (event) => css({ top: ^event.w }); addEventListener('resize', on);",
      "`event` is a parameter",
    ],
    ["export function mount(el, w) { el.className = css({ top: ^w }); }", "`w` is a parameter"],
    [
      "const box = (n) => css({ top: n }); export const A = (p) => <a className={box(^p.w)} />;",
      "`p` is a parameter",
    ],
    ["export const A = (p) => <a b={^p.all.map((n) => css({ top: n }))} />;", "`p` is a parameter"],
    ["export const A = () => [1].map((n) => <a className={css({ top: ^n })} />);", "`n` is a parameter"],
    ["export const all = {}; [1].forEach((n) => { all[n] = css({ top: ^n }); });", "`n` is a parameter"],
    ["function mount(n) { send(css({ top: ^n })); } mount(1);", "`n` is a parameter"],
    ["export const all = [1].map((n) => { send(); return css({ top: ^n }); });", "`n` is a parameter"],
    [
      "import { styled } from '@menthol/react'; export const all = [1].map((n) => styled('a', { top: ^n }));",
      "`n` is a parameter",
    ],
    [
      "const seed = ^Math.random(); export const all = [seed, css({ top: seed })];",
      "`Math` gives another value",
    ],
    ["for (const n of [1]) send(css({ top: ^n }));", "`n` is a variable"],
    [
      "export const A = (p) => { if (p.dark) ^globalCss('a', { top: 1 }); return <a />; };",
      "Whether and how often",
    ],
    ["if (send()) { send(); ^globalCss('a', { top: 1 }); }", "Whether and how often"],
  ])("%s", async (marked, cause) => {
    const refusal = await card(marked.replace("^", "")).refusal();
    expect(refusal).toContain(`card.tsx:2:${marked.indexOf("^") + 1}  ${cause}`);
  });

  test("points to props", async () => {
    await expect(card("export const A = (p) => <a b={css({ top: p.w })} />;").extract()).rejects.toThrow(
      "`props` of a recipe",
    );
  });

  test("an import that changes is a warning", async () => {
    const app = card('import { w } from "./state";\nexport const a = css({ top: w });', {
      "state.ts": "export let w = 1; export const set = (n) => { w = n; };",
    });
    expect((await app.extract()).warnings[0].message).toMatch(
      /^card.tsx:2:10 {2}`w` is assigned again in state.ts/,
    );
  });
});

describe("a mixin", () => {
  const MIXINS = `export const box = (n) => css({ width: n });
    export const fresh = () => createVar();
    export function reset() { globalCss("a", { top: 0 }); }
    export const format = (n) => String(n);`;

  test("stays as it is in a module that the app imports", async () => {
    const app = card(MIXINS, {
      "a.css.ts": 'import { box, fresh } from "./card"; box(1); export const differ = fresh() !== fresh();',
    });
    const { rewrite, warnings, mixins } = await app.extract();
    expect([rewrite, warnings, [...mixins.keys()]]).toEqual([undefined, [], ["box", "fresh", "reset"]]);
    expect(mixins.get("box")().message).toMatch(/^card.tsx:2:40 {2}`n` is a parameter/);
    expect(await app.css()).toMatch(/^\.\w+ \{ width: 1px; \}$/);
    expect(await app.exports()).toEqual({ differ: true });
  });

  test("without parameters still makes a class of the style file that calls it", async () => {
    const files = { "a.css.ts": 'import { ring } from "./card"; export const a = ring(), b = ring();' };
    const app = card("export const ring = () => css({ top: 1 });", files, { identifiers: "short" });
    await app.extract();
    const { a, b } = await app.exports();
    expect(await app.css()).toBe(`.${a} { top: 1px; } .${b} { top: 1px; }`);
  });

  test("that fails on its own is a warning", async () => {
    const { rewrite, warnings } = await card("export const ring = () => css({ top: missing });").extract();
    expect([rewrite, warnings[0].message.split("\n")[0]]).toEqual([
      undefined,
      "card.tsx:2:38  ReferenceError: missing is not defined",
    ]);
  });
});

describe("other modules' styles", () => {
  const CARD = `import { draw } from "./browser";
    export const GAP = 4, card = css({ top: GAP }), parts = { title: css({ top: 5 }) };
    export const box = (n) => css({ width: n });
    export const chart = draw();
    export default () => <a className={card} />;`;

  test("get one name and one rule for a class, and the file does not run", async () => {
    const app = card(CARD, {
      "browser.ts": BROWSER,
      "index.ts": 'export * from "./card"; export { default as Card } from "./card";',
      "a.css.ts": `${CSS}import { card, parts, GAP, box } from "./index";
        export const a = css([card, parts.title, { left: GAP }]); box(6);`,
      "page.tsx": `${CSS}import { card } from "./index"; export const page = css({ [\`\${card} &\`]: { top: 7 } });`,
    });
    const own = ".card { top: 4px; } .parts_title { top: 5px; }";
    expect(await app.css()).toMatch(new RegExp(`^${own} .a_ { left: 4px; } \\.\\w+ { width: 6px; }$`));
    expect((await app.exports()).a).toBe("a_ card parts_title");
    expect(await app.styles("page.tsx")).toBe(`${own} .card .page { top: 7px; }`);
    expect(await app.styles()).toBe(own);
  });

  test("are told what only the app has", async () => {
    const app = card(CARD, {
      "a.css.ts": `${CSS}import { chart } from "./card"; css({ top: \`\${chart}\` });`,
    });
    expect((await app.error()).message).toMatch(
      /^a.css.ts:2:\d+ {2}`chart` of card.tsx exists only in the app/,
    );
  });
});

describe("positions", () => {
  test.each([
    ["export const A = () => <a className={css({ top: 1, ^_hovr: { top: 2 } })} />;"],
    ["const base = { ^_hovr: { top: 2 } }; export const a = css(base);"],
    ['import { styled } from "@menthol/react"; styled("a", { base: { ^_hovr: { top: 2 } } });'],
    ["const fail = () => { throw ^new Error(); }; css({ top: fail() });"],
    ['import { gap } from ^"./nowhere"; css({ top: gap });'],
  ])("%s", async (marked) => {
    expect(await card(marked.replace("^", "")).refusal()).toContain(
      `card.tsx:2:${marked.indexOf("^") + 1}  `,
    );
  });

  test("the key, beside JSX in a .js file", async () => {
    const app = components({ "card.js": `${CSS}<a b={css({ top: 1, _hovr: { top: 2 } })} />;` });
    expect(await app.refusal("card.js")).toContain("card.js:2:21  ");
  });

  test("a change to markup runs no style again, and its warnings and map move with it", async () => {
    counter();
    const style = 'const a = css({ top: ++globalThis.runs, color: "undefined" });';
    const app = card(`export const A = () => <a className={a} />;\n${style}`, {}, { sourcemap: true });
    const lines = async () => [
      (await app.extract()).warnings[0].position.line,
      decode((await app.compiler.stylesheet(app.path("card.tsx"))).map.mappings)[0][0][2] + 1,
    ];
    expect(await lines()).toEqual([3, 3]);
    app.edit("card.tsx", `${CSS}export const A = () =>\n<b id="b" className={a} />;\n${style}`);
    expect([await lines(), globalThis.runs]).toEqual([[4, 4], 1]);
  });

  test("nor those of a component that composes its class", async () => {
    counter();
    const text = (tag) => `${CSS}export const base = css({ top: 1 }), A = () => <${tag} />;`;
    const app = card('import { base } from "./base"; css([base, { top: ++globalThis.runs }]);', {
      "base.tsx": text("a"),
    });
    await app.extract();
    app.edit("base.tsx", text("b"));
    await app.extract();
    expect(globalThis.runs).toBe(1);
  });

  test("a change to a re-export makes a call a style", async () => {
    const app = components({
      "card.tsx": 'import { css } from "./kit"; export const a = css({ top: 1 });',
      "kit.ts": "export const css = String;",
    });
    expect(await app.extract()).toBeUndefined();
    expect(app.edit("kit.ts", 'export { css } from "@menthol/css";')).toEqual([app.path("card.tsx")]);
    expect(await app.styles()).toBe(".a_ { top: 1px; }");
  });

  test("a debug name holds the file's", async () => {
    const app = card("export const a = css({ top: 1 });", {}, { identifiers: "debug" });
    expect((await app.run()).a).toMatch(/^card_a__\w+$/);
  });
});

test.each([
  [
    "card.vue",
    `<template><a /></template>\n<script setup generic="T extends A<B>">\n${CSS}css({ top: 1 });</script>`,
    4,
  ],
  ["card.svelte", `<script module>let a;</script><script>\n${CSS}css({ top: 1 });</script>`, 3],
  ["card.astro", `---\n${CSS}css({ top: 1 });\n---\n<a />`, 3],
])("%s is told that its styles are not extracted", async (file, text, line) => {
  const { rewrite, warnings } = await components({ [file]: text }).extract(file);
  expect(rewrite).toBeUndefined();
  expect(warnings[0].message).toContain(`${file}:${line}:1  Styles are not extracted from a .`);
});
