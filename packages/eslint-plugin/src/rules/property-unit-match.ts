import { closingIndex, excerpt } from "@menthol/transform/syntax";
import type { Rule } from "eslint";
import { defineRule } from "../rule.ts";
import { accepts, refuses } from "../values/grammar.ts";
import { isKnownUnit } from "../values/units.ts";
import { type Quantity, valuesOf, type WrittenValue } from "../values/written.ts";

/** A kind of quantity: one of its units, and what a message calls it. */
interface Kind {
  readonly unit: string;
  readonly phrase: string;
}

const KINDS: readonly Kind[] = [
  { unit: "px", phrase: "a length" },
  { unit: "ms", phrase: "a time" },
  { unit: "deg", phrase: "an angle" },
  { unit: "", phrase: "a bare number" },
  { unit: "%", phrase: "a percentage" },
];

/** Each function in these is a whole value, and so can be checked whatever stands beside it. */
const FUNCTION_LIST = /(?:transform|filter)$/i;

/** The smallest stretch around `index` that is a value of the property by itself, or else the whole value. */
function stretchAround({ mask, property }: WrittenValue, index: number): [number, number] {
  if (FUNCTION_LIST.test(property.name)) {
    for (const { 0: opening, index: start } of mask.matchAll(/[A-Za-z][\w-]*\(?/g)) {
      if (!opening.endsWith("(")) continue;
      const end = closingIndex(mask, start + opening.length - 1) + 1;
      if (start < index && index < end) return [start, end];
    }
  }
  const ending = mask.search(/[!;]/);
  return [0, ending < 0 ? mask.length : ending];
}

/**
 * The kinds that would make a value valid in place of a quantity that leaves it invalid. The grammar can be
 * out of date, so a value that it merely does not know is left alone.
 */
function kindsWanted(value: WrittenValue, { digits, unit, range }: Quantity): Kind[] {
  const { text, start, isNumber, property } = value;
  const [from, to] = isNumber ? [0, text.length] : range.map((index) => index - start);
  const [first, last] = stretchAround(value, from!);
  const withQuantity = (replacement: string): string =>
    text.slice(first, from) + replacement + text.slice(to, last);
  // Where 1 in this unit would do, the fault is the number's.
  if (![digits, "1"].every((number) => refuses(property.name, withQuantity(number + unit)))) return [];
  return KINDS.filter((kind) => accepts(property.name, withQuantity(digits + kind.unit)));
}

function isCheckable({ property, descriptor, isNumber, leaf, mask }: WrittenValue): boolean {
  // A part of a merge is no value by itself, unless commas join the parts.
  if (property.custom || descriptor || (property.separator === " " && !FUNCTION_LIST.test(property.name)))
    return false;
  // Menthol gives a number the right unit, with or without a `!`, or refuses it.
  return leaf.site.dialect.vanilla || !(isNumber || /^\s*[\d.+-]+\s*!/.test(mask));
}

export const propertyUnitMatch: Rule.RuleModule = defineRule({
  description: "Disallow a unit, or the lack of one, that the property does not take",
  type: "problem",
  judgesUnits: true,
  check(styles, { source, report }) {
    for (const value of valuesOf(styles, source).filter(isCheckable)) {
      const { property, isNumber } = value;
      for (const quantity of value.quantities) {
        const { digits, unit, range } = quantity;
        const wanted = isKnownUnit(unit) ? kindsWanted(value, quantity) : [];
        if (wanted.length === 0) continue;
        const phrases = new Intl.ListFormat("en", { type: "disjunction" }).format(
          wanted.map(({ phrase }) => phrase),
        );
        const cause = isNumber
          ? ` vanilla-extract adds ${unit ? "`px` to this number" : "no unit here"}.`
          : "";
        report({
          at: range,
          message: `Here \`${property.name}\` takes ${phrases}, not \`${excerpt(digits + unit)}\`.${cause}`,
          changes: wanted.map((other) => {
            const text = digits + other.unit;
            return { label: `Write \`${text}\`.`, edits: [{ range, text: isNumber ? `"${text}"` : text }] };
          }),
        });
      }
    }
  },
});
