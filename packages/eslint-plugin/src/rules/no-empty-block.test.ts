import { expect, test } from "vitest";
import { rule, VANILLA } from "../fixtures/lint.ts";

const { problems, fixed, suggested } = rule("no-empty-block");

test.each([
  ["css({ _hover: {}, top: 1, color: {} })", "css({ top: 1 })"],
  ["css({top: 1, _hover: {}, _focus: {}})", "css({top: 1})"],
  ["css({ top: 1, _hover: {}, })", "css({ top: 1, })"],
  ["css({ top: 1, /* why */ _hover: {} })", "css({ top: 1 /* why */ })"],
  ["css({\n  top: 1, // why\n  _hover: {},\n  _focus: {}\n})", "css({\n  top: 1 // why\n})"],
  ["css({\n  top: 1,\n  _hover: { _focus: {} },\n  vars: {}, // why\n})", "css({\n  top: 1,\n  // why\n})"],
  ['css({\r\n  "@media": {},\r\n  top: 1,\r\n})', "css({\r\n  top: 1,\r\n})"],
])("fixes %j", (code, expected) => {
  expect(fixed(`export const a = ${code}`)).toBe(`export const a = ${expected}`);
});

test.each([
  ['css({ "@media print": {}, top: 1 })', "css({ top: 1 })"],
  ["css([{ _hover: {} }, other])", "css([{ }, other])"],
  ["const a = css({});\nf();", "f();"],
  ['globalCss("a", {});\nf();', "f();"],
])("only suggests for %j", (code, expected) => {
  expect(fixed(code)).toBe(code);
  expect(suggested(code)).toEqual([expected]);
});

test("only suggests for a selector of vanilla-extract, where it holds a place", () => {
  const code = 'css({ ":hover": {}, top: 1 })';
  expect(rule("no-empty-block", undefined, { head: VANILLA }).suggested(code)).toEqual(["css({ top: 1 })"]);
});

test.each([
  ['css({ "@layer": {}, top: 1, "@layer": { b: {} } })', 'css({ top: 1, "@layer": { b: {} } })'],
  ["css({ margin: {}, marginTop: 1, ...mixin })", "css({ marginTop: 1, ...mixin })"],
])("only suggests where a later key could take the place: %s", (code, suggestion) => {
  expect(rule("no-empty-block").suggested(code)).toEqual([suggestion]);
});

test.each([
  "export const a = css({})",
  "const a = css({}); export { a }",
  "const a = css([]); globalCss(`${a} b`, { top: 1 })",
  "export default css({})",
  "cssVariant({ a: {} }); recipe({ base: {}, variants: { a: { b: {} } } })",
  'css({ "@layer a": {}, "@layer": { b: {} } })',
  "css({ ...mixin, _hover: {} })",
  "css({ _hover: { /* later */ } })",
  "keyframes({ from: {} })",
])("leaves %s", (code) => {
  expect(problems(code)).toEqual([]);
});
