import { expect, test } from "vitest";
import { mistakeInJson } from "./json-mistake.ts";

test.each([
  '{ "a": 1,\n "b": ‸NaN }',
  '{ "a": [1, 2,‸] }',
  '{ "a": 1, ‸}',
  '{ "a": "position 0", "b": ‸// note\n 1 }',
  '{ "a": 1.5e3, "b": "\\u00e9", "c": tru‸ }',
  "{} ‸{}",
  '{ "a": ‸',
  "‸",
])("finds the mistake in %j", (marked) => {
  expect(mistakeInJson(marked.replace("‸", ""))).toBe(marked.indexOf("‸"));
});
