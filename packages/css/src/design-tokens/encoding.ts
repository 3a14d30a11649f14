import { type At, excerpt, fail } from "@menthol/transform/syntax";

/** A file in a legacy code page arrives with U+FFFD in place of its accented letters. */
export function checkEncoding(value: unknown, at: At): void {
  if (typeof value === "string" && value.includes("\ufffd"))
    fail(
      at,
      `\`${excerpt(value)}\` has a character that could not be decoded.`,
      "Save the token file as UTF-8.",
    );
}
