import { expect, test } from "vitest";
import { cx } from "./cx.ts";

test.each([
  [[], ""],
  [["a", false, null, undefined, 0, "", "b c"], "a b c"],
  [["a", ["b", [false, "c"]], []], "a b c"],
  [["a", true, { b: true, c: 0 }, [{ "d e": "yes" }]], "a b d e"],
])("cx(...%j) is %j", (classes, joined) => expect(cx(...classes)).toBe(joined));
