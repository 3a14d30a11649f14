/** The at-rules that take a condition, in their key or as a map. */
export type AtRule = "@container" | "@layer" | "@media" | "@scope" | "@supports";

/** Two placeholders in a row need a character at least, which leaves out the key of the map. */
export type AtRulePattern = `${AtRule}${string}${string}`;

/**
 * The selectors and at-rules that are known by their shape. TypeScript tries each pattern on every key that
 * it cannot look up, many times over: a pattern for each pseudo with arguments would slow every check.
 */
export type ConditionPattern =
  | `${string}&${string}`
  | `:${string}`
  | `[${string}`
  | `_${string}${"(" | "[" | ":" | ","}${string}`
  | AtRulePattern;
