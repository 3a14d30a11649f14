const KEYWORD = /^(?:inherit|initial|none|normal|revert|revert-layer|unset)(?:\s|$)/;
const CSS_SYNTAX = /["']|^[a-z-]+\(|-quote(?:\s|$)/i;

/** Quotes a `content` value that is plain text. Its CSS escapes keep their meaning. */
export function quoteContent(value: string): string {
  return KEYWORD.test(value) || CSS_SYNTAX.test(value) ? value : `"${value}"`;
}
