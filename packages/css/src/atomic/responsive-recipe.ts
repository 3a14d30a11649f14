import { createRecipe, type RecipeData } from "../runtime/create-recipe.ts";
import { cx } from "../runtime/cx.ts";
import type { RuntimeFn, VariantShape } from "../runtime/types.ts";
import { readAtom } from "./merge.ts";

/**
 * Makes the function of an atomic recipe that has `responsive` conditions. A compiled style file calls it; use
 * `recipe` instead.
 *
 * @example
 * createResponsiveRecipe("a1z", "button", {}, {}, [], [[], ["md"]])(); // "button"
 */
export function createResponsiveRecipe(tag: string, ...data: RecipeData): RuntimeFn<VariantShape, string> {
  const [base, variants, , compounds, ranges] = data;
  const recipe = createRecipe(...data);
  const copies = new Map<string, string[]>();
  const options = Object.values(variants).flatMap((one) => Object.values(one));
  for (const classList of [base, ...options, ...compounds.map(([, one]) => one)]) {
    const words = classList.split(" ");
    const atoms = words.flatMap((word) => readAtom(word)?.name ?? []);
    ranges!.forEach((_, n) =>
      copies.set(
        `${words[0]}-${n}`,
        atoms.map((name) => `${name}-${tag}${n.toString(36)}`),
      ),
    );
  }
  const withCopies = (choices?: never): string =>
    cx(
      recipe(choices)
        .split(" ")
        .map((word) => [word, copies.get(word)]),
    );
  return Object.assign(withCopies, recipe);
}
