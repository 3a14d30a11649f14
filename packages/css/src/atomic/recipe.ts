import type { At } from "@menthol/transform/syntax";
import type { Range } from "../recipe/ranges.ts";
import type { RecipeData } from "../runtime/create-recipe.ts";
import { atomsOf, requireAtomMaker, warnOfLoss } from "./class.ts";

/**
 * Checks the written classes of an atomic recipe against each other. If it is responsive, copies their atoms, and
 * gives the tag of the copies. `places` has where each was written, by its own name.
 */
export function finishAtoms(
  [base, variants, , compounds]: RecipeData,
  places: ReadonlyMap<string, At>,
  ranges: readonly Range[] | undefined,
): string | undefined {
  const maker = requireAtomMaker(undefined)();
  const atoms = new Set(atomsOf(base));
  const check = (classList: string, earlier: readonly string[]): readonly string[] => {
    const later = atomsOf(classList);
    warnOfLoss(maker, earlier, later, places.get(classList.split(" ")[0]!));
    return later;
  };
  // The options of one variant never meet.
  for (const options of [
    ...Object.values(variants).map((variant) => Object.values(variant)),
    compounds.map(([, classList]) => classList),
  ]) {
    const earlier = [...atoms];
    for (const name of options.flatMap((classList) => check(classList, earlier))) atoms.add(name);
  }
  return (
    ranges &&
    maker.copy(
      [...atoms],
      ranges.map(({ query }) => query),
    )
  );
}
