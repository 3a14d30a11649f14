import type { ComplexStyleRule } from "@menthol/transform";
import { describe, isAbsent, readComposition } from "@menthol/transform/internal";
import { fail } from "@menthol/transform/syntax";
import { nameClass, type NamedClass } from "./class.ts";
import { currentFile } from "./file-scope.ts";

type ToStyle = (value: unknown, key: string) => unknown;

/**
 * Makes one class for each key. In a selector, `%key` is the class of that sibling.
 *
 * @example
 * export const tone = cssVariant({
 *   solid: { background: "teal" },
 *   ghost: { background: "none", "%solid + &": { marginLeft: 8 } },
 * });
 */
export function cssVariant<Styles extends Record<string | number, ComplexStyleRule>>(
  styles: Styles,
  debugId?: string,
): Record<keyof Styles, string>;
/**
 * Makes one class for each key of `data`, from the style that `toStyle` gives for its value.
 *
 * @example
 * export const gap = cssVariant({ sm: 4, lg: 16 }, (size) => ({ gap: size }));
 */
export function cssVariant<Data extends Record<string | number, unknown>, Key extends keyof Data>(
  data: Data,
  toStyle: (value: Data[Key], key: Key) => ComplexStyleRule,
  debugId?: string,
): Record<keyof Data, string>;
export function cssVariant(
  data: Record<string, unknown>,
  second?: unknown,
  third?: string,
): Record<string, string> {
  const file = currentFile("cssVariant");
  if (typeof data !== "object" || data === null) {
    fail(
      undefined,
      `cssVariant() takes an object of variants, not ${describe(data)}.`,
      "Pass an object with a key for each class.",
    );
  }
  const toStyle = typeof second === "function" ? (second as ToStyle) : undefined;
  const debugId = toStyle ? third : (second as string | undefined);

  const variants: [key: string, named: NamedClass][] = [];
  for (const key in data) {
    const style = toStyle ? toStyle(data[key], key) : data[key];
    const composition = readComposition(isAbsent(style) ? [] : style, { up: undefined, key });
    variants.push([key, nameClass(composition, debugId ? `${debugId}_${key}` : key, file)]);
  }
  const classes = Object.fromEntries(variants.map(([key, { classList }]) => [key, classList]));
  for (const [, named] of variants) named.write(classes);
  return classes;
}
