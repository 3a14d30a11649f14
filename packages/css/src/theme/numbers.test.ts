import { runStyleModule } from "@menthol/test-kit/style-module";
import { expect, test } from "vitest";
import { css } from "../css.ts";
import { fromDesignTokens } from "../design-tokens/from-design-tokens.ts";
import { withWarnings } from "../fixtures/warnings.ts";
import { theme } from "./theme.ts";

function warningsOf(style, tokens = { n: 28, alias: "{n}", ratio: 1.5, zero: 0, gap: "4px" }, modes = {}) {
  return withWarnings(() =>
    runStyleModule(() => ({ ...theme(tokens, { prefix: "", modes }), a: css(style) })),
  ).warnings;
}

test.each([
  [
    { fontSize: "$n" },
    'the token `n` is the number 28, with no unit, so browsers drop this. Write it with its unit, as `"28px"`.',
  ],
  [{ border: "$alias solid" }, "the token `alias` is the number 28"],
  [{ margin: "$gap -$n" }, "the token `n`"],
  [{ top: "$n * 2" }, "the token `n`"],
  [{ lineHeight: "$n" }, "each line is 28 times as high as its text"],
])("a bare number in %j is a warning", (style, text) => {
  expect(warningsOf(style)).toEqual([expect.stringContaining(text)]);
});

test("it passes where a number belongs", () => {
  const style = {
    lineHeight: "$ratio",
    zIndex: "$n",
    top: "$zero",
    left: "$n * 1px",
    right: "$n * $gap",
    $other: "$n",
  };
  expect(
    warningsOf({ ...style, font: "$n 1rem serif", animation: "a 1s $n", transform: "scale($n)" }),
  ).toEqual([]);
});

test("for a token from a file, the fix is the option, which ends the warning", () => {
  const file = { space: { md: { $type: "number", $value: 8 } } };
  expect(warningsOf({ gap: "$spaceMd" }, fromDesignTokens(file))).toEqual([
    expect.stringContaining('in the `units` option: `{ units: { "space": "px" } }`'),
  ]);
  expect(warningsOf({ gap: "$spaceMd" }, fromDesignTokens(file, { units: { space: "px" } }))).toEqual([]);
});

test("a bare number that only a mode has is a warning", () => {
  expect(warningsOf({ top: "$gap" }, { gap: "4px" }, { wide: { gap: 8 } })).toEqual([
    expect.stringContaining("the token `gap` is the number 8"),
  ]);
});
