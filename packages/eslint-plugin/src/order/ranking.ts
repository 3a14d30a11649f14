import { type Property, toKebabCase, withoutVendor } from "@menthol/transform/rules";
import { matchesProperty } from "../values/patterns.ts";

export type Order = "alphabetical" | "concentric" | (string | string[])[];

/** From the outside of the box inwards: where it is, how it lays out, its margin, border, padding, size and text. */
const CONCENTRIC = `all boxSizing position inset* top right bottom left zIndex float clear
  display flex* grid* place* align* justify* order gap rowGap columnGap column* contain*
  transform* translate rotate scale perspective* transition* animation* visibility opacity filter backdropFilter
  margin marginBlock* marginInline* marginTop marginRight marginBottom marginLeft outline* boxShadow border* background*
  cursor pointerEvents padding paddingBlock* paddingInline* paddingTop paddingRight paddingBottom paddingLeft
  width minWidth maxWidth inlineSize minInlineSize maxInlineSize height minHeight maxHeight blockSize minBlockSize
  maxBlockSize aspectRatio object* overflow* overscroll* scroll* resize listStyle* tableLayout captionSide
  verticalAlign text* whiteSpace* word* lineHeight letterSpacing color font* content quotes`.split(/\s+/);

export type Compare = (a: Property, b: Property) => number;

/** A name in full counts before a pattern, and a longer pattern before a shorter one. */
function rankIn(patterns: readonly string[], name: string): number {
  const weight = (pattern: string): number => (pattern.endsWith("*") ? pattern.length : Infinity);
  const [best] = patterns
    .filter((pattern) => matchesProperty(pattern, name))
    .sort((a, b) => Number(weight(b) > weight(a)) - Number(weight(a) > weight(b)));
  return best === undefined ? patterns.length : patterns.indexOf(best);
}

/** Variables come first, as they were written. Properties of one rank are in alphabetical order. */
export function comparing(order: Order): Compare {
  const patterns = order === "alphabetical" ? [] : order === "concentric" ? CONCENTRIC : order.flat();
  const keys = new Map<string, [rank: number, name: string]>();
  const keyOf = ({ name, custom }: Property): [number, string] => {
    if (custom) return [-1, ""];
    const plain = withoutVendor(name);
    if (!keys.has(plain)) keys.set(plain, [rankIn(patterns, plain), toKebabCase(plain)]);
    return keys.get(plain)!;
  };
  return (a, b) => {
    const [[rankA, nameA], [rankB, nameB]] = [keyOf(a), keyOf(b)];
    return rankA - rankB || Number(nameA > nameB) - Number(nameA < nameB);
  };
}
