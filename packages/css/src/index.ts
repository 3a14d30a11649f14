export type {
  ComplexStyleRule,
  FontFaceRule,
  GlobalRules,
  GlobalStyleRule,
  KeyframesRule,
  StyleRule,
} from "@menthol/transform";
export {
  type Adapter,
  assertVarName,
  assignVars,
  composeStyles,
  createContainer,
  createGlobalTheme,
  createGlobalThemeContract,
  createGlobalVar,
  createTheme,
  createThemeContract,
  createVar,
  createViewTransition,
  type CSSProperties,
  fallbackVar,
  type FileScope,
  generateIdentifier,
  globalLayer,
  layer,
} from "@vanilla-extract/css";
export { css, css as style } from "./css.ts";
export { fontFace, globalFontFace } from "./font-face.ts";
export { globalCss, globalCss as globalStyle } from "./global.ts";
export { globalKeyframes, keyframes } from "./keyframes.ts";
export { cssVariant, cssVariant as styleVariants } from "./variant.ts";
