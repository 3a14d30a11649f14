/**
 * `"class"`: calling it once gives all that calling it many times would.
 * `"once"`: each call counts, since it makes a name of its own or rules that apply to the whole page.
 */
export type Effect = "class" | "once";

const CLASSES = "css style cssVariant styleVariants composeStyles recipe slotRecipe keyframes fontFace";
const ONCE =
  "globalCss globalStyle globalKeyframes globalFontFace globalLayer layer theme createTheme createGlobalTheme " +
  "createThemeContract createVar createGlobalVar createContainer createViewTransition generateIdentifier";

/** The functions that work only at build time. */
export const STYLE_FUNCTIONS: ReadonlyMap<string, Effect> = new Map([
  ...CLASSES.split(" ").map((name) => [name, "class"] as const),
  ...ONCE.split(" ").map((name) => [name, "once"] as const),
]);

/** It runs in the app, but its definition does not. */
export const STYLED = "styled";

/** As the alternatives of a pattern. */
export const STYLE_NAMES: string = `${CLASSES} ${ONCE} ${STYLED}`.replaceAll(" ", "|");

export function isStyleName(name: string | undefined): boolean {
  return name === STYLED || STYLE_FUNCTIONS.has(name!);
}
