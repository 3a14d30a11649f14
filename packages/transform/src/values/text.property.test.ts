import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { scan } from "../text/scanner.ts";
import { transform } from "../rules/transform.ts";

const ways = vi.hoisted(() => ({ areShort: true, taken: 0 }));

vi.mock(import("./text.ts"), async (original) => {
  const text = await original();
  return {
    ...text,
    isPlainText: (value) => ways.areShort && text.isPlainText(value) && ++ways.taken > 0,
    parseText: (value, unit, custom, at, ...rest) =>
      ways.areShort
        ? text.parseText(value, unit, custom, at, ...rest)
        : text.parseScanned(scan(value, at), unit, custom, at, ...rest),
  };
});

const PIECES = [
  ..."0 1 .5 2px 10% -3 1e3 red auto #fff a-b _ . # % url URL rgb var calc style STYLE -var --x $x @top @color".split(
    " ",
  ),
  ..."( ) (1) (a,b) (--x) (1/2) , + - * / ! !important ; : \" ' \\ { } é".split(" "),
  ...[" ", " ", " ", "\n", " !important", " - "],
];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((all) => all.join(""));
const KEYS = "width opacity lineHeight aspectRatio gridArea content --y margin_ transition$ --z_".split(" ");
const style = fc
  .tuple(fc.constantFrom(...KEYS), fc.oneof(text, fc.array(text, { maxLength: 3 })), text)
  .map(([key, value, top]) => ({ top: top.length % 2 ? 4 : top, color: "tan", [key]: value }));

function outcome(input, areShort) {
  ways.areShort = areShort;
  try {
    return transform(input);
  } catch (error) {
    if (error.name !== "StyleError") throw error;
    return error.message;
  }
}

test("a value that skips the scanner gets what the scanner would have made of it", () => {
  const parameters = fuzz(20_000);
  fc.assert(
    fc.property(style, (input) => void expect(outcome(input, true)).toEqual(outcome(input, false))),
    parameters,
  );
  if (!process.env.FUZZ_PATH) expect(ways.taken).toBeGreaterThan(parameters.numRuns / 2);
});
