import { expect, test } from "vitest";
import { checkStyles } from "./output.ts";

const page = (exported) => `document.body.dataset.classes = JSON.stringify(${JSON.stringify(exported)})`;
const css = String.raw`.a{order:1}@media print{.hover\:b:hover{order:2}}.c{order:2}`;

test("rules count through at-rules, escapes and nested exports", () => {
  const js = page([{ root: "reset a", size: { xs: "hover:b" } }]);
  expect(() => checkStyles({ css, js }, { order: 2 })).not.toThrow();
});

test.each([
  ["no CSS", { css: "", js: page(["a c"]) }, "emitted 0 of 2 values of order"],
  ["class names that differ from the CSS's", { css, js: page(["a x"]) }, "emitted 1 of 2 values of order"],
  ["one value twice", { css, js: page(["hover:b c"]) }, "emitted 1 of 2 values of order"],
])("a build with %s fails", (_, output, message) => {
  expect(() => checkStyles(output, { order: 2 })).toThrow(message);
});
