import {
  angleProperties,
  percentProperties,
  propertyNames,
  slashProperties,
  timeProperties,
  unitlessProperties,
} from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { memo } from "../text/memo.ts";
import { type At, fail } from "../errors/place.ts";
import { toCamelCase, toKebabCase } from "../text/case.ts";
import { tryScan } from "../text/scanner.ts";
import type { Slash } from "../values/arithmetic.ts";
import { vanillaUnitless } from "./vanilla-keys.ts";

/** What a number means in a property's value. */
export type Unit = "px" | "none" | "time" | "angle" | "percent";

export interface Property {
  readonly type: "property";
  /** In camelCase, or `--name`: the same however the key was spelt. */
  readonly name: string;
  /** How the result spells it. A `createVar()` key stays one. */
  readonly spelling: string;
  readonly custom: boolean;
  readonly unit: Unit;
  /** Whether vanilla-extract gives a number the same unit, so that it can stay a number. */
  readonly keepsNumber: boolean;
  /** What a `/` means in its value. Missing in `--name`, whose text is no arithmetic unless it has a `$` or `@`. */
  readonly slash: Slash | undefined;
  /** What joins an array, or nothing where an array holds fallbacks. */
  readonly separator: ", " | " " | undefined;
}

const UNITS = new Map<string, Unit>([
  ...unitlessProperties.map((name) => [name, "none"] as const),
  ...timeProperties.map((name) => [name, "time"] as const),
  ...angleProperties.map((name) => [name, "angle"] as const),
  ...percentProperties.map((name) => [name, "percent"] as const),
]);
const SEPARATORS = { $: ", ", _: " " } as const;

let known: ReadonlySet<string> | undefined;

export function isKnownProperty(name: string): boolean {
  return (known ??= new Set(propertyNames)).has(name);
}

export function withoutVendor(name: string): string {
  return name.replace(/^(?:Webkit|Moz|Khtml|ms|O)([A-Z])/, (_, letter: string) => letter.toLowerCase());
}

/** `$name` as a custom property. */
export function variableName(name: string): string {
  return `--${toKebabCase(name)}`;
}

function slashOf(name: string, unit: Unit): Slash {
  const isSeparator = slashProperties.includes(name) || slashProperties.includes(withoutVendor(name));
  if (!isKnownProperty(name) || (isSeparator && unit !== "px")) return "separates";
  return isSeparator ? "separates lengths" : "divides";
}

function makeProperty(name: string, separator: Property["separator"], spelling = name): Property {
  const custom = name.startsWith("--");
  const unit = custom ? "none" : (UNITS.get(name) ?? UNITS.get(withoutVendor(name)) ?? "px");
  const keepsNumber = !custom && (unit === "px" || vanillaUnitless.has(name));
  const slash = custom ? undefined : slashOf(name, unit);
  return { type: "property", name, spelling, custom, unit, keepsNumber, slash, separator };
}

function isCustomName(name: string, at: At): boolean {
  const scanned = tryScan(name, at);
  // A hex escape at the end is fine: the colon that follows ends it.
  return "mask" in scanned && /^--[\w-]+$/.test(scanned.mask);
}

function separatorOf(key: string): Property["separator"] {
  return SEPARATORS[key.at(-1) as "$" | "_"];
}

/** The property that a key names, if it has the form of one. */
export function parseProperty(key: string, at: At): Property | undefined {
  const separator = separatorOf(key);
  const name = separator ? key.slice(0, -1) : key;
  if (/^\$[\w\x80-\uffff][\w\-\x80-\uffff]*$/.test(name))
    return { ...makeProperty(variableName(name.slice(1)), separator), slash: "separates" };
  if (isCustomName(key, at)) return makeProperty(key, undefined);
  if (isCustomName(name, at)) return makeProperty(name, separator);
  if (name.startsWith("var(") && name.endsWith(")") && isCustomName(name.slice(4, -1), at)) {
    return makeProperty(name.slice(4, -1), separator, name);
  }
  if (!/^-?[A-Za-z][A-Za-z\d-]*$/.test(name)) return undefined;
  const camelCase = toCamelCase(name);
  const taken = camelCase in Object.prototype || camelCase === "vars" || camelCase === "selectors";
  return taken ? undefined : makeProperty(camelCase, separator);
}

/** `--ring_` is a name, unless it holds something to merge. */
export function withMergeIfMeant(property: Property, value: unknown): Property {
  const { name, spelling, separator } = property;
  const meant =
    typeof value === "object" && !separator && name === spelling && name.length > 3 && name.endsWith("_");
  return meant ? makeProperty(name.slice(0, -1), " ") : property;
}

/** By the name of a property, then by the key under it. Joining the two for each use would cost more than the rest. */
const extensionsOf = memo((name) => memo((key, at) => parseProperty(name + key, at)));

/** `padding` and `Top` make `paddingTop`; `$ink` and `Muted` make `--ink-muted`. */
export function extendProperty(property: Property, key: string, at: At): Property {
  if (property.spelling !== property.name) {
    fail(at, "a `createVar()` variable has no nested names.", "Create another variable for it.");
  }
  if (property.custom) {
    // Unlike that of `--name_`, a last `_` here is never part of the name.
    const separator = separatorOf(key);
    const name = `${property.name}-${toKebabCase(separator ? key.slice(0, -1) : key)}`;
    return { ...makeProperty(name, separator), slash: property.slash };
  }
  return (
    extensionsOf(property.name, at)(key, at) ??
    fail(at, `\`${excerpt(key)}\` cannot be part of a property's name.`, "Use letters only.")
  );
}
