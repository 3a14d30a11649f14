import { expect, test } from "vitest";
import { commonFolder, isWithin, labelOf, specifierOf } from "./paths.ts";

test.each([
  ["/app/a.css", "/app/b.js", "./a.css"],
  ["/app/a.css", "/app/ui/b.js", "../a.css"],
  ["/app/..a/a.css", "/app/b.js", "./..a/a.css"],
  ["assets/a.svg", "ui/b.css", "../assets/a.svg"],
])("%s is imported from %s as %s", (to, from, specifier) => {
  expect(specifierOf(to, from)).toBe(specifier);
});

test.each([
  ["/app", true],
  ["/app/..a", true],
  ["/apple", false],
  ["/", false],
])("whether %s is within /app", (path, within) => {
  expect(isWithin(path, "/app")).toBe(within);
});

test.each([
  ["/app/ui/a.css.ts", "ui/a.css.ts"],
  ["/app", "."],
  ["\0virtual:gap", "virtual:gap"],
])("%j is called %s", (id, label) => {
  expect(labelOf(id, "/app")).toBe(label);
});

test("a common folder is made of whole names", () => {
  expect(commonFolder("/app/ui", "/app/ui-kit/parts")).toBe("/app");
});
