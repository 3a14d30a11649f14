import type { Declaration } from "../tree.ts";
import { withUnit } from "../values/numbers.ts";
import { overlaps } from "./overlap.ts";

/** An object in vanilla-extract's form. */
export type Output = Record<string, unknown>;

/** Keys that differ by trailing spaces stay apart in vanilla-extract, and mean the same in CSS. */
export function freeKey(object: Output, key: string): string {
  let free = key;
  while (free in object) free += " ";
  return free;
}

/** vanilla-extract adds no unit inside an array. */
export function textsOf(declaration: Declaration): string[] {
  const { output, property } = declaration;
  return typeof output === "number"
    ? [withUnit(String(output), property.unit, declaration)]
    : [output!].flat();
}

/** A repeated property becomes fallbacks, unless something that it overrides stands between the two. */
function writeAgain(holder: Output, declarations: readonly Declaration[], index: number): void {
  const declaration = declarations[index]!;
  const { property } = declaration;
  let before = index - 1;
  while (declarations[before]!.output === undefined || !overlaps(declarations[before]!.property, property))
    before--;
  const previous = declarations[before]!;
  const free = freeKey(holder, property.spelling);
  if (previous.property.name !== property.name) {
    holder[free] = textsOf(declaration);
    return;
  }
  const key = free.slice(0, -1);
  const held = holder[key];
  holder[key] = [...(typeof held === "number" ? textsOf(previous) : [held].flat()), ...textsOf(declaration)];
}

export function writeDeclarations(declarations: readonly Declaration[]): Output {
  const rule: Output = {};
  for (let i = 0; i < declarations.length; i++) {
    const { property, output } = declarations[i]!;
    if (output === undefined) continue;
    const holder = property.custom ? ((rule.vars ??= {}) as Output) : rule;
    if (holder[property.spelling] === undefined) holder[property.spelling] = output;
    else writeAgain(holder, declarations, i);
  }
  // vanilla-extract does not know this keyword, and would quote it under the key `content`.
  if (
    rule.content !== undefined &&
    [rule.content].flat().some((text) => String(text).startsWith("revert-layer"))
  ) {
    rule[freeKey(rule, "content")] = rule.content;
    delete rule.content;
  }
  return rule;
}
