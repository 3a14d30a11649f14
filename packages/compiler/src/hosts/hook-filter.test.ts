import { and, code, exclude, id, importerId, include, moduleType, not, query } from "rolldown/filter";
import { expect, test } from "vitest";
import { matcherOf } from "./hook-filter.ts";

const subject = { id: "/app/src/tokens.ts?v=1", importer: "/app/a.css.ts", code: "teal", moduleType: "ts" };

test.each([
  [undefined, true],
  [{ id: /tokens/g }, true],
  [{ id: "src/*" }, true],
  [{ id: "lib/*" }, false],
  [{ id: { include: "**/src/**", exclude: [/tokens/] } }, false],
  [{ id: { exclude: /legacy/ } }, true],
  [{ id: /tokens/, code: "navy" }, false],
  [{ code: ["navy", /te/], moduleType: { include: ["ts"] } }, true],
  [{ moduleType: ["js"] }, false],
  [[include(id(/legacy/))], false],
  [[exclude(code("teal")), include(id(/tokens/))], false],
  [[include(and(id(/\.ts$/, { cleanUrl: true }), query("v", true), not(moduleType("js"))))], true],
  [[include(importerId(/b\.css/))], false],
])("%o gives %s, each time", (filter, expected) => {
  const matches = matcherOf(filter, "/app");
  expect([matches(subject), matches(subject)]).toEqual([expected, expected]);
});
