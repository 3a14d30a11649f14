import type { ESLint, Linter } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { noEmptyBlock } from "./rules/no-empty-block.ts";
import { noPxUnit } from "./rules/no-px-unit.ts";
import { noTrailingZero } from "./rules/no-trailing-zero.ts";
import { noUnknownUnit } from "./rules/no-unknown-unit.ts";
import { noZeroUnit } from "./rules/no-zero-unit.ts";
import { preferLogicalProperties } from "./rules/prefer-logical-properties.ts";
import { preferThemeTokens } from "./rules/prefer-theme-tokens.ts";
import { propertyOrder } from "./rules/property-order.ts";
import { propertyUnitMatch } from "./rules/property-unit-match.ts";
import { validCss } from "./rules/valid-css.ts";
import { validStyle } from "./rules/valid-style.ts";

interface Plugin extends ESLint.Plugin {
  readonly configs: { readonly recommended: Linter.Config };
}

/**
 * ESLint rules for Menthol and vanilla-extract styles.
 *
 * @example
 * // eslint.config.js
 * import menthol from "menthol/eslint-plugin";
 * export default [menthol.configs.recommended];
 */
export const plugin: Plugin = {
  // `eslint --cache` starts afresh when these change.
  meta: { name: manifest.name, version: manifest.version },
  rules: {
    "no-empty-block": noEmptyBlock,
    "no-px-unit": noPxUnit,
    "no-trailing-zero": noTrailingZero,
    "no-unknown-unit": noUnknownUnit,
    "no-zero-unit": noZeroUnit,
    "prefer-logical-properties": preferLogicalProperties,
    "prefer-theme-tokens": preferThemeTokens,
    "property-order": propertyOrder,
    "property-unit-match": propertyUnitMatch,
    "valid-css": validCss,
    "valid-style": validStyle,
  },
  configs: {
    recommended: {
      name: "menthol/recommended",
      rules: {
        "menthol/valid-style": "error",
        "menthol/no-unknown-unit": "error",
        "menthol/property-unit-match": "error",
        "menthol/valid-css": "warn",
        "menthol/no-empty-block": "warn",
        "menthol/no-trailing-zero": "warn",
        "menthol/no-zero-unit": "warn",
      },
    },
  },
};

plugin.configs.recommended.plugins = { menthol: plugin };
