import { markCompositionUsed, registerComposition } from "@vanilla-extract/css/adapter";
import { getFileScope, hasFileScope } from "@vanilla-extract/css/fileScope";
import { isAtom } from "../atomic/class.ts";

/**
 * Makes a selector read a recipe's classes as those of one element, `.base.danger`, and not as two. As for any
 * composition, the `composed` classes add nothing to the selector.
 */
export function asOneElement(classList: string, composed: ReadonlySet<string>): string {
  const names = classList.split(" ");
  const ownNames = names.filter((name) => !composed.has(name) && !isAtom(name));
  if ((ownNames.length < 2 && !names.some(isAtom)) || !hasFileScope()) return classList;
  const identifier = ownNames.join(".");
  registerComposition({ identifier, classList }, getFileScope());
  // vanilla-extract would strip it from the exports otherwise.
  markCompositionUsed(identifier);
  return classList;
}
