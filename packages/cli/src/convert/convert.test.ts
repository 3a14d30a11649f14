import { describe, expect, test } from "vitest";
import { compileModule } from "../../test/compile-module.ts";
import { convert } from "./convert.ts";

const squeeze = (text) => text.replace(/\s+/g, " ").replace(/;? \}/g, " }").trim();

async function bodyOf(css, scoped = false) {
  const { code } = await convert(css, { scoped });
  return code
    .replace(/^import .*/, "")
    .replace(/\s+/g, " ")
    .replace(/, ([\]}])/g, " $1")
    .replace(/\[ /g, "[")
    .replace(/ \]/g, "]")
    .trim();
}

async function roundTrip(css, scoped = false) {
  const { code, notes } = await convert(css, { scoped, from: "@menthol/css" });
  expect(notes).toEqual([]);
  return squeeze(await compileModule(code));
}

describe("global rules come back as they were", () => {
  test.each([
    "a { top: 1px } @media print { a { top: 2px } } a { top: 3px }",
    'a { top: 1vh; top: 1dvh; --Odd_name: 2; content: "x"; all: unset }',
    "a { color: red !important; &:hover { top: 0 } @media (width > 1px) { & > b { top: 0 } } }",
    "@layer a, b; @import url(https://example.com/a.css) layer(a); @layer b { a { top: 0 } } @layer { b { top: 0 } } @layer c { }",
    "@container card (width > 1px) { @supports (gap: 1px) { a { top: 0 } } } @scope (.a) to (.b) { img { top: 0 } }",
    "@keyframes a { 0% { top: 0 } to { top: 1px } 0% { left: 0 } } @-webkit-keyframes a { }",
    '@font-face { font-family: "A"; src: url(/a.eot); src: url(/a.woff), url(/b.woff); font-weight: 400 }',
    '@property --a { syntax: "<length>"; inherits: false; initial-value: 4px }',
    '@page :first { margin: 8px; @top-center { content: "x" } } @counter-style a { system: cyclic; symbols: "*" } @view-transition { navigation: auto }',
    '.sm\\:w-1\\/2, [href$=".pdf"], [title="Q&A"] { content: "\\f101 $5 @noon!"; --a: $b @c; --d: { e: f }; background: url(/a@2x.png) }',
    "a { margin: calc(-1 * var(--gap)) var(--a, var(--b, 1px)); width: 0px; transition-delay: 0; --on: ; --n: 1.0 }",
    "a { content: \"`${b}`\"; font-family: '\\'' }",
  ])("%s", async (css) => expect(await roundTrip(css)).toBe(squeeze(css)));

  test.each([
    [
      "a { padding: 1px; padding-top: 2px; padding: 3px }",
      "a { padding: 1px; padding-top: 2px } a { padding: 3px }",
    ],
    ["a { @media print { top: 1px } top: 2px }", "a { @media print { top: 1px } } a { top: 2px }"],
    ["a { b, > i, :hover { top: 0 } }", "a { & b, & > i, & :hover { top: 0 } }"],
    ["@scope (a) { top: 0 }", "@scope (a) { :where(:scope) { top: 0 } }"],
  ])("%s, with the same cascade", async (css, expected) => expect(await roundTrip(css)).toBe(expected));
});

test("the module is idiomatic and formatted", async () => {
  const css =
    "/* Links */ a { --link-color: teal; margin-top: 8px; color: var(--link-color) !important; &::after { z-index: 2 } }";
  expect((await convert(css)).code).toBe(`import { globalCss } from "menthol";

globalCss([
  {
    // Links
    a: {
      $linkColor: "teal",
      marginTop: 8,
      color: "$linkColor!",
      __after: { zIndex: 2 },
    },
  },
]);
`);
});

test.each([
  [
    "minified",
    "a>b,.c:hover{margin:0 4px;color:rgb(0,0,0)!important}@media(min-width:1px)and (hover){a{top:0}}",
  ],
  [
    "in capitals",
    "A > B, .c:HOVER { MARGIN: 0 4PX; COLOR: RGB(0, 0, 0) !IMPORTANT } @MEDIA (MIN-WIDTH: 1PX) AND (HOVER) { A { TOP: 0 } }",
  ],
  [
    "with CRLF and @charset",
    '@charset "utf-8";\r\na > b,\r\n.c:hover {\r\n margin: 0\r\n 4px; color: rgb( 0, 0, 0 ) ! important }\r\n@media (min-width: 1px) and (hover) { a { top: 0 } }',
  ],
])("a stylesheet %s converts like a clean one", async (_, css) => {
  const clean =
    "a > b, .c:hover { margin: 0 4px; color: rgb(0, 0, 0) !important } @media (min-width: 1px) and (hover) { a { top: 0 } }";
  expect(await convert(css)).toEqual(await convert(clean));
});

test.each([
  ["@tailwind base;", /not an at-rule/],
  ["a { *zoom: 1 }", /not a property's name/],
  ["a { $gap: 1px }", /not a property's name/],
  ["a { color: ; }", /empty/],
  ["a { &-large { top: 0 } }", /suffix/],
  ["@keyframes a { to { top: 0 !important } }", /ignore/],
  ["@import url(late.css);", /after other rules/],
  ["@media screen\\9 { a { top: 0 } }", /not a media type/],
])("%s is reported with its line", async (css, reason) => {
  const { code, notes } = await convert(`b { top: 0 }\n${css}`);
  expect(notes).toEqual([{ line: 2, message: expect.stringMatching(reason) }]);
  expect(code).toContain("// Left out from line 2:");
});

describe("scoped", () => {
  test.each([
    [
      ".nav-link { --gap: 1px; top: 0 } .nav-link:hover { top: 1px } @media print { .nav-link { top: 2px } }",
      'export const navLink = css({ $gap: "1px", top: 0, _hover: { top: 1 }, "@media print": { top: 2 } });',
    ],
    [
      ".b { top: 0 } .a:hover .b { top: 1px } .a svg { top: 2px }",
      "export const a = css({}); export const b = css({ top: 0, [`${a}:hover &`]: { top: 1 } }); globalCss([{ [`${a} svg`]: { top: 2 } }]);",
    ],
    [
      ":global(.dark) .a, :global .x .y :local(.a) { top: 0 } .default { composes: a; composes: plain from global }",
      'export const a = css({ ".dark &, .x .y &": { top: 0 } }); export const defaultClass = css([a, "plain", {}]);',
    ],
    [
      "@keyframes spin { to { top: 0 } } .spin { animation: spin 1s }",
      "export const spinAnimation = keyframes({ to: { top: 0 } }); export const spin = css({ animation: `${spinAnimation} 1s` });",
    ],
    [".a { text-align: -moz-center }", 'export const a = css({ textAlign: raw("-moz-center") });'],
  ])("%s", async (css, expected) => expect(await bodyOf(css, true)).toBe(expected));

  test.each([
    ".a { top: 0 } @media print { .a { top: 1px } } .b { top: 2px }",
    ".a { top: 0 } .b { top: 1px } .a { top: 2px }",
    "@media print { .a { top: 1px } } .a { top: 2px }",
    ".a .b { top: 0 } .b .a { top: 1px }",
  ])("%s keeps its cascade", async (css) => expect(await roundTrip(css, true)).toBe(css));

  test("layers keep their order", async () => {
    const css = await roundTrip(
      ".b { left: 0 } @layer x { .a { top: 0 } } @layer y { .b { top: 1px } }",
      true,
    );
    expect(css).toMatch(/^@layer x, y;/);
  });

  test("composing from another file is reported", async () => {
    const { notes } = await convert('.a {\n composes: b from "./b.css" }', { scoped: true });
    expect(notes).toEqual([{ line: 2, message: expect.stringContaining("convert that file too") }]);
  });
});

test("a class next to `&` keeps its dot, whatever the names are like", async () => {
  const css = "@layer y { p { @layer x { top: 0 } } .a .a { &.c { top: 1px } } }";
  const { code } = await convert(css, { scoped: true, from: "@menthol/css" });
  expect(code).toContain("`&.${c}`");
  expect(await compileModule(code)).toContain("&.c {");
});
