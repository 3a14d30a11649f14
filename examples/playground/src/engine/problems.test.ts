import { expect, test } from "vitest";
import { tokenAt } from "./problems.ts";

test.each([
  ["a string", String.raw`"a\"b" + "c"`, 6],
  ["an open string with an escaped quote", String.raw`"a\"b`, 4],
  ["an open string with many escapes", `"${"\\a".repeat(10_000)}`, 1],
])("the token at the start of %s", (_, text, to) => {
  expect(tokenAt(text, 0)).toEqual({ from: 0, to });
});
