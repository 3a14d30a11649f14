import type { Identifiers } from "@menthol/compiler";

/**
 * The options of `menthol()`.
 *
 * @example
 * menthol({ identifiers: ({ hash }) => `shop_${hash}` });
 */
export interface MentholOptions {
  /** How classes, variables and keyframes are named. By default `"short"` in production, else `"debug"`. */
  readonly identifiers?: Identifiers;
  /** Makes every warning an error, and holds all CSS against the grammar of CSS, in a build too. */
  readonly strict?: boolean;
}
