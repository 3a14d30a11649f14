import type { GlobalRule } from "@menthol/transform/rules";
import type { FileScope } from "@vanilla-extract/css";
import { appendCss } from "@vanilla-extract/css/adapter";

/**
 * Two fields are for Menthol's compiler: the checks have seen the rule as it was written, and with an `owner` it
 * is one of that class's `globals`.
 */
export function appendGlobalRules(rules: readonly GlobalRule[], file: FileScope, owner?: string): void {
  for (const { selector, rule } of rules) {
    const block = { type: "global" as const, selector, rule, isInspected: true, owner };
    appendCss(block, file);
  }
}
