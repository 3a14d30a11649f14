import { declarations } from "@menthol/test-kit/declarations";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { StyleError } from "@menthol/transform";
import { describe, expect, test } from "vitest";
import { css } from "../css.ts";
import { theme } from "./theme.ts";

/** The flags that conditions read are tested in a browser. */
const withoutFlags = (sheet) => sheet.replace(/^ *--\w+-on: [01];\n/gm, "");

function run(tokens, options = {}) {
  let result;
  const sheet = runStyleModule(() => (result = theme(tokens, { prefix: "", ...options })).modes).css;
  return { ...result, sheet: withoutFlags(sheet) };
}

test("a mode declares its overrides and their aliases, and nothing else", () => {
  const { vars, sheet } = run(
    { color: { ink: "#111", link: "{color.ink}" }, space: { sm: "4px" } },
    { prefix: "app", modes: { dark: { color: { ink: "#eee" }, space: undefined } } },
  );
  expect(vars).toEqual({
    color: { ink: "var(--app-color-ink)", link: "var(--app-color-link)" },
    space: { sm: "var(--app-space-sm)" },
  });
  const link = "--app-color-link: var(--app-color-ink)";
  expect(declarations(sheet)).toEqual(
    declarations(`:root { --app-space-sm: 4px }
      :root, .light, [data-theme="light"] { --app-color-ink: #111; ${link} }
      .dark, [data-theme="dark"] { --app-color-ink: #eee; ${link} }
      @media (prefers-color-scheme: dark) {
        :root:where(:not(.light, [data-theme="light"])) { --app-color-ink: #eee; ${link} }
      }`),
  );
});

test.each([
  [1.5, "1.5"],
  ["teal;", "teal"],
  ["{gap}", "var(--gap)"],
  ["calc({gap}*2) -{gap}", "calc(var(--gap)*2) calc(-1 * var(--gap))"],
  ["calc(1px - {step.0.5})", "calc(1px - var(--step-0_5))"],
  ["{it's}", "var(--it_s)"],
  [String.raw`0 {it\'s}`, "0 var(--it_s)"],
  ["$outer({gap})", "var(--outer, var(--gap))"],
  ['"{gap} $5 @noon!;" url(a{gap}@2x.png)', '"{gap} $5 @noon!;" url(a{gap}@2x.png)'],
  [String.raw`a\/* 2`, String.raw`a\2f * 2`],
  ['"</style>"', String.raw`"<\/style>"`],
])("the value %s is %s", (value, expected) => {
  expect(run({ gap: "4px", step: { 0.5: "2px" }, "it's": 1, a: value }).sheet).toContain(`--a: ${expected};`);
});

describe("names", () => {
  test("a prefix makes them readable", () => {
    expect(
      run({ fontSize: { "2XL": 1, "Très grand": 1, "1/2": 1, $root: 1, "a;b}": 1 } }).vars.fontSize,
    ).toEqual({
      "2XL": "var(--font-size-2-xl)",
      "Très grand": "var(--font-size-très-grand)",
      "1/2": "var(--font-size-1_2)",
      $root: "var(--font-size)",
      "a;b}": "var(--font-size-a_b_)",
    });
  });

  test("without one, two themes do not meet", () => {
    const { exports } = runStyleModule(
      () => ({ a: theme({ gap: 1 }, undefined, "brand").vars.gap, b: theme({ gap: 1 }).vars.gap }),
      "debug",
    );
    expect(exports.a).toMatch(/^var\(--brand-gap__\w+\)$/);
    expect(exports.b).toMatch(/^var\(--gap__\w+\)$/);
  });

  test("those of Object.prototype are names like any other", () => {
    const tokens = JSON.parse('{ "__proto__": { "a": 1 }, "constructor": "{__proto__.a}" }');
    expect(Object.keys(run(tokens).vars)).toEqual(["__proto__", "constructor"]);
    expect(() => run({ a: 1 }, { modes: { dark: { toString: 1 } } })).toThrow("no such token");
  });

  test("a mode's class can stand in a selector", () => {
    const { css: sheet } = runStyleModule(() => {
      const { modes } = theme({}, { modes: { dark: {} } });
      return { ...modes, a: css({ [`${modes.dark} &`]: { top: 1 } }) };
    });
    expect(declarations(withoutFlags(sheet))).toEqual(declarations(".dark .a { top: 1px }"));
  });
});

test("a token that reads another by its variable follows it too", () => {
  const { sheet } = run({ a: 1, b: "$a", c: "var(--b)" }, { modes: { big: { a: 2 } } });
  expect(declarations(sheet)).toEqual(
    declarations(`:root, .light, [data-theme="light"] { --a: 1; --b: var(--a); --c: var(--b) }
      .big, [data-theme="big"] { --a: 2; --b: var(--a); --c: var(--b) }`),
  );
});

test("in a mode, an alias can stand for a group", () => {
  const { sheet } = run(
    { red: { 1: "pink", 2: "red" }, accent: { 1: "cyan" } },
    { modes: { hot: { accent: "{red}" } } },
  );
  expect(sheet).toContain('[data-theme="hot"] {\n  --accent-1: var(--red-1);\n}');
});

test("a chain of aliases may be longer than the call stack", () => {
  const tokens = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`t${i}`, `{t${i + 1}}`]));
  expect(run({ ...tokens, t20000: 1 }).vars.t0).toBe("var(--t0)");
});

const loop = {};
loop.again = loop;
const dark = (tokens) => ({ modes: { dark: tokens } });

test.each([
  [{ c: { ink: 1, link: "{c.inc}" } }, {}, "c link", "names no token.\nDid you mean `c.ink`?"],
  [{ c: { $root: 1 }, a: "{c}" }, {}, "a", "such as `{c.$root}`"],
  [{ x: "{a}", a: "{b}", b: "0 {a}" }, {}, "a", "circular: a → b → a"],
  [{ a: "{a}" }, {}, "a", "circular: a → a"],
  [{ a: "{b}", b: 1 }, dark({ b: "{a}" }), "modes dark b", "circular: b → a → b"],
  [{ c: { ink: 1 } }, dark({ c: { inc: 2 } }), "modes dark c inc", "Did you mean `ink`?"],
  [{ a: 1 }, dark({ a: "{b}" }), "modes dark a", "names no token"],
  [{ a: 1 }, dark({ a: { b: 1 } }), "modes dark a", "a token here, not a group"],
  [{ a: { b: 1 } }, dark({ a: 1 }), "modes dark a", "a group here, not a token"],
  [{ a: { b: 1 }, c: { d: 1 } }, dark({ a: "{c}" }), "modes dark a", "has no `b`"],
  [{ a: 1 }, dark("red"), "modes dark", "is not a mode"],
  [{ a: 1 }, { modes: { 'x"]': {} } }, 'modes x"]', "cannot name a mode"],
  [{ a: 1 }, { mode: {} }, "mode", "Did you mean `modes`?"],
  [{ a: 1 }, { prefix: "--app" }, "prefix", "without the leading dashes"],
  [{ a: "red; top: 0" }, {}, "a", "would end its declaration"],
  [{ a: "red } body { top: 0" }, {}, "a", "closes nothing"],
  [{ a: "red /*" }, {}, "a", "comment that is not closed"],
  [{ a: "red!" }, {}, "a", "cannot be important"],
  [{ a: "@width" }, {}, "a", "names a property"],
  [{ a: 1, b: "{a}px" }, {}, "b", "touches the text"],
  [{ a: NaN }, {}, "a", "`NaN` cannot be"],
  [{ a: undefined }, {}, "a", "`undefined` cannot be"],
  [{ a: ["Inter", "serif"] }, {}, "a", "Join the list"],
  [{ a: { $value: "red" } }, {}, "a", "fromDesignTokens()"],
  [{ fontSize: 1, font: { size: 1 } }, {}, "font size", "both be the variable `--font-size`"],
  [{ "a.b": 1, a: { b: 1 } }, {}, "a b", "both be the alias `{a.b}`"],
  [loop, {}, Array(65).fill("again").join(" "), "limit of 64"],
  [null, {}, "", "is not a group of tokens"],
])("refuses mistake %#", (tokens, options, keyPath, message) => {
  expect(() => run(tokens, options)).toThrow(StyleError);
  expect(() => run(tokens, options)).toThrow(message);
  expect(() => run(tokens, options)).toThrow(
    expect.objectContaining({ keyPath: keyPath.match(/\S+/g) ?? [] }),
  );
});
