import {
  checkDepth,
  describe,
  isAbsent,
  isInput,
  isKnownProperty,
  type Lexicon,
  offer,
  parseProperty,
  parseText,
  RepeatGuard,
  toKebabCase,
  withUnit,
} from "@menthol/transform/rules";
import { excerpt, fail, memo, type Place } from "@menthol/transform/syntax";
import { entriesOf, type Written } from "../entries.ts";
import { fitsPattern } from "../wildcards.ts";
import { findNearToken } from "./near-token.ts";
import { SCALES } from "./scales.ts";

type Unit = Parameters<typeof withUnit>[1];

/** Finished CSS by name. The name of a token in a group has dots: `gray.100`. */
type Scale = Map<string, string>;

/** The scales that a property looks in, starting with the one that has its name. */
function scaleNames(property: string): string[] {
  if (property.startsWith("--")) return [];
  const fitting = SCALES.filter(({ properties }) =>
    properties.split(" ").some((pattern) => fitsPattern(property, pattern)),
  );
  return [property, ...fitting.flatMap(({ names }) => names)];
}

function unitOf(scale: string): Unit {
  const known = SCALES.find(({ names }) => names.some((name) => name === scale));
  const property = known?.properties.split(" ")[0] ?? scale;
  return isKnownProperty(property) ? parseProperty(property, undefined)!.unit : "none";
}

function tokenText({ value, at }: Written, unit: Unit): string {
  // Inside `calc()`, a zero length needs its unit.
  if (typeof value === "number")
    return value === 0 && unit === "px" ? "0px" : withUnit(String(value), unit, at);
  if (typeof value !== "string")
    fail(at, `${describe(value)} is not a token's value.`, "Write CSS text, a number, or a group of tokens.");
  const { template, important } = parseText(
    value,
    unit,
    false,
    at,
    undefined,
    unit === "px" ? "separates lengths" : "separates",
  );
  if (important) fail(at, "a token cannot be important.", "Put the `!` where the token is used.");
  if (template.some((piece) => typeof piece !== "string")) {
    fail(at, "a token cannot refer to a property.", "Put the `@name` where the token is used.");
  }
  return (template as string[]).join("");
}

function readScale(root: Written, unit: Unit): Scale {
  const scale: Scale = new Map();
  const repeats = new RepeatGuard();
  const readGroup = ({ value, at }: Written, prefix: string, depth: number): void => {
    checkDepth(depth, at);
    for (const [key, entry] of entriesOf(value, "an object of tokens", at)) {
      if (isInput(entry.value)) {
        repeats.enter(entry.value, entry.at);
        readGroup(entry, `${prefix}${key}.`, depth + 1);
        repeats.leave(entry.value);
      } else if (!isAbsent(entry.value)) scale.set(prefix + key, tokenText(entry, unit));
    }
  };
  readGroup(root, "", 0);
  return scale;
}

export function readTokens(tokens: unknown, up: Place): Pick<Lexicon, "token" | "nearToken"> {
  const scales = new Map<string, Scale>();
  const qualified: Scale = new Map();
  for (const [name, entry] of entriesOf(tokens, "an object of scales", up)) {
    // A theme's `vars` may hold a token outside any group. Its name is all of its path.
    if (typeof entry.value === "string" && entry.value.startsWith("var(")) {
      qualified.set(name, tokenText(entry, "none"));
      continue;
    }
    scales.set(name, readScale(entry, unitOf(name)));
    for (const [path, text] of scales.get(name)!) qualified.set(`${name}.${path}`, text);
  }
  const byProperty = new Map<string, Scale[]>();
  const scalesOf = (property: string): Scale[] => {
    if (!byProperty.has(property))
      byProperty.set(property, [
        ...scaleNames(property).flatMap((name) => scales.get(name) ?? []),
        qualified,
      ]);
    return byProperty.get(property)!;
  };
  const namesFor = (property: string): string[] => scalesOf(property).flatMap((scale) => [...scale.keys()]);
  let variables: Set<string> | undefined;
  const isVariableOfToken = (name: string): boolean =>
    (variables ??= new Set(qualified.values())).has(`var(--${toKebabCase(name)})`);
  const near = memo((key) => {
    const [name, property] = key.split(" ") as [string, string];
    return { problem: findNearToken(name, property, namesFor(property)) };
  });

  return {
    token(name, property, at) {
      const text = scalesOf(property)
        .find((scale) => scale.has(name))
        ?.get(name);
      // No variable's name has a dot.
      if (text !== undefined || !name.includes(".") || qualified.size + scales.size === 0) return text;
      const known = namesFor(property).map((other) => `$${other}`);
      return fail(
        at,
        `\`$${excerpt(name)}\` is not a token.`,
        offer(`$${name}`, known, "Add it to the `tokens` of createCss()."),
      );
    },
    nearToken(name, property) {
      // A theme's variable may be read by its own name, as `$color-ink`.
      return qualified.size === 0 || isVariableOfToken(name)
        ? undefined
        : near(`${name} ${property}`, undefined).problem;
    },
  };
}
