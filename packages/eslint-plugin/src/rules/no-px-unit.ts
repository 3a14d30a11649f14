import type { Rule } from "eslint";
import { defineRule, STRINGS } from "../rule.ts";
import { HOLE } from "../source/library.ts";
import { matchesProperty } from "../values/patterns.ts";
import { valuesOf } from "../values/written.ts";

interface Options {
  allowProperties: string[];
  allowValues: number[];
  rootFontSize: number;
}

const INTERPOLATED = new RegExp(`(?<=${HOLE})px(?![\\w-])`, "gi");

export const noPxUnit: Rule.RuleModule = defineRule<Options>({
  description: "Disallow pixels, written or implied",
  type: "suggestion",
  options: {
    allowProperties: STRINGS,
    allowValues: { type: "array", items: { type: "number" } },
    rootFontSize: { type: "number", minimum: 1 },
  },
  check(styles, { source, report, options: { allowProperties = [], allowValues = [], rootFontSize = 16 } }) {
    const message = "Use a relative unit, such as `rem`, in place of pixels.";
    for (const { property, quantities, isNumber, text, mask, start } of valuesOf(styles, source)) {
      if (allowProperties.some((pattern) => matchesProperty(pattern, property.name))) continue;
      for (const { digits, unit, range } of quantities) {
        const pixels = Number(digits);
        if (unit !== "px" || pixels === 0 || allowValues.includes(Math.abs(pixels))) continue;
        const rems = `${Number((pixels / rootFontSize).toFixed(5))}rem`;
        const edit = { range, text: isNumber ? `"${rems}"` : rems };
        report({ at: range, message, changes: [{ label: `Write \`${rems}\`.`, edits: [edit] }] });
      }
      for (const { index } of text.matchAll(INTERPOLATED))
        if (mask[index] !== "_") report({ at: [start + index, start + index + 2], message });
    }
  },
});
