import {
  bodyOf,
  classifyKey,
  isStyleKey,
  definitionKind,
  extendProperty,
  isKnownProperty,
  type Key,
  lookUpPseudo,
  NESTED_NAME,
  type Property,
} from "@menthol/transform/rules";
import { StyleError, vanillaPseudos } from "@menthol/transform/syntax";
import { type Dialect, HOLE } from "../source/library.ts";
import type { Entry, Role } from "./tree.ts";

type Meaning = Pick<Entry, "kind" | "role">;

const STYLE: Role = { is: "style" };
const DATA: Role = { is: "data" };
const UNKNOWN: Meaning = { kind: "unknown", role: DATA };
const OPTION: Meaning = { kind: "option", role: DATA };

/** Nothing in place of a mistake, which is for `valid-style` to report. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof StyleError) return undefined;
    throw error;
  }
}

export function classify(name: string): Key | undefined {
  return name.includes(HOLE) ? undefined : attempt(() => classifyKey(name, undefined));
}

function namesProperty(name: string): boolean {
  const key = classify(name);
  return key?.type === "property" && isKnownProperty(key.name);
}

/** The role of an object with these keys that stands where a value may. Nothing if that cannot be told. */
export function objectRole(role: Role & { is: "value" }, names: readonly string[]): Role | undefined {
  const kindWith = (keys: readonly string[]): string | undefined =>
    definitionKind(role.property, Object.fromEntries(keys.map((key) => [key.replaceAll(HOLE, "0"), 0])));
  const kind = kindWith(names);
  if (kind) return { is: kind === "keyframes" ? "frames" : "face" };
  const mayDefine = kindWith(["src", "to"]) && names.some((name) => name === "" || name === HOLE);
  return mayDefine ? undefined : role;
}

/** A key that narrows where `inner` applies. A mistaken one still counts, so that what it holds is checked. */
function condition(name: string, inner: Role, { vocabulary }: Dialect): Meaning | undefined {
  if (vocabulary && /^_[A-Za-z\d][\w-]*$/.test(name)) {
    if (vocabulary.conditions?.includes(name) ?? !lookUpPseudo(name)) return { kind: "named", role: inner };
  }
  const key = classify(name);
  if (key?.type === "selectors") return { kind: "group", role: { is: "selectors", inner } };
  if (key?.type === "at-rule-map") return { kind: "group", role: { is: "queries", kind: key.kind, inner } };
  if (name.startsWith("@")) return { kind: "at-rule", role: inner };
  return key?.type !== "property" && /^\s*[_:[]|&/.test(name) ? { kind: "selector", role: inner } : undefined;
}

function declaration(property: Property, { vocabulary }: Dialect, descriptor?: boolean): Meaning {
  const { name, custom } = property;
  const isUtil = vocabulary && (vocabulary.utils?.includes(name) ?? !(custom || isKnownProperty(name)));
  return isUtil
    ? { kind: "util", role: DATA }
    : { kind: "property", role: { is: "value", property, descriptor } };
}

/** vanilla-extract knows a few keys, and takes every other one for a property. */
function isVanillaKey(name: string, holdsObject: boolean): boolean {
  const key = classify(name);
  if (key?.type === "property") return !holdsObject && !key.separator && !/^(?:\$|var\()/.test(name);
  if (key?.type === "selector") return vanillaPseudos.has(name);
  return key?.type === "at-rule" ? name === "@starting-style" : key !== undefined && key.type !== "base";
}

function inStyle(name: string, role: Role, dialect: Dialect, inner: readonly string[] | undefined): Meaning {
  if (
    dialect.vanilla &&
    !name.includes(HOLE) &&
    role.is !== "vars" &&
    !isVanillaKey(name, inner !== undefined)
  )
    return { kind: "foreign", role: DATA };
  if (name === "globals" && inner && !dialect.vocabulary?.utils?.includes(name))
    return { kind: "group", role: { is: "selectors", inner: STYLE } };
  const key = classify(name);
  if (key?.type === "property")
    return declaration(dialect.vanilla ? { ...key, spelling: name } : key, dialect, role.is === "face");
  if (key?.type === "vars") return { kind: "group", role: { is: "vars" } };
  const found = condition(name, STYLE, dialect);
  if (found) return found;
  if (!name.includes(HOLE)) return UNKNOWN;
  // `[breakpoint]: { color }` has to be a condition, and `[token]: "1px"` a property.
  if (inner?.some(namesProperty)) return { kind: "named", role: STYLE };
  const property = classifyKey("--unknown", undefined) as Property;
  return inner ? UNKNOWN : { kind: "unknown", role: { is: "value", property } };
}

export const RECIPE_OPTIONS: readonly string[] = [
  "base",
  "variants",
  "toggles",
  "props",
  "compoundVariants",
  "defaultVariants",
  "responsive",
];

/** A recipe leaves alone a key that is no style, since a shared configuration may be spread in. */
function inRecipe(name: string, dialect: Dialect, inner: readonly string[] | undefined): Meaning {
  if (RECIPE_OPTIONS.includes(name)) return OPTION;
  const meaning = inStyle(name, STYLE, dialect, inner);
  return meaning.kind === "util" || name.includes(HOLE) || attempt(() => isStyleKey(name, undefined))
    ? meaning
    : OPTION;
}

function inValue(name: string, role: Role & { is: "value" }, dialect: Dialect): Meaning {
  if (name === "base") return { kind: "base", role };
  const property = NESTED_NAME.test(name) && attempt(() => extendProperty(role.property, name, undefined));
  if (property) return declaration(property, dialect, role.descriptor);
  return condition(name, role, dialect) ?? UNKNOWN;
}

function inRules(name: string, role: Role, dialect: Dialect): Meaning {
  const atRule = /^@[\w-]*/.exec(name)?.[0];
  if (atRule === undefined) {
    if (name === HOLE) return UNKNOWN;
    const named = condition(name, role, dialect);
    return named?.kind === "named" ? named : { kind: "selector", role: STYLE };
  }
  if (role.is === "rules") return condition(name, role, dialect)!;
  const body = attempt(() => bodyOf(atRule, undefined));
  if (body !== "rules" && body !== "frames")
    return { kind: "at-rule", role: name === "@font-face" ? { is: "face" } : DATA };
  const inner: Role = body === "rules" ? role : { is: "frames" };
  const isMap = name.trim() === atRule && atRule !== "@starting-style";
  return isMap
    ? { kind: "group", role: { is: "queries", kind: atRule, inner } }
    : { kind: "at-rule", role: inner };
}

/** What a key means in an object of some role. `inner` has the keys of its value, if that is an object. */
export function meaningOf(
  name: string,
  role: Role,
  dialect: Dialect,
  inner: readonly string[] | undefined,
): Meaning {
  switch (role.is) {
    case "value":
      return inValue(name, role, dialect);
    case "selectors":
      // `globals` also holds at-rules, and the conditions that a project names.
      return condition(name, role.inner, dialect) ?? { kind: "selector", role: role.inner };
    case "queries":
      return { kind: "at-rule", role: role.inner };
    case "frames":
      return { kind: "frame", role: STYLE };
    case "rules":
    case "sheet":
      return inRules(name, role, dialect);
    case "top":
      return inRecipe(name, dialect, inner);
    case "data":
      return UNKNOWN;
    default:
      return inStyle(name, role, dialect, inner);
  }
}
