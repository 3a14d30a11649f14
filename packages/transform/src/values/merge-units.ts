import { warn } from "../check/inspector.ts";
import { type Unit, withoutVendor } from "../keys/properties.ts";
import type { Declaration } from "../model/tree.ts";
import { NUMBER } from "./numbers.ts";
import { writtenText } from "./raw.ts";

/** What may stand in `font` ahead of the size, or be the size. */
const BEFORE_FAMILY =
  /^(?:normal|italic|oblique|small-caps|bold|bolder|lighter|(?:\w+-)?(?:condensed|expanded)|(?:x+-)?(?:small|large)|smaller|larger|medium)$|^[\d.]|^(?:calc|clamp|min|max)\(/i;
const VARIABLE = /^(?:[$@]|var\()/;
/** No font is lighter than this. */
const LIGHTEST = 100;

function words(parts: readonly unknown[]): string[] {
  return parts.flatMap(
    (part) => writtenText(Array.isArray(part) ? part.at(-1) : part).match(/\/|[^\s/]+/g) ?? [],
  );
}

/** The size is what stands directly before the line height or the family. */
function isFontSize(number: number, before: readonly string[], [next]: readonly string[]): boolean {
  if (next === undefined || before.includes("/")) return false;
  if (next === "/") return true;
  // A variable may hold the size as well as the family.
  if (VARIABLE.test(next)) return number < LIGHTEST || before.some((word) => NUMBER.test(word));
  return !BEFORE_FAMILY.test(next);
}

/** The unit of the number at `index` of a merge. In a few properties, that depends on its place. */
export function unitInMerge(declaration: Declaration, parts: readonly unknown[], index: number): Unit {
  const { name, unit, separator } = declaration.property;
  const part = parts[index];
  const number: unknown = Array.isArray(part) ? part.find((fallback) => typeof fallback === "number") : part;
  if (typeof number !== "number" || separator !== " ") return unit;
  const before = (): string[] => words(parts.slice(0, index));
  switch (withoutVendor(name)) {
    case "rotate":
      // `rotate: 1 0 0 45deg` starts with an axis.
      return parts.length === 4 && parts.some((other) => typeof other === "string") ? "none" : unit;
    case "flex":
      // The basis follows the two factors.
      return before().length === 2 && before().every((word) => NUMBER.test(word) || VARIABLE.test(word))
        ? "px"
        : unit;
    case "font":
      return isFontSize(number, before(), words(parts.slice(index + 1))) ? "px" : unit;
    case "columns":
      if (before().some((word) => NUMBER.test(word))) {
        const reason = "one of these numbers is a count and the other a width, and either may come first.";
        declaration.isReported = true;
        warn(declaration, {
          code: "missing-unit",
          reason,
          fix: 'Give the width its unit, as in `[2, "200px"]`.',
        });
      }
      return unit;
    default:
      return unit;
  }
}
