import { vanillaCss } from "@menthol/test-kit/transform-css";
import { StyleError } from "@menthol/transform";
import { describe, expect, test } from "vitest";
import { ClassIndex, type CssBlock, emitCss } from "./index.ts";

const NAMES = ["x1", "x2", "mix", "7up", "café"];
const MIX = { identifier: "mix", classList: "mix x1 x2" };
const classes = new ClassIndex();
for (const name of NAMES) classes.addClass(name);
classes.addComposition(MIX);

const local = (rule: object, selector = "x1"): CssBlock => ({ type: "local", selector, rule });
const global = (selector: string, rule: object = { top: 0 }): CssBlock => ({
  type: "global",
  selector,
  rule,
});
const nested = (key: string, name?: string) => local({ selectors: { [key]: { top: 0 } } }, name);
const media = (...queries: string[]) => ({
  "@media": Object.fromEntries(queries.map((q) => [q, { top: 0 }])),
});
const oneLine = (css: string) => css.replace(/\n */g, " ");

describe("agrees with vanilla-extract on", () => {
  test.each<[string, CssBlock[], string]>([
    ["no blocks", [], ""],
    ["empty rules", [local({ ":hover": {}, "@media": { print: {} } })], ""],
    [
      "units",
      [local({ top: 0, left: -1.5, zIndex: 2, right: [1, "2em"], vars: { "var(--n)": 3 } })],
      ".x1 { --n: 3; top: 0; left: -1.5px; z-index: 2; right: 1; right: 2em; }",
    ],
    [
      "property names",
      [local({ WebkitMask: "a", msFlex: "b", "--myVar": "c" })],
      ".x1 { -webkit-mask: a; -ms-flex: b; --myVar: c; }",
    ],
    [
      "content",
      [local({ top: 0, content: ["", "a b", "\\2192", "'a'", "attr(a)", "none", "open-quote"] })],
      `.x1 { content: ""; content: "a b"; content: "\\2192"; content: 'a'; content: attr(a); content: none; content: open-quote; top: 0; }`,
    ],
    [
      "the order of sections",
      [
        local({ "@layer": { b: { top: 0 } }, left: 0 }),
        { type: "layer", name: "a" },
        { type: "keyframes", name: "spin", rule: { to: { top: 1 } } },
        { type: "property", name: "--n", rule: { initialValue: 1, inherits: false } },
        { type: "fontFace", rule: { fontFamily: "F", src: ["local(a)", "local(b)"] } },
      ],
      "@font-face { font-family: F; src: local(a); src: local(b); } @property --n { initial-value: 1; inherits: false; } " +
        "@keyframes spin { to { top: 1px; } } @layer b; @layer a; .x1 { left: 0; } @layer b { .x1 { top: 0; } }",
    ],
    ["empty frames", [{ type: "keyframes", name: "wait", rule: { to: {} } }], "@keyframes wait { }"],
    [
      "conditions that blocks share",
      [local(media("print")), local(media("screen", "print"), "x2")],
      "@media screen { .x2 { top: 0; } } @media print { .x1 { top: 0; } .x2 { top: 0; } }",
    ],
    [
      "conditions in conflicting orders",
      [local(media("print", "screen")), local(media("screen", "print"), "x2")],
      "@media print { .x1 { top: 0; } } @media screen { .x1 { top: 0; } } " +
        "@media screen { .x2 { top: 0; } } @media print { .x2 { top: 0; } }",
    ],
    [
      "keys that differ by trailing spaces",
      [local({ "@media": { print: { top: 1, selectors: { "& ": { top: 2 } } }, "print ": { top: 3 } } })],
      "@media print { .x1 { top: 1px; } .x1 { top: 2px; } } @media print { .x1 { top: 3px; } }",
    ],
    [
      "nesting through `&`",
      [local({ "@media": { print: { selectors: { "&": media("(color)") } } } })],
      "@media print { @media (color) { .x1 { top: 0; } } }",
    ],
    [
      "scopes",
      [local({ "@scope": { "(&) to (x2)": { "@starting-style": { top: 0 } } } })],
      "@scope (.x1) to (.x2) { @starting-style { .x1 { top: 0; } } }",
    ],
    ["adjacent classes", [nested("a&&:not(x2, .x2)")], "a.x1.x1:not(.x2, .x2) { top: 0; }"],
    ["a dot before `&`", [nested(".&")], ".x1 { top: 0; }"],
    ["compositions", [global("mix x1 x2 x2")], ".mix .x2 { top: 0; }"],
    ["an escaped ampersand", [nested('&[href*="\\26 "]')], '.x1[href*="\\26 "] { top: 0; }'],
    [
      "objects under other keys",
      [global("@page", { margin: 1, "@top-left": { marginTop: "1cm" } })],
      "@page { margin: 1px; @top-left { margin-top: 1cm; } }",
    ],
  ])("%s", (_, blocks, css) => {
    const emitted = emitCss(blocks, classes);
    expect(oneLine(emitted.css)).toBe(css);
    expect(emitted).toEqual(vanillaCss(blocks, NAMES, [MIX]));
  });
});

describe("is right where vanilla-extract is not:", () => {
  test.each<[string, CssBlock, string]>([
    [
      "missing values",
      local({ top: undefined, left: null, right: [undefined, 0], content: null, vars: { "--a": undefined } }),
      ".x1 { right: 0; }",
    ],
    [
      "missing descriptors",
      { type: "fontFace", rule: { src: "a", fontStyle: undefined } },
      "@font-face { src: a; }",
    ],
    [
      "a missing value over an earlier one",
      local({ "@media": { print: { top: 0, selectors: { "&": { top: undefined } } } } }),
      "@media print { .x1 { top: 0; } }",
    ],
    ["missing rules", local({ selectors: { "&": undefined }, "@media": { print: null } }), ""],
    [
      "@media in @media",
      local({ "@media": { print: media("(color)") } }),
      "@media print { @media (color) { .x1 { top: 0; } } }",
    ],
    [
      "@layer in @layer",
      local({ "@layer": { a: { "@layer": { b: { top: 0 } } } } }),
      "@layer a; @layer a { @layer b; } @layer a { @layer b { .x1 { top: 0; } } }",
    ],
    [
      "@media in @starting-style",
      local({ "@starting-style": media("print") }),
      "@starting-style { @media print { .x1 { top: 0; } } }",
    ],
    ["@media in a pseudo", local({ ":hover": media("print") }), "@media print { .x1:hover { top: 0; } }"],
    [
      "a pseudo that is not in its list",
      local({ ":popover-open": { top: 1 } }),
      ".x1:popover-open { top: 1px; }",
    ],
    [
      "a pseudo in a selector",
      local({ selectors: { "a&, b&": { ":hover": { top: 0 } } } }),
      ":is(a.x1, b.x1):hover { top: 0; }",
    ],
    [
      "a selector in a selector",
      local({ selectors: { "a&": { selectors: { "x2 > &": { top: 0 } } } } }),
      ".x2 > a.x1 { top: 0; }",
    ],
    [
      "a pseudo in a global condition",
      global("a", { "@media": { print: { ":hover": { top: 0 } } } }),
      "@media print { a:hover { top: 0; } }",
    ],
    ["`&` in a string", nested(`&[href*="a&b]"][title='&']`), `.x1[href*="a&b]"][title='&'] { top: 0; }`],
    ["an escaped `&`", nested("&.a\\&b"), ".x1.a\\&b { top: 0; }"],
    ["`&` in a comment", nested("/* x2 & */&"), "/* x2 & */.x1 { top: 0; }"],
    [
      "a class in an attribute",
      global('[class~="x1"], [class~=x2]'),
      '[class~="x1"], [class~=x2] { top: 0; }',
    ],
    ["a composition as one word", global('[class~="mix x1 x2"]'), '[class~="mix"] { top: 0; }'],
    ["a composition as a whole attribute", global('[class="mix x1 x2"]'), '[class="mix x1 x2"] { top: 0; }'],
    ["a class as an id", global("#x1"), "#x1 { top: 0; }"],
    ["a class that begins with a digit", nested("7up &"), ".\\37up .x1 { top: 0; }"],
    ["such a class after a dot", global("a.7up"), "a.\\37up { top: 0; }"],
    ["a class that ends in an escape", global("café a"), ".caf\\E9  a { top: 0; }"],
    ["content with an apostrophe", local({ content: "it's" }), `.x1 { content: "it's"; }`],
    ["content with an inch mark", local({ content: '5"' }), '.x1 { content: "5\\""; }'],
    ["content with a line break", local({ content: "a\nb" }), '.x1 { content: "a\\a b"; }'],
    ["content that ends in a backslash", local({ content: "\\" }), '.x1 { content: "\\\\"; }'],
    ["content that is a number", local({ content: 5 }), '.x1 { content: "5"; }'],
    ["content that is revert-layer", local({ content: "revert-layer" }), ".x1 { content: revert-layer; }"],
    [
      "a calculation in a media query",
      local(media("(width < calc(1em + 2px))")),
      "@media (width < calc(1em + 2px)) { .x1 { top: 0; } }",
    ],
  ])("%s", (_, block, css) => {
    expect(oneLine(emitCss([block], classes).css)).toBe(css);
    let theirs;
    try {
      theirs = oneLine(vanillaCss([block], NAMES, [MIX]).css);
    } catch (error) {
      theirs = error;
    }
    expect(theirs).not.toBe(css);
  });
});

test.each([
  ["a global selector", global("mix x1 x2 a"), ["mix"]],
  ["an empty rule", local({ selectors: { "mix x1 x2 &": {} } }), ["mix"]],
  ["a scope", local({ "@scope": { "(mix x1 x2)": { top: 0 } } }), ["mix"]],
  ["an attribute", global('[class="mix x1 x2"]'), ["mix"]],
  ["its identifier alone", local({ top: 0 }, "mix"), []],
])("reports the compositions used by %s", (_, block, used) => {
  expect([...emitCss([block], classes).usedCompositions]).toEqual(used);
});

test("reads each getter once", () => {
  const reads: string[] = [];
  const lazy = (style: object): object =>
    Object.defineProperties(
      {},
      Object.fromEntries(
        Object.entries(style).map(([key, value]) => {
          const get = () => (reads.push(key), typeof value === "object" ? lazy(value) : value);
          return [key, { enumerable: true, get }];
        }),
      ),
    );
  const rule = { vars: { "--a": 1 }, content: "a", selectors: { "&&": { left: 0 } }, ...media("print") };
  expect(emitCss([local(lazy(rule))], classes)).toEqual(emitCss([local(rule)], classes));
  expect(reads.sort()).toEqual([
    "&&",
    "--a",
    "@media",
    "content",
    "left",
    "print",
    "selectors",
    "top",
    "vars",
  ]);
});

test("gives the place and the block of each rule", () => {
  const blocks: CssBlock[] = [
    local({ grid: "'a'\n'b'", "@media": { print: {} } }),
    global("a,\nb", media("print")),
    { type: "layer", name: "base" },
    { type: "keyframes", name: "spin", rule: { to: { top: 0 } } },
    local(media("print")),
  ];
  const { css, positions } = emitCss(blocks, classes, { positions: true });
  const lines = css.split("\n");
  expect(positions!.map(({ line, column, block }) => [lines[line]!.slice(column), block])).toEqual([
    ["@keyframes spin {", 3],
    ["to {", 3],
    ["@layer base;", 2],
    [".x1 {", 0],
    ["@media print {", 0],
    [".x1 {", 4],
    ["a,", 1],
  ]);
  expect(emitCss(blocks, classes)).toStrictEqual({ css, usedCompositions: new Set() });
});

describe("refuses", () => {
  const circular: Record<string, unknown> = {};
  circular["@media"] = { print: circular };

  function errorOf(block: CssBlock) {
    try {
      return emitCss([local({ top: 0 }), block], classes);
    } catch (error) {
      return error;
    }
  }

  test.each<[string, CssBlock, string[], string]>([
    [
      "a selector for another element",
      local({ "@media": { print: { selectors: { "&:hover svg": { top: 0 } } } } }),
      ["@media", "print", "selectors", "&:hover svg"],
      "this selector styles `svg`, not the class itself.",
    ],
    [
      "a descendant that the class is composed of",
      nested("& x1 x2", "mix"),
      ["selectors", "& x1 x2"],
      "this selector styles `.x2`, not the class itself.",
    ],
    [
      "a broken media query",
      local({ selectors: { "&": media("screen and") } }),
      ["selectors", "&", "@media", "screen and"],
      "a condition is missing.",
    ],
    [
      "a pseudo in a global style",
      global("a", { ":hover": {} }),
      [":hover"],
      "vanilla-extract's global styles cannot hold selectors of their own.",
    ],
    [
      "selectors in a global style",
      global("a", { selectors: { "&": {} } }),
      ["selectors", "&"],
      "vanilla-extract's global styles cannot hold selectors of their own.",
    ],
    [
      "a global selector that would swallow what follows",
      global("a[href"),
      [],
      "this selector leaves a bracket open.",
    ],
    ["text for a rule", local({ ":hover": "red" }), [":hover"], "expected an object, but this is a string."],
    [
      "an array for a frame",
      { type: "keyframes", name: "a", rule: { to: [{ top: 0 }] } },
      ["to"],
      "expected an object, but this is an array.",
    ],
    ["a style inside itself", local(circular), expect.any(Array), "this style is nested too deeply."],
  ])("%s", (_, block, keyPath, reason) => {
    const error = errorOf(block);
    expect(error).toBeInstanceOf(StyleError);
    expect(error).toMatchObject({ block: 1, keyPath, reason });
  });

  test("what a getter refuses", () => {
    const error = new StyleError(["_hovr"], "unknown.", "Fix it.");
    const rule = {
      get selectors() {
        throw error;
      },
    };
    expect(errorOf(local(rule))).toBe(error);
    expect(error).toMatchObject({ block: 1, keyPath: ["_hovr"] });
  });
});

test("orders thousands of conditions that each ask to come before the same one", () => {
  const queries = Array.from({ length: 5000 }, (_, width) => `(width: ${width}px)`);
  const blocks = queries.map((query) => local(media(query, "print")));
  const { css } = emitCss([...blocks, local(media(...queries))], classes);
  expect(css.match(/(?<=@media ).*(?= \{)/g)).toEqual([...queries, "print"]);
});
