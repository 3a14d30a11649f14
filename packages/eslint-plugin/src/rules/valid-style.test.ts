import { describe, expect, test } from "vitest";
import { rule, VANILLA } from "../fixtures/lint.ts";

const { problems, marked, suggested } = rule("valid-style");

test("gives the compiler's message on the key, and its suggestion", () => {
  const code = "css({ color: { base: 'teal', hover: 'navy' } })";
  expect(problems(code)).toEqual([
    ["hover", "`hover` is not a condition or a nested property of `color`. Did you mean `_hover`?"],
  ]);
  expect(suggested(code)).toEqual(["css({ color: { base: 'teal', _hover: 'navy' } })"]);
});

test.each([
  ["css({ '@meida print': {} })", "css({ '@media print': {} })"],
  ["css({ media: { print: {} } })", 'css({ "@media": { print: {} } })'],
  ["css({ _hovr })", "css({ _hover: _hovr })"],
])("suggests for %s", (code, expected) => {
  expect(suggested(code)).toEqual([expected]);
});

test.each([
  ['css({ _hovr: {}, top: "1; 2", transitionDuration: 2 })', "_hovr", "top", "transitionDuration"],
  ['css({ width: 1, height: "@widht" })', "height"],
  ['css({ width: size, height: "@widht" })', "height"],
  ['css({ top: [1, true, "$"] })', "true", '"$"'],
  ['css([base, { "& svg": { top: 1 } }])', '"& svg"'],
  ["css({ ...mixin, _hovr: other, color })", "_hovr"],
  ["css({ [`${x} &`]: { _hovr: {} }, [query]: { top: 1, _focs: {} } })", "_hovr", "_focs"],
  ['css({ "@media": { [wide]: { svg: { fill: "red" } } } })', "svg"],
  ["css({ [`@meida ${wide}`]: {} })", "`@meida ${wide}`"],
  ["const b = css({}); css({ [`& ${b}`]: {} })", "`& ${b}`"],
  ["css(a ? { _hovr: {} } : { ...(b && { _focs: {} }) })", "_hovr", "_focs"],
  ["const shared = { _hovr: {} }; css(shared); css([shared])", "_hovr"],
  ['css({ get selectors() { return { "& a": {} }; } })', '"& a"'],
  ['css({ animationName: { to: { top: "1!" } } })', "top"],
  ['css({ top: raw("1; 2") })', "top"],
  ['cssVariant({ solid: { "%gost &": {} }, ghost: {} })', '"%gost &"'],
  ["cssVariant(data, (size) => { return { _hovr: { gap: size } }; })", "_hovr"],
  ['globalCss("a >", mixin)', '"a >"'],
  ['globalCss("a", { b: { top: 1 } })', "b"],
  ['globalCss({ "@layer a": { top: 1 } })', "top"],
  ['globalCss([{ a: {}, "@import": "url(a.css)", "@pge": {} }])', '"@import"', '"@pge"'],
  ["keyframes({ half: {}, to: { _hover: {} } })", "half", "_hover"],
  ["fontFace({ fontWeight: 400 })", "{ fontWeight: 400 }"],
  ['fontFace({ src: "local(a)", fontFamily: "a" })', "fontFamily"],
  [
    "recipe({ base: { _a: {} }, variants: { s: { l: [{ _b: {} }] } }, compoundVariants: [{ style: { _c: {} } }] })",
    "_a",
    "_b",
    "_c",
  ],
  ['slotRecipe({ slots: ["root", "icon"], base: { icon: { "%root &": {}, "%rot &": {} } } })', '"%rot &"'],
  ['createCss({ conditions: { md: "@media print" } }).css({ _md: { _mdd: {} } })', "_mdd"],
])("reports %s", (code, ...expected) => {
  expect(marked(code)).toEqual(expected);
});

test.each([
  'css({ ...mixin, height: "@width" })',
  'css([mixin, { height: "@width" }])',
  'css({ [name]: 1, height: "@width" })',
  'css({ padding: sides, top: "@paddingTop" })',
  'css({ _hover: mixin, color: { _hover: "@fill" } })',
  "css({ [`${a} ${b}`]: { top: 1 }, selectors: { [self]: {}, [`${a} &`]: mixin } })",
  "const a = css({ get selectors() { return { [`${a} + ${a}`]: { top: 1 } }; } })",
  "const on = css({}); css({ [`&${on}`]: { top: 1 } })",
  "const tint = createVar(); css({ [tint]: { base: 1, _hover: 2 }, vars: { [tint]: 1, [other]: 2, ...more } })",
  "css({ [name]: { base: 1, _hover: 2 }, top: { [wide]: 1 }, left: `${a}(` })",
  'css({ "@layer": { [reset]: {} }, "@scope": { [`(${a})`]: {} }, [`@container ${name} (width > 0)`]: {} })',
  "css({ fontFamily: { ...face, fontWeight: 400 }, animationName: { [`${n}%`]: { top: 1 } } })",
  "css({ animationName: { [step]: { top: 1 } }, transitionDuration: time })",
  'css({ animationName: { to: { top: 1 } }, fontFamily: { src: "local(a)" } })',
  'css({ content: raw("$"), "--a": raw(text), top: raw("@x") })',
  'cssVariant({ ...more, a: { "%b &": {} } })',
  'cssVariant(data, () => ({ "%b &": {} }))',
  "cssVariant({ a: { size: { x: 1 } } }, toStyle)",
  "fontFace({ ...face, fontWeight: 400 }); fontFace([face, { src }]); keyframes({ [`${n}%`]: frame, ...more })",
  'globalFontFace("a", { src: "local(a)" })',
  'globalCss(`${a} b`, { "& c": {} }); globalCss({ [query]: { a: { top: 1 } }, [`${a} b`]: { top: 1 } })',
  'globalCss([{ "@import": [address, "url(a.css)"], "@layer": [reset, "base"] }, more, { "@font-face": { fontFamily: "a", src }, [`@keyframes ${name}`]: { to: { top: 1 } }, "@page": { margin: 1 } }])',
  'recipe({ variants: { a: { b: "class" } }, defaultVariants: { a: "b" }, responsive: { md: "(width > 0)" } })',
  'const s = createCss({ conditions: { md: "@media print" }, utils: { box } }); s.css({ _md: { box: { w: 1 } }, top: "@width", color: "$gray.light" }); s.globalCss({ _md: { a: { top: 1 } } })',
  "createCss(options).css({ _md: { box: { w: 1 } }, top: { _lg: 1 } })",
  "const a = { _hover: a, ...a }; css(a); cssVariant({ ...b }); const b = { ...b }",
])("accepts %s", (code) => {
  expect(problems(code)).toEqual([]);
});

describe("in a call of vanilla-extract", () => {
  const vanilla = rule("valid-style", undefined, { head: VANILLA });

  test.each([
    [
      'css({ _hover: {}, $a: 1, margin_: [1], padding: { Top: 1 }, top: "$a", left: "1px!" })',
      "_hover",
      "$a",
      "margin_",
      "padding",
      '"$a"',
      '"1px!"',
    ],
    [
      'css({ selectors: { "& svg": {} }, "@media": { "min-width: 1px": {} } })',
      '"& svg"',
      '"min-width: 1px"',
    ],
    ['globalCss("a", { ":hover": {} })', '":hover"'],
  ])("reports %s", (code, ...expected) => {
    expect(vanilla.marked(code)).toEqual(expected);
  });

  test("accepts what it turns into valid CSS", () => {
    const code =
      'css({ "&:hover": {}, svg: { top: 0 }, content: "$a!", top: "0 !important", vars: { "--a": "" }, ":hover": 0 })';
    expect(vanilla.problems(code)).toEqual([]);
  });
});
