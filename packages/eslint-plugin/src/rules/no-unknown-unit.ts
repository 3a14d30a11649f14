import { excerpt, nearest } from "@menthol/transform/syntax";
import type { Rule } from "eslint";
import { defineRule, STRINGS } from "../rule.ts";
import { isKnownUnit, UNITS } from "../values/units.ts";
import { valuesOf } from "../values/written.ts";

/** Of units that are as near, the first wins: `pz` is more likely `px` than `pt`. */
const COMMON = ["px", "rem", "em", "ms", "deg"];

export const noUnknownUnit: Rule.RuleModule = defineRule<{ allow: string[] }>({
  description: "Disallow units that CSS does not have",
  type: "problem",
  judgesUnits: true,
  options: { allow: STRINGS },
  check(styles, { source, report, options: { allow = [] } }) {
    const allowed = allow.map((unit) => unit.toLowerCase());
    for (const { property, quantities } of valuesOf(styles, source)) {
      // A custom property may hold any word, such as `2xl`.
      if (property.custom) continue;
      for (const { digits, unit, range } of quantities) {
        if (isKnownUnit(unit) || allowed.includes(unit)) continue;
        const meant = nearest(unit, [...COMMON, ...UNITS]);
        const text = digits + meant;
        report({
          at: range,
          message: `\`${excerpt(unit)}\` is not a CSS unit.`,
          changes: meant ? [{ label: `Write \`${text}\`.`, edits: [{ range, text }] }] : [],
        });
      }
    }
  },
});
