// vanilla-extract's own functions. They are declared again to give them doc comments.
import * as vanilla from "@vanilla-extract/css";

/**
 * Makes a scoped custom property, and returns its `var(...)`. With a syntax, also registers it by `@property`.
 *
 * @example
 * const accent = createVar();
 * export const link = css({ [accent]: "teal", color: accent });
 */
export const createVar: typeof vanilla.createVar = vanilla.createVar;

/**
 * Like `createVar`, under a name of your choice.
 *
 * @example
 * const accent = createGlobalVar("accent"); // "var(--accent)"
 */
export const createGlobalVar: typeof vanilla.createGlobalVar = vanilla.createGlobalVar;

/**
 * Chains variables, each falling back on the next. The last may be any value.
 *
 * @example
 * css({ color: fallbackVar(accent, "teal") });
 */
export const fallbackVar: typeof vanilla.fallbackVar = vanilla.fallbackVar;

/**
 * Throws unless the value is a `var(--name)`.
 *
 * @example
 * assertVarName(accent);
 */
export const assertVarName: typeof vanilla.assertVarName = vanilla.assertVarName;

/**
 * Makes a class that sets a tree of variables. Given no contract, returns the class and the variables.
 *
 * @example
 * export const [light, vars] = createTheme({ color: { ink: "#111" } });
 * export const dark = createTheme(vars, { color: { ink: "#eee" } });
 */
export const createTheme: typeof vanilla.createTheme = vanilla.createTheme;

/**
 * Sets a tree of variables on a selector. Given no contract, returns the variables.
 *
 * @example
 * export const vars = createGlobalTheme(":root", { space: { sm: "4px" } });
 */
export const createGlobalTheme: typeof vanilla.createGlobalTheme = vanilla.createGlobalTheme;

/**
 * Makes a tree of scoped variables, and gives them no values.
 *
 * @example
 * export const vars = createThemeContract({ color: { ink: null } });
 */
export const createThemeContract: typeof vanilla.createThemeContract = vanilla.createThemeContract;

/**
 * Like `createThemeContract`, under names of your choice.
 *
 * @example
 * export const vars = createGlobalThemeContract({ color: { ink: "color-ink" } });
 */
export const createGlobalThemeContract: typeof vanilla.createGlobalThemeContract =
  vanilla.createGlobalThemeContract;

/**
 * Pairs each variable of a contract with its value, for a `vars` block.
 *
 * @example
 * css({ "@media print": { vars: assignVars(vars.color, { ink: "black" }) } });
 */
export const assignVars: typeof vanilla.assignVars = vanilla.assignVars;

/**
 * Makes a scoped name for a container.
 *
 * @example
 * const sidebar = createContainer();
 * export const aside = css({ containerName: sidebar, containerType: "inline-size" });
 */
export const createContainer: typeof vanilla.createContainer = vanilla.createContainer;

/**
 * Makes a scoped name for a view transition.
 *
 * @example
 * export const hero = css({ viewTransitionName: createViewTransition() });
 */
export const createViewTransition: typeof vanilla.createViewTransition = vanilla.createViewTransition;

/**
 * Declares a scoped cascade layer, and returns its name.
 *
 * @example
 * const reset = layer();
 * globalCss("body", { [`@layer ${reset}`]: { margin: 0 } });
 */
export const layer: typeof vanilla.layer = vanilla.layer;

/**
 * Declares a cascade layer under a name of your choice, and returns that name.
 *
 * @example
 * export const base = globalLayer("base");
 */
export const globalLayer: typeof vanilla.globalLayer = vanilla.globalLayer;

/**
 * Makes a name that is unique to this place in this style file.
 *
 * @example
 * const steps = generateIdentifier("steps");
 * export const list = css({ counterReset: steps });
 */
export const generateIdentifier: typeof vanilla.generateIdentifier = vanilla.generateIdentifier;

/**
 * Joins classes into one.
 *
 * @deprecated Pass an array to `css()`.
 * @example
 * export const row = composeStyles(reset, flex);
 */
export const composeStyles: typeof vanilla.composeStyles = vanilla.composeStyles;
