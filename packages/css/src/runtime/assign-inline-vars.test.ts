import { runStyleModule } from "@menthol/test-kit/style-module";
import { assignInlineVars as vanillaAssign } from "@vanilla-extract/dynamic";
import { expect, test } from "vitest";
import { css } from "../css.ts";
import { assignInlineVars } from "./assign-inline-vars.ts";

const vars = { color: { ink: "var(--ink)", link: "var(--link)" }, gap: "var(--gap)" };

test.each([
  [[{ "var(--a)": "1px", "--b": "red", "--c": undefined, "--d": null }]],
  [[vars, { color: { ink: "red", link: undefined }, gap: "0" }]],
])("%j gives what @vanilla-extract/dynamic gives", (args) => {
  const [ours, theirs] = [assignInlineVars(...args), vanillaAssign(...args)];
  expect([{ ...ours }, `${ours}`]).toEqual([{ ...theirs }, `${theirs}`]);
});

test.each(["$gap", "$inkMuted", "$heroURLPath", "$h1Size", "$gray-100", "$a_b", "$Big"])(
  "%s is the variable that a style means by it",
  (name) => {
    const [property] = Object.keys(assignInlineVars({ [name]: 1 }));
    expect(runStyleModule(() => ({ a: css({ top: name }) })).css).toContain(`top: var(${property});`);
  },
);

test("a number gains no unit, and a variable's fallback is no part of its name", () => {
  expect({ ...assignInlineVars({ $count: 0, "var(--a, var(--b))": 2 }) }).toEqual({
    "--count": "0",
    "--a": "2",
  });
});

test("a value that the theme has no variable for is left out", () => {
  expect({ ...assignInlineVars(vars, { color: { other: "red" }, more: { a: 1 } }) }).toEqual({});
});

test("a key has no escapes, as `setProperty` wants it, and the text has them", () => {
  const style = assignInlineVars({ "var(--gray-0\\.5, red)": 1, "var(--a\\)\\e9 b)": 2 });
  expect({ ...style }).toEqual({ "--gray-0.5": "1", "--a)éb": "2" });
  expect(`${style}`).toBe("--gray-0\\.5:1;--a\\)éb:2");
});
