import { makeClass } from "../css.ts";
import { addGlobalRules } from "../global.ts";
import { addGlobalKeyframes, makeKeyframes } from "../keyframes.ts";
import { makeRecipe } from "../recipe/recipe.ts";
import { makeSlotRecipe } from "../recipe/slot-recipe.ts";
import { makeVariants } from "../variant.ts";
import { readLexicon } from "./lexicon.ts";
import type { CssConfig, CssFunctions, Utils, VocabularyOf } from "./types.ts";

/**
 * Makes the style functions again, with a project's own conditions, utils and tokens added to the language.
 *
 * @example
 * export const { css, recipe } = createCss({
 *   conditions: { md: "@media (min-width: 768px)" },
 *   utils: { size: (value: number | string) => ({ width: value, height: value }) },
 *   tokens: { color: vars.color },
 * });
 * css({ size: 16, color: "$ink", _md: { size: 24 } });
 */
export function createCss<
  Condition extends string = never,
  U extends Utils = Record<never, never>,
  Scales extends object = object,
>(config: CssConfig<Condition, U, Scales>): CssFunctions<VocabularyOf<Condition, U, Scales>> {
  const lexicon = readLexicon(config);
  const functions = {
    css: (style: unknown, debugId?: string) => makeClass(style, debugId, lexicon),
    cssVariant: (data: Record<string, unknown>, second?: unknown, third?: string) =>
      makeVariants(data, second, third, lexicon),
    globalCss: (first: unknown, style?: unknown) => addGlobalRules(first, style, lexicon),
    keyframes: (frames: unknown, debugId?: string) => makeKeyframes(frames, debugId, lexicon),
    globalKeyframes: (name: string, frames: unknown) => addGlobalKeyframes(name, frames, lexicon),
    recipe: (options: unknown, debugId?: string) => makeRecipe(options, debugId, lexicon),
    slotRecipe: (options: unknown, debugId?: string) => makeSlotRecipe(options, debugId, lexicon),
  } satisfies Record<keyof CssFunctions<never>, unknown>;
  return functions as never;
}
