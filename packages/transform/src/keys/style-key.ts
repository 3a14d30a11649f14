import type { Lexicon } from "../model/lexicon.ts";
import { CONDITION } from "./classify.ts";
import { isKnownProperty, parseProperty } from "./properties.ts";

/**
 * Whether a key at a recipe's top is a style. Any other passes, as in vanilla-extract: a shared configuration may
 * be spread in.
 */
export function isStyleKey(key: string, lexicon: Lexicon | undefined): boolean {
  if (/^(?:selectors|vars|globals)$/.test(key) || CONDITION.test(key) || lexicon?.utils.has(key)) return true;
  const property = parseProperty(key, undefined);
  return property !== undefined && (property.custom || isKnownProperty(property.name));
}
