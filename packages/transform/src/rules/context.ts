import type { StyleRule as VanillaRule } from "@vanilla-extract/css";

/**
 * Where a style sits, and what it can refer to. `transform` takes any part of it.
 *
 * @example
 * transform({ top: 1 }, { parentSelector: "nav &" }); // { selectors: { "nav &": { top: 1 } } }
 */
export interface TransformContext {
  /** The selector around the style, written as a key would be. Empty for the class itself. */
  parentSelector: string;
  /** The condition of each at-rule around the style. Empty for none. */
  parentAtRules: Partial<Record<"@layer" | "@media" | "@supports" | "@container", string>>;
  /** If set, the object is read as the value of this property. */
  basedKey: string;
  /** Outer values for `@name`, by property. */
  propertyReference: Readonly<Record<string, string | number | readonly (string | number)[] | undefined>>;
  /** The class that each `%name` stands for, by name. */
  variantMap: Readonly<Record<string, string>>;
  /** A vanilla-extract object that the output is merged over. It is not changed. */
  result: VanillaRule;
  /** If supplied, it receives by selector the rules whose `%name` is not in `variantMap`, which else are errors. */
  variantReference?: Record<string, VanillaRule>;
}

/**
 * The context of a style that stands alone.
 *
 * @example
 * transform({ base: 1, _hover: 2 }, { ...initTransformContext, basedKey: "top" });
 */
export const initTransformContext: Readonly<TransformContext> = Object.freeze({
  parentSelector: "",
  parentAtRules: Object.freeze({ "@layer": "", "@media": "", "@supports": "", "@container": "" }),
  basedKey: "",
  propertyReference: Object.freeze({}),
  variantMap: Object.freeze({}),
  result: Object.freeze({}),
});
