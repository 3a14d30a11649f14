import { shorthandProperties } from "@menthol/additional-types/tables";
import { isKnownProperty, type Property, withoutVendor } from "../keys/properties.ts";
import { memo } from "../text/memo.ts";

/** What a property sets, as far as that can be known. */
interface Reach {
  readonly name: string;
  readonly longhands: ReadonlySet<string>;
  /** The first word, but one for all sides and one for both sizes. */
  readonly family: string;
  /** Logical properties set physical ones, but which depends on the writing mode. */
  readonly logical: boolean;
  /** False for a property that may be an alias or a shorthand that the tables lack. */
  readonly exact: boolean;
}

const ALIASES: Readonly<Record<string, string>> = {
  wordWrap: "overflowWrap",
  colorAdjust: "printColorAdjust",
  fontWidth: "fontStretch",
  gridRowGap: "rowGap",
  gridColumnGap: "columnGap",
  logicalWidth: "inlineSize",
  logicalHeight: "blockSize",
};

/** Browsers have more shorthands for columns and the rules between them than the tables do. */
const GROWING = /^(?:columns$|(?:columnR|rowR|r)ule)/;

function longhandsOf(name: string): string[] {
  const parts = Object.hasOwn(shorthandProperties, name)
    ? shorthandProperties[name as keyof typeof shorthandProperties]
    : [];
  return [name, ...parts.flatMap(longhandsOf)];
}

function familyOf(name: string): string {
  if (/^(?:top|right|bottom|left)$/.test(name)) return "inset";
  if (GROWING.test(name)) return "column";
  return /^(?:width|height|inlineSize|blockSize)$/.test(name) ? "size" : /^.[a-z]*/.exec(name)![0];
}

const reachOf = memo((written): Reach => {
  const plain = withoutVendor(written).replace(/^(?:page|column)Break/, "break");
  const name = Object.hasOwn(ALIASES, plain) ? ALIASES[plain]! : plain;
  const logical = /(?:Inline|Block|Start|End|Logical)(?![a-z])|^(?:inline|block)Size/.test(name);
  return {
    name,
    longhands: new Set(longhandsOf(name)),
    family: familyOf(name),
    logical,
    exact: isKnownProperty(name) && !GROWING.test(name),
  };
});

/** Whether one of two properties can override the other, so that their order matters. When in doubt, yes. */
export function overlaps(first: Property, second: Property): boolean {
  if (first.name === second.name) return true;
  if (first.custom || second.custom) return false;
  if (first.name === "all" || second.name === "all") return true;
  const [a, b] = [reachOf(first.name, undefined), reachOf(second.name, undefined)];
  if (a.family === b.family) {
    // A shorthand also resets some properties that it cannot set, as `border` does `borderImage`.
    if (
      !a.exact ||
      !b.exact ||
      a.logical !== b.logical ||
      a.name.startsWith(b.name) ||
      b.name.startsWith(a.name) ||
      a.name === a.family ||
      b.name === b.family
    )
      return true;
  } else if (a.longhands.size === 1 && b.longhands.size === 1) return false;
  for (const longhand of a.longhands) if (b.longhands.has(longhand)) return true;
  return false;
}
