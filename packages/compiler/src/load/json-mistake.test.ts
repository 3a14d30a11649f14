import { expect, test } from "vitest";
import { explainJson, mistakeInJson } from "./json-mistake.ts";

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

test.each([
  ['{ "a": [1,] }', 'SyntaxError: Unexpected character "]" in JSON.\nRemove the comma before it.'],
  ["{ // note\n }", "JSON has no comments."],
  ['{ "a": 1\n "b": 2 }', "missing comma"],
  ['{ "a": \u201cb\u201d }', "straight double quotes"],
  ['{ "a": 1', "save the file again"],
  ["", "The file is empty."],
])("explains the mistake in %j", async (text, expected) => {
  const { message } = await new Promise(() => JSON.parse(text)).catch((error) => error);
  expect(explainJson(text, mistakeInJson(text), message)).toContain(expected);
});
