import { markCompositionUsed, registerComposition } from "@vanilla-extract/css/adapter";
import { getFileScope, hasFileScope } from "@vanilla-extract/css/fileScope";
import { isAtom } from "../atomic/class.ts";

/**
 * Makes a selector read a recipe's classes as those of one element, `.base.danger`, and not as two. As for any
 * composition, the `composed` classes add nothing to the selector.
 */
export function asOneElement(classList: string, composed: ReadonlySet<string>): string {
  const own = classList.split(" ").filter((name) => !composed.has(name) && !isAtom(name));
  if ((own.length < 2 && !classList.split(" ").some(isAtom)) || !hasFileScope()) return classList;
  const identifier = own.join(".");
  registerComposition({ identifier, classList }, getFileScope());
  // vanilla-extract would strip it from the exports otherwise.
  markCompositionUsed(identifier);
  return classList;
}
