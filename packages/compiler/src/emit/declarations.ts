import { vanillaUnitless } from "@menthol/transform/syntax";
import { quoteContent } from "./content.ts";

/** A list holds fallbacks. Nested declarations are printed as they stand, as native CSS nesting. */
export type Value = string | Value[] | Declarations;

/** By the key as it was written, since that decides what a later rule for the same selector replaces. */
export type Declarations = Map<string, Value>;

export type StyleObject = Readonly<Record<string, unknown>>;

function isPresent(value: unknown): boolean {
  return value != null;
}

function readValue(value: unknown): Value {
  if (typeof value !== "object") return String(value);
  return Array.isArray(value)
    ? value.filter(isPresent).map(readValue)
    : readDescriptors(value as StyleObject);
}

/** Takes every value as it is, as `@font-face` and `@property` need. */
export function readDescriptors(rule: StyleObject): Declarations {
  const declarations: Declarations = new Map();
  for (const key in rule) {
    const value = rule[key];
    if (value != null) declarations.set(key, readValue(value));
  }
  return declarations;
}

/**
 * Variables come first, then `content`, then the rest.
 * `isNested` claims the keys that are not declarations, whose values are left unread.
 */
export function readDeclarations(rule: StyleObject, isNested?: (key: string) => boolean): Declarations {
  const declarations: Declarations = new Map();
  const { vars, content } = rule;
  if (vars) {
    for (const key in vars) {
      const value = (vars as StyleObject)[key];
      const name = key.startsWith("var(") && key.endsWith(")") ? key.slice(4, -1) : key;
      if (value != null) declarations.set(name, readValue(value));
    }
  }
  if (content != null) {
    const fallbacks: unknown[] = Array.isArray(content) ? content.filter(isPresent) : [content];
    declarations.set("content", fallbacks.map(String).map(quoteContent));
  }
  for (const key in rule) {
    if (key === "vars" || key === "content" || isNested?.(key)) continue;
    const value = rule[key];
    if (typeof value === "string") declarations.set(key, value);
    else if (typeof value === "number" && value !== 0 && !vanillaUnitless.has(key))
      declarations.set(key, `${value}px`);
    else if (value != null) declarations.set(key, readValue(value));
  }
  return declarations;
}
