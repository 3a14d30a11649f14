import { expect, test } from "vitest";
import { rule } from "../fixtures/lint.ts";

const { problems, fixed, suggested } = rule("property-order");

test("names the first property that is out of place", () => {
  expect(problems("css({ top: 1, color: 'red', left: 1 })")).toEqual([
    ["color", "`color` should come before `top`."],
  ]);
});

test.each([
  [
    'css({ top: 1, "z-index": 1, WebkitMask: a, $b: 1, $a: 1 })',
    'css({ $b: 1, $a: 1, WebkitMask: a, top: 1, "z-index": 1 })',
  ],
  ["css({ paddingTop: 1, padding: 0, color })", "css({ color, paddingTop: 1, padding: 0 })"],
  [
    "css({ top, left, ...a, width, color, _hover: { top, left }, all })",
    "css({ left, top, ...a, color, width, _hover: { left, top }, all })",
  ],
  [
    "css({ top: { _hover: 1, base: 0 }, padding: { Top, Left } })",
    "css({ padding: { Left, Top }, top: { _hover: 1, base: 0 } })",
  ],
  [
    'css({ top: { "@media print": 1 }, left: { "@media print": 1 } })',
    'css({ left: { "@media print": 1 }, top: { "@media print": 1 } })',
  ],
  [
    "css({ container, contain, columnGap, columnCount })",
    "css({ columnCount, columnGap, contain, container })",
  ],
  ["css({ top: f(), left: 1 })", "css({ left: 1, top: f() })"],
  ["fontFace({ fontWeight, src, fontDisplay })", "fontFace({ src, fontDisplay, fontWeight })"],
  ["css({ fontFamily: { fontWeight, src } })", "css({ fontFamily: { src, fontWeight } })"],
  ["keyframes({ to: { top, left }, from: {} })", "keyframes({ to: { left, top }, from: {} })"],
  [
    'globalCss([{ top: { top, left }, left: {}, "@font-face": { fontFamily, src } }])',
    'globalCss([{ top: { left, top }, left: {}, "@font-face": { src, fontFamily } }])',
  ],
])("sorts %s", (code, expected) => {
  expect(fixed(code)).toBe(expected);
});

test.each([
  "css({ marginLeft, marginInline })",
  "css({ width, inlineSize })",
  "css({ top, inset })",
  "css({ lineHeight, font })",
  "css({ rule, columnRuleColor })",
  "css({ transform, WebkitTransform })",
  "css({ top, [name]: 1, left, brandNew: 1, color })",
  "css({ top: { ...a }, left })",
  'css({ top: { "@media a": 1 }, left: { "@media b": 1 } })',
  'css({ _hover: {}, _focus: {}, "@media": { b: {}, a: {} } })',
  "cssVariant({ top: {}, left: {} }); globalCss({ top: {}, left: {} })",
  "createCss({ utils: { size } }).css({ width, size, height })",
  'globalCss([{ mask: { top }, filter: { top }, "@media print": [{ marker: {}, clipPath: {} }] }, { a: {} }])',
  'globalCss([{ a: { top, "& i": { top }, "& b": { top } }, "@keyframes k": { to: { top }, from: { top } } }])',
  "globalCss({ mask: { top }, filter: { top } })",
])("leaves %s", (code) => {
  expect(problems(code)).toEqual([]);
});

test.each([
  ["css({ top: f(), left: g() })", "css({ left: g(), top: f() })"],
  ["let n = 0; css({ top: n++, left: n })", "let n = 0; css({ left: n, top: n++ })"],
  ["const a = { top, left }; css(a)", "const a = { left, top }; css(a)"],
])("only suggests for %s", (code, expected) => {
  expect(fixed(code)).toBe(code);
  expect(suggested(code)).toEqual([expected]);
});

test.each([
  [
    "css({ // all\n  // above\n  top: 1, // after\n  /* before */ left: 2 /* inside */,\n  color: 3 // last\n})",
    "css({ // all\n  color: 3, // last\n  /* before */ left: 2 /* inside */,\n  // above\n  top: 1 // after\n})",
  ],
  ["css({ top: 1, // after\n left: 2 })", "css({ left: 2,\n top: 1 // after\n  })"],
  ["css({ top: 1,\n// above\nleft: 2 })", "css({ \n// above\nleft: 2,\ntop: 1 })"],
])("keeps comments with their lines, whatever the line ending: %j", (code, expected) => {
  expect(fixed(code)).toBe(expected);
  expect(fixed(code.replaceAll("\n", "\r\n"))).toBe(expected.replaceAll("\n", "\r\n"));
});

test.each([
  ["concentric", "position, display, marginTop, marginBottom, borderTop, padding, width, color"],
  [
    [["width", "color"], "margin*", "margin-top"],
    "width, color, marginBottom, marginTop, borderTop, display, padding, position",
  ],
])("sorts by %j", (order, expected) => {
  const code = "css({ borderTop, color, display, marginBottom, marginTop, padding, position, width })";
  expect(rule("property-order", { order }).fixed(code)).toBe(`css({ ${expected} })`);
});

test("a key that is written again stays in its place", () => {
  const code = 'css({ margin: { "@media print": 0 }, inset: 0, inset: { "@media screen": 0 } })';
  expect(rule("property-order").problems(code)).toEqual([]);
});
