import { type Budget, checkGrowth } from "../errors/limits.ts";
import type { At } from "../errors/place.ts";
import type { Value } from "../model/tree.ts";
import { endsInOpenEscape } from "../text/join.ts";
import { isPlainText } from "./text.ts";

export function countCombinations(lists: readonly (readonly unknown[])[], at: At): number {
  let count = 1;
  for (const list of lists) checkGrowth((count *= list.length), "values", at);
  return count;
}

export function meanLength(texts: readonly string[]): number {
  return texts.reduce((sum, { length }) => sum + length, 0) / texts.length;
}

/** Maps each choice of one entry from each list: the first ones first, the rightmost varying fastest. */
export function combine<T>(
  lists: readonly (readonly T[])[],
  count: number,
  make: (chosen: T[]) => Value,
): Value[] {
  const values: Value[] = [];
  for (let n = 0; n < count; n++) {
    let stride = count;
    values.push(make(lists.map((list) => list[Math.floor(n / (stride /= list.length)) % list.length]!)));
  }
  return values;
}

/** Joins the parts of a `$` or `_` key. Each part is a list of fallbacks. */
export function mergeValues(
  parts: readonly (readonly Value[])[],
  separator: string,
  budget: Budget,
  at: At,
): Value[] {
  if (parts.length === 0) return [];
  const count = countCombinations(parts, at);
  let length = 0;
  for (const part of parts) length += separator.length + meanLength(part.map(({ text }) => text));
  budget.spend(count - 1, count * length, at);

  const textOf = ({ text }: Value): string =>
    separator === " " && endsInOpenEscape(text) ? `${text} ` : text;
  return combine(parts, count, (chosen) => ({
    text: chosen.map(textOf).join(separator),
    important: chosen.some((value) => value.important),
  }));
}

const MOST_PLAIN_PARTS = 16;
const LONGEST_PLAIN_PART = 256;

/** The merge of a few finished texts, as most are. Empty for any other input. */
export function joinPlain(parts: readonly unknown[], separator: string): string {
  if (parts.length > MOST_PLAIN_PARTS) return "";
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part !== "string" || part.length > LONGEST_PLAIN_PART || !isPlainText(part)) return "";
  }
  return parts.join(separator);
}
