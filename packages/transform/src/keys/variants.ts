import { excerpt } from "../errors/error.ts";
import { type At, fail } from "../errors/place.ts";
import { offer } from "../errors/suggest.ts";
import { replaceSyntax, type Scanned } from "../text/scanner.ts";

export type VariantMap = Readonly<Record<string, string>>;

// A name may hold a dot between digits, as the keys of a scale do: `%0.5`.
const REFERENCE = /%(?:[\w-]|(?<=\d)\.(?=\d))*/g;

export function hasVariantReference({ mask }: Scanned): boolean {
  return mask.includes("%");
}

/** Puts each sibling's class in the place of its `%name`. Unknown names stay if `keepUnknown` is set. */
export function replaceVariants(source: Scanned, variants: VariantMap, keepUnknown: boolean, at: At): string {
  return replaceSyntax(source, REFERENCE, (reference) => {
    const key = [reference.slice(1), reference].find((name) => Object.hasOwn(variants, name));
    if (key !== undefined) return variants[key]!;
    if (keepUnknown) return reference;
    const names = Object.keys(variants).map((name) => (name.startsWith("%") ? name : `%${name}`));
    const otherwise =
      names.length > 0
        ? "Name a sibling."
        : "`%name` works among the variants of one call, such as cssVariant(); elsewhere, interpolate the class.";
    return fail(at, `\`${excerpt(reference)}\` is not a variant here.`, offer(reference, names, otherwise));
  });
}
