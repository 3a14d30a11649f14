import { expect, test } from "vitest";
import { ClassIndex, emitCss } from "./index.ts";

test("prints a class with its selectors and conditions", () => {
  const classes = new ClassIndex();
  classes.addClass("card");
  const rule = { "@media": { print: { top: 1 }, screen: { top: 2 } }, selectors: { "&&": { zIndex: 1 } } };
  expect(emitCss([{ type: "local", selector: "card", rule }], classes).css).toBe(
    ".card.card {\n  z-index: 1;\n}\n@media print {\n  .card {\n    top: 1px;\n  }\n}\n@media screen {\n  .card {\n    top: 2px;\n  }\n}",
  );
});
