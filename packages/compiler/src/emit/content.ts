import { quote, tryScan } from "@menthol/transform/syntax";

const KEYWORD_OR_FUNCTION =
  /^(?:inherit|initial|none|normal|revert|revert-layer|unset)(?:\s|$)|^[A-Za-z-]+\(|-quote(?:\s|$)/;

/** Quotes a `content` value that is plain text, such as `it's`. Its CSS escapes keep their meaning. */
export function quoteContent(value: string): string {
  if (KEYWORD_OR_FUNCTION.test(value) || (/["']/.test(value) && "mask" in tryScan(value, undefined)))
    return value;
  return quote(value);
}
