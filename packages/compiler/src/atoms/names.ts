import { createHash } from "node:crypto";
import { memo } from "@menthol/transform/syntax";

/**
 * An atom's class is `[label]_-<check><element>_<family>[_<sets>[_<touches>]]-<hash>[-<range>][-<level>]`.
 * `cx` reads it in packages that were built apart, so no part may change its meaning. This finds all up to the level.
 */
const ATOM = /_-\w+-[a-z\d]{7,}(?:-[a-z\d]{4})?(?!\w)/g;

/** Keeps an ordinary class from being taken for an atom. */
export function checkOf(head: string): string {
  let sum = 0;
  for (let i = 0; i < head.length; i++) sum = (sum * 31 + head.charCodeAt(i)) % 1259;
  return (sum + 36).toString(36);
}

/** In lower case, since a page in quirks mode ignores the case of classes. */
export function digest(text: string, length: number): string {
  const number = createHash("sha1").update(text).digest().readUIntBE(0, 6);
  return number.toString(36).padStart(length, "0").slice(-length);
}

const NUMBER = /(?<=#)[\da-f]{3,8}\b|(?<!\w)\d+/g;
const MOST_DIGITS = 20;

/**
 * The part of a name that tells an atom from the others of its property: a hash of all but its numbers and hex
 * colours, then those. A hash of the whole would be noise to gzip, while these are in the rule anyway.
 */
export function spell(shape: string, values: string): string {
  let digits = "";
  const rest = values.replace(NUMBER, (found) => {
    digits += found;
    return "\0".repeat(found.length);
  });
  return digits.length > MOST_DIGITS
    ? digest(shape + values, 7)
    : digestOfShape(shape + rest, undefined) + digits;
}

const digestOfShape = memo((text) => digest(text, 7));

/** The atoms in any text, without their labels and levels. */
export function atomsIn(text: string): string[] {
  if (!text.includes("_-")) return [];
  return (text.match(ATOM) ?? []).filter(isChecked);
}

export function hasAtom(text: string): boolean {
  return atomsIn(text).length > 0;
}

function isChecked(name: string): boolean {
  return name.startsWith(checkOf(name.slice(4, name.indexOf("-", 2))), 2);
}
