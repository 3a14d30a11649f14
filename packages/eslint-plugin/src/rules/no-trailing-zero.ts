import type { Rule } from "eslint";
import { defineRule } from "../rule.ts";
import { accepts } from "../values/grammar.ts";
import { isReferredTo, valuesOf } from "../values/written.ts";

function shortened(digits: string): string {
  const [, sign, whole, fraction] = /^([+-]?)(\d*)\.(\d*[1-9])?0+$/.exec(digits) ?? [];
  if (sign === undefined) return digits;
  return fraction ? `${sign}${whole}.${fraction}` : sign + (whole || "0");
}

export const noTrailingZero: Rule.RuleModule = defineRule({
  description: "Disallow zeros at the end of a fraction",
  type: "suggestion",
  fixable: true,
  check(styles, { source, report }) {
    for (const value of valuesOf(styles, source)) {
      const { quantities, isNumber, leaf, property, text } = value;
      for (const quantity of quantities) {
        const digits = isNumber ? source.getText(leaf.node) : quantity.digits;
        const short = shortened(digits);
        if (short === digits) continue;
        const [start] = quantity.range;
        // Browsers drop `z-index: 1.0`, so there the shorter number would start to apply.
        const staysAsValid = quantity.unit !== "" || short.includes(".") || accepts(property.name, text);
        // Scripts and style queries read a custom property as text.
        const safe =
          isNumber || (staysAsValid && !property.custom && !leaf.shared && !isReferredTo(value, source));
        report({
          at: quantity.range,
          message: `\`${digits}\` ends in a needless zero.`,
          changes: [
            {
              label: `Write \`${short}\`.`,
              edits: [{ range: [start, start + digits.length], text: short }],
              safe,
            },
          ],
        });
      }
    }
  },
});
