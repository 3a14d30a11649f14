import { runStyleModule } from "@menthol/test-kit/style-module";
import { expect, test } from "vitest";
import { css, globalCss, raw } from "./index.ts";

const run = (body) => runStyleModule(() => ({ a: body() ?? "" })).css;

test("vanilla-extract's emitter says what is needed", () => {
  expect(() => run(() => globalCss([{ a: { top: 1 } }]))).toThrow(/card\.css\.ts: .*Menthol's plugins/s);
});

test.each([
  [[{ a: { top: 1 }, "@import": "url(a.css)" }], /In `\[0\] › "@import"`: browsers ignore/],
  [[{ "@import": "url(a.css); a { top: 0 }" }], /would end its `@import` rule/],
  [[{ "@import url(a.css)": true }], /takes its text as the value/],
  [[{ "@pgae": {} }], /Did you mean `@page`/],
  [[{ "@property": {} }], /incomplete/],
  [[{ "@layer a, b": {} }], /one layer/],
  [[{ "@media print": { top: 1 } }], /has no style object/],
  [[{ "@page": { _hover: {} } }], /cannot hold a selector/],
  [[{ a: { top: raw("0; left: 0") } }], /would end its declaration/],
  [["a"], /an object of rules/],
])("%j is refused", (rules, message) => expect(() => run(() => globalCss(rules))).toThrow(message));

test("raw() keeps sigils, and is no string", () => {
  expect(run(() => css({ "--a": raw("$b @c!") }))).toContain("--a: $b @c !important;");
  expect(() => `${raw("$b")}`).toThrow(/whole value/);
});
