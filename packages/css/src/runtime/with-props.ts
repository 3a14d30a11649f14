import { assignInlineVars } from "./assign-inline-vars.ts";
import type { PropValue, WithProps } from "./types.ts";

/** For each prop: its variable, and the unit that a number gains. */
export type PropTable = Record<string, readonly [variable: string, unit: string]>;

/**
 * Gives a recipe its `props`. A compiled style file calls it; use the `props` of `recipe` instead.
 *
 * @example
 * withProps(createRecipe("box", {}, {}, []), { size: ["--size", "px"] }).props({ size: 24 }); // { "--size": "24px" }
 */
export function withProps<Recipe extends (choices?: never) => string>(
  recipe: Recipe,
  table: PropTable,
): Recipe & WithProps<string> {
  const props = (values: Readonly<Record<string, PropValue>> = {}): Record<string, string> =>
    assignInlineVars(
      Object.fromEntries(
        Object.entries(table).map(([name, [variable, unit]]) => {
          const value = values[name];
          return [variable, typeof value === "number" ? value + unit : value || undefined];
        }),
      ),
    );
  return Object.assign((choices?: never) => recipe(choices), recipe, {
    props,
    propNames: () => Object.keys(table),
  });
}
