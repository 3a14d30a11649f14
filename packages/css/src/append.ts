import type { GlobalRule } from "@menthol/transform/internal";
import type { FileScope } from "@vanilla-extract/css";
import { appendCss } from "@vanilla-extract/css/adapter";

/** `isInspected` tells Menthol's compiler that the checks have seen a rule as it was written. */
export function appendGlobalRules(rules: readonly GlobalRule[], file: FileScope): void {
  for (const { selector, rule } of rules) {
    const block = { type: "global" as const, selector, rule, isInspected: true };
    appendCss(block, file);
  }
}
