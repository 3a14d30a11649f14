export type {
  ComplexStyleRule,
  Composed,
  ExtendedStyle,
  FontFaceRule,
  GlobalRules,
  GlobalStyleRule,
  InlineKeyframes,
  KeyframesRule,
  StyleInput,
  StyleRule,
} from "@menthol/transform";
export type { Adapter, CSSProperties, FileScope } from "@vanilla-extract/css";
export { css, css as style } from "./css.ts";
export { fontFace, globalFontFace } from "./font-face.ts";
export { globalCss, globalCss as globalStyle } from "./global.ts";
export { globalKeyframes, keyframes } from "./keyframes.ts";
export type { OrderedRules } from "./ordered.ts";
export * from "./vanilla.ts";
export { recipe } from "./recipe/recipe.ts";
export { slotRecipe } from "./recipe/slot-recipe.ts";
export type { RecipeVariants, RuntimeFn, SlotRuntimeFn, WithProps } from "./runtime/types.ts";
export { cssVariant, cssVariant as styleVariants } from "./variant.ts";
export { fromDesignTokens } from "./design-tokens/from-design-tokens.ts";
export { resolveDesignTokens } from "./design-tokens/resolve-design-tokens.ts";
export type {
  DesignTokens,
  DesignTokensOptions,
  ResolvedDesignTokens,
  ResolveDesignTokensOptions,
} from "./design-tokens/types.ts";
export { theme } from "./theme/theme.ts";
export type { Theme, ThemeMode, ThemeOptions, ThemeVars, Tokens } from "./theme/types.ts";
export { createCss } from "./vocabulary/create-css.ts";
export type { Recipe, RecipeProp, SlotRecipe } from "./recipe/types.ts";
export type { CssConfig, CssFunctions, VocabularyOf } from "./vocabulary/types.ts";
export { raw } from "./raw.ts";
