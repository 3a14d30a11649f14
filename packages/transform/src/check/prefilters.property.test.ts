import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MAY_CALCULATE, withCalc } from "../values/arithmetic.ts";
import { findGluedVariable, findLeftover, MAY_BE_SLIP } from "./interpolation.ts";
import { scanned } from "./quick.ts";

const PIECES = [
  ..."  -+*/,%#.()",
  "1",
  "px",
  "80",
  "a",
  "$a",
  "@a",
  "var(--a)",
  "calc(1px)",
  "null",
  "NaN",
  "undefined",
];
const values = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 7 })
  .map((pieces) => scanned(pieces.join("")))
  .filter((source) => source !== undefined);

test("a value that the first test lets pass has no slip", () => {
  const passing = values.filter(({ text }) => !MAY_BE_SLIP.test(text));
  fc.assert(
    fc.property(
      passing,
      (source) => void expect(findLeftover(source) ?? findGluedVariable(source)).toBeUndefined(),
    ),
    fuzz(5000),
  );
});

test("a value that the first test lets pass has no arithmetic", () => {
  const passing = values.filter(({ text }) => !MAY_CALCULATE.test(text));
  fc.assert(
    fc.property(passing, (source) => void expect(withCalc(source, "divides")).toBe(source.text)),
    fuzz(5000),
  );
});
