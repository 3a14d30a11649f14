import type { ESLint, Linter } from "eslint";

interface Plugin extends ESLint.Plugin {
  readonly configs: { readonly recommended: Linter.Config };
}

/**
 * Menthol's rules for ESLint.
 *
 * @example
 * export default [menthol.configs.recommended];
 */
export const plugin: Plugin = {
  meta: { name: "@menthol/eslint-plugin" },
  rules: {},
  configs: { recommended: { name: "menthol/recommended" } },
};

plugin.configs.recommended.plugins = { menthol: plugin };
