import { describe, expect, test } from "vitest";
import { compileModule } from "../fixtures/compile-module.ts";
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
  expect(notes.filter(({ message }) => message.startsWith("Left out"))).toEqual([]);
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
    [
      "a, ::marker { top: 0; &.b { top: 1px } @media print { top: 2px; i { top: 3px } } top: 4px }",
      `a, ::marker { top: 0 } a { &.b { top: 1px } } a, ::marker { @media print { top: 2px } }
       @media print { a { & i { top: 3px } } } a, ::marker { top: 4px }`.replace(/\s+/g, " "),
    ],
    [
      "@value gap: 1px; :global(.a) :local .b { top: gap; animation: global(c) } :global { .d { top: 0 } }",
      ".a .b { top: 1px; animation: c } .d { top: 0 }",
    ],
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
  ["a { $gap: 1px }", /a `\$` variable is Sass/],
  ["a { top: -$gap }", /a `\$` variable is Sass/],
  ["a { color: fade(@ink, 60%) }", /an `@` variable is Less/],
  ["@ink: teal;", /an `@` variable is Less/],
  ["@include reset;", /this at-rule is Sass/],
  ["%base { top: 0 }", /placeholder is Sass/],
  [".round() { top: 0 }", /a mixin is Less/],
  ["// links\na { top: 0 }", /`\/\/` comment is Sass or Less/],
  ["a { composes: b }", /--scoped/],
  [':import("./b.css") { x: y }', /convert that file too/],
  ["a { :export { b: c } }", /outside all rules/],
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
      'export const a = css({ globals: { "& svg": { top: 2 } } }); export const b = css({ top: 0, [`${a}:hover &`]: { top: 1 } });',
    ],
    [
      ".a, .a > p { top: 0 } @media print { .a .b + i { top: 1px } } p { top: 2px }",
      'export const a = css({ top: 0, globals: { "& > p": { top: 0 } } }); export const b = css({ "@media print": { globals: { [`${a} & + i`]: { top: 1 } } } }); globalCss([{ p: { top: 2 } }]);',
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

describe("CSS Modules", () => {
  test.each([
    [
      ":export { railWidth: 240px; rail: #FFF } .rail { top: 0 }",
      'export const railWidth = "240px"; export const railValue = "#FFF"; export const rail = css({ top: 0 });',
    ],
    [
      `@value gap: 4px; @value wide calc(gap * 2); @value Small: (max-width: wide);
       @media Small { .a { margin: gap var(--gap); content: "gap" } }`,
      `export const gap = "4px"; export const wide = "calc(4px * 2)"; export const Small = "(max-width: calc(4px * 2))";
       export const a = css({ "@media (max-width: calc(4px * 2))": { margin: "4px $gap", content: '"gap"' } });`,
    ],
    [
      ":global { .a { top: 0; &.b :local(.c) { top: 1px } } @keyframes k { to { top: 0 } } }",
      'export const c = css({ ".a.b &": { top: 1 } }); globalCss([{ ".a": { top: 0 }, "@keyframes k": { to: { top: 0 } } }]);',
    ],
    [
      ".a :global { .b .c { top: 0 } } .d { :global { &.e { top: 1px } } }",
      'export const a = css({ globals: { "& .b .c": { top: 0 } } }); export const d = css({ "&.e": { top: 1 } });',
    ],
    [
      "@keyframes :local(k) { to { top: 0 } } .a { animation: global(k) 1s, local(k) 2s; composes: global(b) }",
      'export const k = keyframes({ to: { top: 0 } }); export const a = css(["b", { animation: `k 1s, ${k} 2s` }]);',
    ],
    [
      ".panel { top: 0; &-head { top: 1px; &__icon:hover { top: 2px } } @media print { &--big { top: 3px } } }",
      `export const panel = css({ top: 0 }); export const panelHead = css({ top: 1 });
       export const panelHead__icon = css({ _hover: { top: 2 } }); export const panelBig = css({ "@media print": { top: 3 } });`,
    ],
  ])("%s", async (css, expected) => {
    expect(await bodyOf(css, true)).toBe(expected.replace(/\s+/g, " "));
    expect((await convert(css, { scoped: true })).notes).toEqual([]);
  });

  test("a value of another file is reported, and so is each use of it", async () => {
    const css = `@value ink, a as small from "./b.css";
      @value line: 1px solid ink;
      .a { top: 0; border: line }
      @media small { .a { top: 1px } }
      .a[id] { &-b { top: 2px } }`;
    const { notes } = await convert(css, { scoped: true });
    expect(notes.map(({ line, message }) => `${line} ${message.split("`: ")[1]}`)).toEqual([
      "1 convert that file too, then import the constant from it.",
      "2 `ink` is a value from another file.",
      "3 `ink` is a value from another file.",
      "4 `small` is a value from another file.",
      "5 the selector around it does not end in a name that could take the suffix.",
    ]);
  });

  test("values cannot grow without bounds", async () => {
    const css = Array.from({ length: 40 }, (_, i) => `@value v${i + 1}: v${i} v${i};`).join("\n");
    await expect(convert(css)).rejects.toThrow("grow past the limit");
  });
});

describe("comments", () => {
  const css = `/* The card */
.a { /* on a page */
  top: 1px; /* clears the rule */
  /* as wide */
  left: /* in a value */ 2px;
  /* the last word */
}
/*! Card 1.0
 *  MIT */
/* Pointed at */
.a:hover { top: 0 }
/** @license Other */
/* The end */`;
  const head = "/*! Card 1.0\n *  MIT */\n\n/*!* @license Other */\n";
  const inner = "// clears the rule top: 1, // as wide // in a value left: 2,";

  test.each([
    [
      false,
      `globalCss([{ // The card // on a page ".a": { ${inner} // the last word }, // Pointed at ".a:hover": { top: 0 }, // The end }]);`,
    ],
    [
      true,
      `// The card // on a page export const a = css({ ${inner} // Pointed at _hover: { top: 0 }, // the last word }); // The end`,
    ],
  ])("each stays with its own, and a licence leads (scoped: %s)", async (scoped, expected) => {
    const { code } = await convert(css, { scoped });
    expect(code.slice(0, head.length)).toBe(head);
    const body = code.slice(code.indexOf('"menthol";') + '"menthol";'.length);
    expect(squeeze(body).replace("[ {", "[{").replace("}, ]", "}]")).toBe(expected);
  });
});

test.each([
  ["a {\n  // the usual colour\n  color: teal;\n}", "A `//` comment is Sass or Less", 2],
  ["a { top: 0 }\n$gap: 4px;", "A `$` variable is Sass", 2],
  ["a {\n  .round();\n}", "A mixin is Less", 2],
  ["a { top: 0 }\n.b-#{$name} { top: 0 }", "`#{...}` is Sass", 2],
])("%j is an error that names the language", async (css, message, line) => {
  await expect(convert(css)).rejects.toMatchObject({ message: expect.stringContaining(message), line });
});

test("a stylesheet with no rules is reported, and keeps its comments", async () => {
  expect(await convert("/* Later */", { scoped: true })).toEqual({
    code: "export {};\n\n// Later\n",
    notes: [{ line: 1, message: "The stylesheet has no rules." }],
  });
});

test.each([false, true])("what was dead in the source is kept, and reported (scoped: %s)", async (scoped) => {
  const css = `.a { align-items: centre; top: 1vh; top: 1banana; font-family: A; font-family: serif;
      &:focus-visble { width: calc(100%-8px) } }
    @media (min-width: 700) { :global(.b)::before:hover { top: 0 } }
    @font-face { font-weight: 100 900; font-display: swop }
    @property --a { syntax: "<length>"; inherits: false; initial-value: red }
    @keyframes k { from { top: ; } }
    @supports (display: flexx) { .a { display: flexx } }`;
  const { code, notes } = await convert(css, { scoped });
  expect(
    notes.map(({ line, message }) => `${line} ${/\[(.*)\]\n|$/.exec(message)[1] ?? "left out"}`),
  ).toEqual([
    "1 invalid-value",
    "2 unknown-pseudo",
    "2 invalid-math",
    "3 invalid-query",
    "3 dead-selector",
    "4 invalid-value",
    "5 invalid-at-rule",
    "6 left out",
  ]);
  expect(notes[0].message).toContain("Did you mean `center`?");
  expect(code).toContain('"centre"');
});
