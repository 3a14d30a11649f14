import { DIMENSIONS } from "@menthol/transform/rules";
import type { Rule } from "eslint";
import { defineRule } from "../rule.ts";
import { accepts, refuses } from "../values/grammar.ts";
import { isReferredTo, valuesOf, type WrittenValue } from "../values/written.ts";

/** Whether a bare zero is sure to be read as a length. In `flex: 1 0` it is a factor. */
function takesOnlyLengths({ property: { name, unit }, descriptor }: WrittenValue): boolean {
  // Chromium drops a bare zero here.
  if (descriptor || unit !== "px" || name === "overflowClipMargin") return false;
  return refuses(name, "1") && (accepts(name, "1px") || accepts(name, "1px 1px"));
}

export const noZeroUnit: Rule.RuleModule = defineRule({
  description: "Disallow a unit on a zero length",
  type: "suggestion",
  fixable: true,
  check(styles, { source, report }) {
    for (const value of valuesOf(styles, source)) {
      if (value.isNumber) continue;
      for (const { digits, unit, range, nested } of value.quantities) {
        if (nested || Number(digits) !== 0 || DIMENSIONS.get(unit) !== "length" || !takesOnlyLengths(value))
          continue;
        const { shared, site } = value.leaf;
        // An unseen part of the style may hold `$gap: "@margin"`, and that variable may end up in a `calc()`.
        const safe = !shared && !isReferredTo(value, source) && (site.dialect.vanilla || !site.open);
        report({
          at: range,
          message: "A zero length needs no unit.",
          changes: [{ label: "Write `0`.", edits: [{ range, text: "0" }], safe }],
        });
      }
    }
  },
});
