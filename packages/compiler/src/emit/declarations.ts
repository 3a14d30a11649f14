import { type At, fail, quoteContent, withVanillaUnit } from "@menthol/transform/syntax";

/** A list holds fallbacks. Nested declarations are printed as they stand, as native CSS nesting. */
export type Value = string | Value[] | Declarations;

/** By the key as it was written, since that decides what a later rule for the same selector replaces. */
export type Declarations = Map<string, Value>;

export type StyleObject = Readonly<Record<string, unknown>>;

const DEEPEST = 256;

export function checkNesting(depth: number, at: At): void {
  if (depth > DEEPEST)
    fail(at, "this style is nested too deeply.", "Look for an object that contains itself.");
}

function isPresent(value: unknown): boolean {
  return value != null;
}

function readValue(value: unknown, at: At, depth = 0): Value {
  if (typeof value !== "object") return String(value);
  checkNesting(depth, at);
  return Array.isArray(value)
    ? value.filter(isPresent).map((entry) => readValue(entry, at, depth + 1))
    : readDescriptors(value as StyleObject, at, depth + 1);
}

function readContent(value: unknown, at: At): string {
  if (typeof value === "object")
    fail(at, "`content` takes text, not an object.", "Write a string, or an array of them.");
  return quoteContent(String(value));
}

/** Takes every value as it is, as `@font-face` and `@property` need. */
export function readDescriptors(rule: StyleObject, up?: At, depth = 0): Declarations {
  const declarations: Declarations = new Map();
  for (const key in rule) {
    const value = rule[key];
    if (value != null) declarations.set(key, readValue(value, { up, key }, depth));
  }
  return declarations;
}

/**
 * Variables come first, then `content`, then the rest.
 * `isNested` claims the keys that are not declarations, whose values are left unread.
 */
export function readDeclarations(
  rule: StyleObject,
  up: At,
  isNested?: (key: string) => boolean,
): Declarations {
  const declarations: Declarations = new Map();
  const { vars, content } = rule;
  if (vars) {
    for (const key in vars) {
      const value = (vars as StyleObject)[key];
      const name = key.startsWith("var(") && key.endsWith(")") ? key.slice(4, -1) : key;
      if (value != null) declarations.set(name, readValue(value, { up: { up, key: "vars" }, key }));
    }
  }
  if (content != null) {
    const fallbacks: unknown[] = Array.isArray(content) ? content.filter(isPresent) : [content];
    declarations.set(
      "content",
      fallbacks.map((value) => readContent(value, { up, key: "content" })),
    );
  }
  for (const key in rule) {
    if (key === "vars" || key === "content" || isNested?.(key)) continue;
    const value = rule[key];
    if (typeof value === "string") declarations.set(key, value);
    else if (typeof value === "number") declarations.set(key, withVanillaUnit(key, value));
    else if (value != null) declarations.set(key, readValue(value, { up, key }));
  }
  return declarations;
}
