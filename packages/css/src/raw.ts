import { describe, RawCss } from "@menthol/transform/rules";
import { fail } from "@menthol/transform/syntax";

/**
 * Marks a whole value as plain CSS: `$` and `@` mean nothing in it, and every property's type accepts it.
 * It still cannot leave its declaration. The result is not a string, so it cannot be interpolated.
 *
 * @example
 * css({ "--price": raw("$5"), textAlign: raw("-moz-center") });
 */
export function raw(value: string): `$${string}` {
  if (typeof value !== "string")
    fail(undefined, `raw() takes a string, not ${describe(value)}.`, "Pass the value as CSS text.");
  // Typed as a variable, which is the one kind of value that all properties take.
  return new RawCss(value) as never;
}
