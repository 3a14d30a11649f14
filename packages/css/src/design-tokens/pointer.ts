import { describe, isInput } from "@menthol/transform/rules";
import { type At, excerpt, fail } from "@menthol/transform/syntax";

export function isPointer(value: unknown): value is { readonly $ref: unknown } {
  return isInput(value) && "$ref" in value;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A name such as `50%` is often left as it is.
    return text;
  }
}

/** The keys of a JSON Pointer: https://www.rfc-editor.org/rfc/rfc6901 */
export function pointerKeys(pointer: unknown, at: At): string[] {
  if (typeof pointer !== "string")
    fail(
      at,
      `${describe(pointer)} is not a reference.`,
      'Write a JSON Pointer, such as "#/color/ink/$value".',
    );
  if (!pointer.startsWith("#/")) {
    fail(
      at,
      `\`${excerpt(pointer)}\` does not point into these tokens.`,
      "Start it with `#/`. To reach another file, pass that file too, or as the `base` option.",
    );
  }
  return pointer
    .slice(2)
    .split("/")
    .map((key) => decode(key).replaceAll("~1", "/").replaceAll("~0", "~"));
}
