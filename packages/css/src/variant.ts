import type { ComplexStyleRule } from "@menthol/transform";
import { describe, isAbsent, type Lexicon, readComposition } from "@menthol/transform/rules";
import { fail } from "@menthol/transform/syntax";
import { nameClass, type NamedClass } from "./class.ts";
import { currentFile } from "./file-scope.ts";

type ToStyle = (value: unknown, key: string) => unknown;

type Variant = ComplexStyleRule | false | null | undefined;

type Variants<Key extends PropertyKey> = { readonly [_ in Key]?: Variant };

/**
 * Makes one class for each key. In a selector, `%key` is the class of that sibling.
 *
 * @example
 * export const tone = cssVariant({
 *   solid: { background: "teal" },
 *   ghost: { background: "none", "%solid + &": { marginLeft: 8 } },
 * });
 */
export function cssVariant<Styles extends object, Inferred = true>(
  // `Styles` is inferred from the branch that is never taken. As the parameter's type it would excuse unknown keys.
  styles: Inferred extends true ? Variants<keyof Styles> : Styles,
): Record<keyof Styles, string>;
// One signature for both calls with two arguments: between overloads, TypeScript loses the line of a mistake.
/**
 * Makes one class for each key of `data`, from the style that a function gives for its value. With a debug
 * id in place of the function, the values are the styles.
 *
 * @example
 * export const gap = cssVariant({ sm: 4, lg: 16 }, (size) => ({ gap: size }));
 */
export function cssVariant<Data extends object, Second>(
  data: [Second] extends [string | undefined] ? Variants<keyof Data> : Data,
  toStyleOrDebugId: [Second] extends [string | undefined]
    ? Second
    : (value: Data[keyof Data], key: keyof Data) => Variant,
  debugId?: string,
): Record<keyof Data, string>;
export function cssVariant(
  data: Record<string, unknown>,
  second?: unknown,
  third?: string,
): Record<string, string> {
  return makeVariants(data, second, third);
}

export function makeVariants(
  data: Record<string, unknown>,
  second: unknown,
  third: string | undefined,
  lexicon?: Lexicon,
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
    variants.push([key, nameClass(composition, debugId ? `${debugId}_${key}` : key, file, lexicon)]);
  }
  const classLists = (): Record<string, string> =>
    Object.fromEntries(variants.map(([key, { classList }]) => [key, classList]));
  const classes = classLists();
  for (const [, named] of variants) named.write(classes);
  return lexicon?.isAtomic ? classLists() : classes;
}
