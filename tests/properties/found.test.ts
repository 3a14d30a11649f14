// Each fault that the properties have found, as a small input with its right result.
import { css, globalCss, raw } from "@menthol/css";
import { StyleError } from "@menthol/transform";
import { style } from "@vanilla-extract/css";
import { describe, expect, test } from "vitest";
import { compile, printWithMenthol, run } from "./compile.ts";

const oneLine = (sheet: string) => sheet.replace(/\n */g, " ");
const object = (length, make) => Object.fromEntries(Array.from({ length }, (_, i) => make(i)));

describe("a class", () => {
  test.each([
    [
      "a second `@starting-style` keeps its rules",
      { top: { "@starting-style": { "@media print": 1 } }, "@starting-style": { inset: 2 } },
      "@starting-style { @media print { .c0 { top: 1px; } } } @media all { @starting-style { .c0 { inset: 2px; } } }",
    ],
    [
      "a container in a container follows its siblings",
      {
        "@container a (width)": { "@container b (width)": { top: 1 }, "@media print": { top: 2 } },
        "@supports (a: b)": { top: 3 },
      },
      "@supports (a: b) { .c0 { top: 3px; } } @container a (width) { @media print { .c0 { top: 2px; } } } @container a (width) { @container b (width) { .c0 { top: 1px; } } }",
    ],
    [
      "a variable spelt two ways keeps its order",
      { "--ink": 1, "var(--ink)": 2, $ink: 3 },
      ".c0 { --ink: 1; --ink: 2; --ink: 3; }",
    ],
    [
      "a joined layer keeps its place among the sublayers",
      { "@layer a": { top: 1, "@layer b": { top: 2 }, "@media print": { "@layer c": { top: 3 } } } },
      "@layer a; @layer a.b; @layer a; @layer a { @media print { @layer c; } } @layer a { .c0 { top: 1px; } } @layer a.b { .c0 { top: 2px; } } @layer a { @media print { @layer c { .c0 { top: 3px; } } } }",
    ],
    [
      "a layer in a nested container is named after its container's own",
      {
        "@container (width)": { "@layer a": { top: 1 }, "@container c (width)": { "@layer b": { left: 2 } } },
      },
      "@container (width) { @layer a; } @container (width) { @container c (width) { @layer b; } } @container (width) { @layer a { .c0 { top: 1px; } } } @container (width) { @container c (width) { @layer b { .c0 { left: 2px; } } } }",
    ],
    [
      "a layer under a property is declared where it stands, not where its conditions join",
      { top: { "@media (hover)": { "@layer a": { "@media (color)": 1 } } } },
      "@media (hover) { @layer a; } @media (hover) and (color) { @layer a; } @media (hover) and (color) { @layer a { .c0 { top: 1px; } } }",
    ],
    [
      "an entry `&` folds into its condition's rule, as in vanilla-extract, beside at-rules that could join",
      {
        "@media": {
          print: {
            inset: 1,
            top: 2,
            selectors: { "&": { inset: 3 } },
            "@supports": { "(a: b)": { "@media": { "(color)": { order: 1 } } } },
          },
        },
      },
      "@media print { .c0 { inset: 3px; top: 2px; } @supports (a: b) { @media (color) { .c0 { order: 1; } } } }",
    ],
    [
      "a layer's name may end in an escaped space",
      { "@layer a\\ ": { "@layer b": { top: 1 } }, "@layer c\\ ": {} },
      "@layer a\\ .b; @layer c\\ ; @layer a\\ .b { .c0 { top: 1px; } }",
    ],
    [
      "a no-break space is a letter",
      { "@layer a\u00a0": { top: 1 } },
      "@layer a\u00a0; @layer a\u00a0 { .c0 { top: 1px; } }",
    ],
    [
      "`_` after a nested name is never part of a variable's",
      { $ink: { Dark_: 1, Light_: [2, 3] } },
      ".c0 { --ink-dark: 1; --ink-light: 2 3; }",
    ],
    ["an escaped slash opens no comment in PostCSS", { top: 'a\\/* "\\/*"' }, '.c0 { top: a\\2f * "\\/*"; }'],
    ["a reference opens no comment", { "--a": "*", "--b": "/@--a" }, ".c0 { --a: *; --b: / *; }"],
    [
      "an escape swallows no space",
      { top_: ["\\31", "a"], "--a": "\\31", left: "@--a b" },
      ".c0 { --a: \\31; top: \\31  a; left: \\31  b; }",
    ],
    [
      "each line break in `content` is one escape",
      { content: "a\r\nb\fc" },
      '.c0 { content: "a\\a b\\a c"; }',
    ],
    [
      "`--url(` after an escaped `<` is a function",
      { '@supports (a: \\<!--url(b "c"))': { top: 1 } },
      '@supports (a: \\<!--url(b "c")) { .c0 { top: 1px; } }',
    ],
    [
      "`url(` after `<!--` is an address",
      { "@supports (a: <!--url($a))": { top: 1 } },
      "@supports (a: <!--url($a)) { .c0 { top: 1px; } }",
    ],
    [
      "`content` follows the `all` of an earlier rule",
      { _hover: { all: "unset" }, ":hover": { content: "a" } },
      '.c0:hover { all: unset; content : "a"; }',
    ],
    [
      "shorthands that the tables lack keep their order",
      { _hover: { "--x": 1 }, _focus: { columns: "a" }, ":hover": { columnWrap: "b" } },
      ".c0:focus { columns: a; } .c0:hover { --x: 1; column-wrap: b; }",
    ],
    [
      "a vendor's `constructor` is only an unknown property",
      { top: { _hover: 1, _focus: 2 }, WebkitConstructor: { _hover: 3 } },
      ".c0:hover { top: 1px; -webkit-constructor: 3px; } .c0:focus { top: 2px; }",
    ],
    [
      "at-rules in `selectors` stay nested where vanilla-extract's order decides",
      {
        "@media": { print: { top: 1, "@supports": { "(a: b)": { "@media": { "(color)": { top: 2 } } } } } },
        selectors: { "&": { "@media": { print: { top: 3 } } } },
      },
      "@media print { .c0 { top: 3px; } @supports (a: b) { @media (color) { .c0 { top: 2px; } } } }",
    ],
    [
      "a composition keeps `selectors` entries apart that differ by spaces",
      [
        { selectors: { "&:hover": { top: 1 }, "&:focus": { top: 2 } } },
        { selectors: { "&:hover ": { inset: 3 } } },
      ],
      ".c0:hover { top: 1px; } .c0:focus { top: 2px; } .c0:hover { inset: 3px; }",
    ],
    [
      "the `&` of a scope stands for each selector of a list",
      { "&:hover, &:active": { "@scope (nav) to (& li)": { top: 1 } } },
      "@scope (nav) to (.c0:hover li, .c0:active li) { .c0:hover, .c0:active { top: 1px; } }",
    ],
    [
      "and so it does under `selectors`, where vanilla-extract would paste the list",
      { selectors: { "&:hover, &:active": { "@scope": { "(nav) to (& li)": { top: 1 } } } } },
      "@scope (nav) to (:is(.c0:hover, .c0:active) li) { .c0:hover, .c0:active { top: 1px; } }",
    ],
    [
      "the spaces after a `selectors` entry are no combinator in a scope",
      { selectors: { "& ": { "@scope": { "(nav) to (&.on)": { top: 1 } } } } },
      "@scope (nav) to (:is(.c0 ).on) { .c0 { top: 1px; } }",
    ],
    [
      "a `selectors` entry with a combinator is not pasted into a compound of a scope",
      { selectors: { ".x &": { "@scope": { "(nav) to (div&, & li)": { top: 1 } } } } },
      "@scope (nav) to (div:is(.x .c0), .x .c0 li) { .x .c0 { top: 1px; } }",
    ],
    ["raw() replaces an earlier object's value", [{ top: 1 }, { top: raw("2px") }], ".c0 { top: 2px; }"],
    [
      "raw() stands beside a number whose unit depends on its place",
      { font_: [14, raw("serif")], flex_: [raw("1"), 1, 20] },
      ".c0 { font: 14px serif; flex: 1 1 20px; }",
    ],
    [
      "a scope that has to follow `@starting-style` keeps its bounds",
      { "@starting-style": { "p &": { top: 1, "@scope (nav) to (& li)": { top: 2 } } } },
      "@media all { @starting-style { p .c0 { top: 1px; } } } @media all { @scope (nav) to (p .c0 li) { @starting-style { p .c0 { top: 2px; } } } }",
    ],
    [
      "and so it does around a second `@starting-style`, which says nothing more",
      {
        "@starting-style": {
          selectors: {
            "&:hover": { top: 1, "@scope": { "(nav) to (& li)": { "@starting-style": { top: 2 } } } },
          },
        },
      },
      "@media all { @starting-style { .c0:hover { top: 1px; } } } @media all { @scope (nav) to (.c0:hover li) { @starting-style { .c0:hover { top: 2px; } } } }",
    ],
  ])("%s", (_, written, expected) => {
    expect(oneLine(compile(() => css(written)))).toBe(expected);
  });
});

describe("a global rule", () => {
  test.each([
    [
      "an at-rule as the selector holds selectors",
      ["@media print", { a: { top: 1 } }],
      "@media print { a { top: 1px; } }",
    ],
    ["a no-break space is a selector", [{ "\u00a0": { top: 1 } }], "\u00a0 { top: 1px; }"],
    [
      "and so it is in an ordered list",
      [[{ "a\u00a0": { "@layer b\u00a0": { top: 1 } }, "@layer": "c\\ " }]],
      "a\u00a0 { @layer b\u00a0 { top: 1px; } } @layer c\\ ;",
    ],
  ])("%s", (_, written, expected) => {
    expect(oneLine(printWithMenthol(run(() => globalCss(...written))))).toBe(expected);
  });
});

test("raw() is the syntax of a registered property", () => {
  const descriptors = { syntax: raw('"<length>"'), inherits: false, initialValue: 2 };
  expect(oneLine(printWithMenthol(run(() => globalCss([{ "@property --a": descriptors }]))))).toBe(
    '@property --a { syntax: "<length>"; inherits: false; initial-value: 2px; }',
  );
});

describe("refused", () => {
  const circular: Record<string, unknown> = {};
  circular.unknown = circular;

  test.each([
    ["a key of every object, in kebab-case", () => css({ "to-string": 1 }), /not a property's name/],
    ["a symbol over an earlier value", () => css([{ top: 1 }, { top: [Symbol()] }]), /a symbol/],
    ["a bare object beside a font's size", () => css({ font_: [1, Object.create(null)] }), /an object/],
    ["a scope with a blank bound", () => css({ "@scope (a) to ( )": { top: 1 } }), /not a scope/],
    ["a control character", () => css({ top: "a\0" }), /control character/],
    ["a variable that would make an at-keyword", () => css({ "--a": "@$b" }), /whole term/],
    ["an empty variable as a property's value", () => css({ "--a": "", top: "@--a" }), /is empty/],
    ["a variable's block as a property's value", () => css({ "--a": "{a}", top: "@--a" }), /holds a block/],
    ["a selector that could open a comment", () => css({ "/&": { top: 1 } }), /holds a `\/`/],
    [
      "a selector that could open an address",
      () => globalCss("url", { "&(a)": { top: 1 } }),
      /not valid CSS/,
    ],
    [
      "a comment that joins two names",
      () => css({ "&:is(u/**/rl(a))": { top: 1 } }),
      /comment inside a name/,
    ],
    ["an at-rule inside a selector", () => globalCss("@page", { "a &": { top: 1 } }), /is an at-rule/],
    ["a circular value in vanilla-extract's style()", () => style(circular), /nested too deeply/],
    ["an object as its `content`", () => style({ content: Object.create(null) }), /takes text/],
  ])("%s", (_, body, message) => {
    const print = () => printWithMenthol(run(body));
    expect(print).toThrow(StyleError);
    expect(print).toThrow(message);
  });
});

test("variables with a hundred themes each share a rule for each theme", () => {
  const themed = object(3, (i) => [`$v${i}`, object(100, (theme) => [`.t${theme} &`, theme])]);
  expect(compile(() => css(themed)).match(/\{/g)).toHaveLength(100);
});

test("a scope that is spelt two ways holds both of its places, as in vanilla-extract", () => {
  const sheet = compile(() => {
    const first = style({
      get "@scope"() {
        return { [`(${first})`]: {}, "(b)": {}, "(&)": {} };
      },
    });
    style({ "@scope": { "(b)": {}, [`(${first})`]: { top: 1 } }, "@layer": { a: { top: 2 } } });
  });
  expect(oneLine(sheet)).toBe("@layer a; @layer a { .c1 { top: 2px; } } @scope (.c0) { .c1 { top: 1px; } }");
});
