// A theme knows which of its variables hold a number with no unit, and a style knows where a length is needed.
import { excerpt } from "../errors/error.ts";
import type { Property } from "../keys/properties.ts";
import { outline, slice } from "../text/scanner.ts";
import { scanned } from "./quick.ts";
import type { Problem } from "./subject.ts";

interface BareNumber {
  readonly path: string;
  readonly amount: number;
  readonly fix: string;
}

/** By the `var()` that reads each. */
const numbers = new Map<string, BareNumber>();

/** No text is set this many times its size apart, so a higher line height is meant in pixels. */
export const HIGHEST_LINE_HEIGHT = 5;

/** Says what a theme's variable holds, each time that the theme runs. */
export function noteNumber(variable: string, number: BareNumber | undefined): void {
  if (number) numbers.set(`var(${variable})`, number);
  else if (numbers.size > 0) numbers.delete(`var(${variable})`);
}

/** The terms of a value that are a variable, or that only scale one. */
function variablesIn(text: string): string[] {
  const source = text.includes("var(") ? scanned(text) : undefined;
  if (!source) return [];
  return [...outline(source.mask).matchAll(/(?<![\w-])(?:var|calc)\(_*\)/g)].flatMap(
    ({ 0: found, index }) => {
      const term = slice(source, index, index + found.length).text;
      const [variable, ...others] = term.match(/var\([^()]*\)/g) ?? [];
      const isAlone =
        variable &&
        others.length === 0 &&
        !/\d[a-z%]|[a-z]\(/i.test(term.replace(variable, "").replaceAll("calc(", ""));
      return isAlone ? variable : [];
    },
  );
}

export function findBareNumber(
  { name, unit }: Property,
  value: string | number | readonly string[],
): Problem | undefined {
  if (numbers.size === 0 || typeof value === "number") return undefined;
  const isLineHeight = name === "lineHeight";
  // These take a weight, a count or a slice beside their lengths.
  if (!isLineHeight && (unit === "none" || name === "font" || /(?:nimation|Image|maskBorder)$/.test(name)))
    return undefined;
  for (const variable of [value].flat().flatMap(variablesIn)) {
    const { path, amount, fix } = numbers.get(variable) ?? {};
    if (amount === undefined || (isLineHeight && amount <= HIGHEST_LINE_HEIGHT)) continue;
    const result = isLineHeight ? `each line is ${amount} times as high as its text` : "browsers drop this";
    const reason = `the token \`${excerpt(path!)}\` is the number ${amount}, with no unit, so ${result}.`;
    return { code: "missing-unit", reason, fix: fix! };
  }
  return undefined;
}
