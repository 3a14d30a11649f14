import { markCompositionUsed, registerComposition } from "@vanilla-extract/css/adapter";
import { getFileScope, hasFileScope } from "@vanilla-extract/css/fileScope";

/** Makes a selector read a recipe's classes as those of one element, `.base.danger`, and not as two. */
export function asOneElement(classList: string): string {
  if (!classList.includes(" ") || !hasFileScope()) return classList;
  const identifier = classList.replaceAll(" ", ".");
  registerComposition({ identifier, classList }, getFileScope());
  // vanilla-extract would strip it from the exports otherwise.
  markCompositionUsed(identifier);
  return classList;
}
