import { type Budget, checkGrowth } from "../limits.ts";
import type { At } from "../place.ts";
import type { Value } from "../tree.ts";
import { endsInOpenEscape } from "../text/join.ts";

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
