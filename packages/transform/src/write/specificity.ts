import { isPseudoElement } from "../keys/compound.ts";
import { outline, type Scanned } from "../text/scanner.ts";
import type { Block } from "../model/tree.ts";

type Target = Pick<Block, "selector" | "selectors">;

/** An element counts for this much beside a class. */
const ELEMENT = 1 / 1024;
const SIMPLE_SELECTOR = /::?[\w-]+\(?|[.#]?[\w-]+|[&[]/g;

/** The least and the most specificity that a selector can have. A bare word may be an interpolated class. */
function bounds({ mask }: Scanned): [least: number, most: number] {
  let least = 0;
  let open = false;
  for (const [found] of outline(mask)
    .replace(/(?<=[([])_+/g, "")
    .matchAll(SIMPLE_SELECTOR)) {
    if (found.endsWith("(")) open ||= found.toLowerCase() !== ":where(";
    else if (isPseudoElement(found)) least += ELEMENT;
    else if (/^[:.&[]/.test(found)) least += 1;
    else [least, open] = [least + ELEMENT, true];
  }
  return [least, open ? Infinity : least];
}

/** False where specificity settles which of two blocks wins, whatever their order. */
export function canTie(a: Target, b: Target): boolean {
  if (a.selector === b.selector || a.selectors.length * b.selectors.length > 16) return true;
  const others = b.selectors.map(bounds);
  return a.selectors
    .map(bounds)
    .some(([least, most]) => others.some((other) => least <= other[1] && other[0] <= most));
}
