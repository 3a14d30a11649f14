import { AT_RULE_KINDS } from "../keys/at-rules.ts";
import { freeKey, type Output } from "./declarations.ts";

const NESTED = new Set<string>(["selectors", ...AT_RULE_KINDS]);

function withPseudosAsSelectors(rule: Output): Output {
  const selectors: Output = {};
  for (const key in rule) if (key.startsWith(":")) selectors[`&${key}`] = rule[key];
  for (const [key, inner] of Object.entries(rule.selectors ?? {})) selectors[freeKey(selectors, key)] = inner;
  return { ...rule, selectors };
}

/**
 * A rule with the declarations of `early`, whose nested rules come from `finish` when they are first
 * read. What a `selectors` getter returns may add to any of them.
 */
export function defer(early: Output, finish: () => Output): Output {
  const rule = Object.fromEntries(
    Object.entries(early).filter(([key]) => !NESTED.has(key) && !key.startsWith(":")),
  );
  let finished: Output | undefined;
  for (const key of NESTED) {
    Object.defineProperty(rule, key, {
      enumerable: true,
      get: () => (finished ??= withPseudosAsSelectors(finish()))[key],
    });
  }
  return rule;
}
