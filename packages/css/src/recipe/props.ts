import {
  describe,
  isAbsent,
  isInput,
  isKnownProperty,
  type Lexicon,
  parseProperty,
  warn,
  withUnit,
} from "@menthol/transform/rules";
import { excerpt, fail, type Place, StyleError } from "@menthol/transform/syntax";
import { createVar } from "@vanilla-extract/css";
import { entriesOf, type Written } from "../entries.ts";
import type { PropTable } from "../runtime/with-props.ts";
import { dryRun } from "./dry-run.ts";
import type { Part } from "./options.ts";

/** A value that is known only at run time, and the properties that take it. */
interface Prop {
  readonly name: string;
  readonly targets: readonly string[];
  readonly base: unknown;
  readonly at: Place;
}

/** The part of the base style that reads the props, and what the runtime needs to set them. */
export interface Props {
  readonly parts: Part[];
  readonly table: PropTable;
}

const SUFFIXES = { px: "px", percent: "%", none: "", time: "", angle: "" };
const SHAPE = '`{ size: { base: 16, targets: ["width", "height"] } }`';

function isTarget(name: unknown): name is string {
  const property = typeof name === "string" ? parseProperty(name, undefined) : undefined;
  return property !== undefined && !property.separator && (property.custom || isKnownProperty(property.name));
}

function readNamed([name, { value, at }]: [string, Written]): Prop {
  const { targets = [name], base } = isInput(value) ? value : {};
  if (!isInput(value) || !Array.isArray(targets) || targets.length === 0 || !targets.every(isTarget))
    fail(
      at,
      `the prop \`${excerpt(name)}\` needs \`targets\`, a list of CSS properties.`,
      `Write it as ${SHAPE}.`,
    );
  if (!isAbsent(base) && typeof base !== "string" && typeof base !== "number")
    fail(
      { up: at, key: "base" },
      `${describe(base)} is not a prop's default.`,
      "Write a string or a number.",
    );
  return { name, targets, base, at };
}

/** What is no list of properties draws only a warning: a shared configuration may have a key of this name. */
function readList({ value, at: up }: Written): Prop[] {
  const skip = (at: Place, what: unknown): [] => {
    const fix = `List CSS properties, or objects such as ${SHAPE}.`;
    warn(at, {
      code: "unknown-option",
      reason: `${describe(what)} declares no prop, so it is left out.`,
      fix,
    });
    return [];
  };
  if (!Array.isArray(value)) return isAbsent(value) ? [] : skip(up, value);
  return value.flatMap((entry: unknown, key): Prop[] => {
    const at = { up, key };
    if (isInput(entry)) return entriesOf(entry, "props", at).map(readNamed);
    if (isTarget(entry)) return [{ name: entry, targets: [entry], base: undefined, at }];
    return isAbsent(entry) ? [] : skip(at, entry);
  });
}

function suffixOf({ name, targets, at }: Prop): string {
  const [suffix, other] = new Set(targets.map((target) => SUFFIXES[parseProperty(target, at)!.unit]));
  if (other === undefined) return suffix!;
  return fail(
    at,
    `a number means different things to the targets of \`${excerpt(name)}\`.`,
    "Make them two props.",
  );
}

function nameOf(key: string): string | undefined {
  // Spaces after a name keep a declaration in its place.
  return parseProperty(key.trimEnd(), undefined)?.name;
}

/** Nested rules may be getters, which must not be read yet. */
function storedEntries(holder: unknown): [string, unknown][] {
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(holder ?? {}));
  return descriptors.map(([key, { value }]) => [key, value]);
}

/** The entries of a rule that hold for its class itself, in the order of the cascade. */
function plainEntries(rule: unknown): [string, unknown][] {
  const entries = storedEntries(rule);
  const { vars, selectors } = Object.fromEntries(entries);
  const own = storedEntries(selectors).filter(([selector]) => selector.trim() === "&");
  return [...entries, ...storedEntries(vars), ...own.flatMap(([, inner]) => plainEntries(inner))];
}

/** What `styles` set under no condition. Only their rule tells: a key may be nested, or a util. */
function setAlways(
  styles: Part[],
  props: readonly Prop[],
  lexicon: Lexicon | undefined,
): Map<string | undefined, unknown> {
  const targets = props.flatMap((prop) => prop.targets);
  try {
    const rule = dryRun(styles, {
      lexicon: lexicon && { ...lexicon, layer: undefined },
      // The styles may refer to a prop's property, and to other slots.
      propertyReference: Object.fromEntries(targets.map((target) => [nameOf(target), "var(--prop)"])),
      variantReference: {},
    });
    return new Map(plainEntries(rule).map(([key, value]) => [nameOf(key), value]));
  } catch (error) {
    // It is reported when the class is written.
    if (error instanceof StyleError) return new Map();
    throw error;
  }
}

/** `styles` are those of the base. Where a prop has no value and no default, what they say holds. */
export function readProps(
  written: Written,
  styles: Part[],
  debugId: string | undefined,
  lexicon: Lexicon | undefined,
): Props | undefined {
  const props = readList(written);
  if (props.length === 0) return undefined;
  const inBase = setAlways(styles, props, lexicon);
  const table: PropTable = {};
  const parts = props.map((prop): Part => {
    const { name, targets, base, at } = prop;
    if (Object.hasOwn(table, name)) fail(at, `the prop \`${excerpt(name)}\` is listed twice.`, "Remove one.");
    const variable = createVar([debugId, name.replace(/\W/g, "")].filter(Boolean).join("_"));
    table[name] = [variable, suffixOf(prop)];
    const reads = targets.map((target) => {
      const property = parseProperty(target, at)!;
      const given =
        typeof base === "number"
          ? withUnit(String(base), property.unit, { up: at, key: "base" })
          : (base as string | undefined);
      const fallback = given || (inBase.has(property.name) && `@${property.name}`);
      const read = fallback ? `${variable.slice(0, -1)}, ${fallback})` : variable;
      return [target, String(inBase.get(property.name)).endsWith("!important") ? `${read}!` : read];
    });
    // An element inside another of this recipe would inherit that one's value.
    return { style: { [variable]: "initial", ...Object.fromEntries(reads) }, at };
  });
  return { parts, table };
}
