import { checkGrownLength, checkGrowth } from "../limits.ts";
import type { At } from "../place.ts";
import type { Value } from "../tree.ts";

/** Calls `visit` with one entry of each list: the first ones first, the rightmost varying fastest. */
export function eachCombination<T>(
  lists: readonly (readonly T[])[],
  at: At,
  visit: (chosen: T[]) => void,
): void {
  let count = 1;
  for (const list of lists) checkGrowth((count *= list.length), "values", at);
  for (let n = 0; n < count; n++) {
    let stride = count;
    visit(lists.map((list) => list[Math.floor(n / (stride /= list.length)) % list.length]!));
  }
}

/** Joins the parts of a `$` or `_` key. Each part is a list of fallbacks. */
export function mergeValues(parts: readonly (readonly Value[])[], separator: string, at: At): Value[] {
  const merged: Value[] = [];
  let length = 0;
  if (parts.length === 0) return merged;
  eachCombination(parts, at, (chosen) => {
    let text = chosen[0]!.text;
    for (let i = 1; i < chosen.length; i++)
      checkGrownLength(length + (text += separator + chosen[i]!.text).length, at);
    length += text.length;
    merged.push({ text, important: chosen.some((value) => value.important) });
  });
  return merged;
}
