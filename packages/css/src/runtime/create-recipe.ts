import { cx } from "./cx.ts";
import { warnOfUnknown } from "./unknown-option.ts";
import type { RuntimeFn, SlotRuntimeFn, VariantShape } from "./types.ts";

declare const process: { readonly env: Readonly<Record<string, string | undefined>> };

export type Choice = string | number | boolean | null | undefined;

type Chosen = Record<string, Choice>;
type Given = Record<string, Choice | Chosen>;

/** All that a browser needs to know of a recipe. */
export type RecipeData = [
  base: string,
  variants: Record<string, Record<string, string>>,
  defaults: Chosen,
  compounds: [Record<string, Choice | Choice[]>, string][],
  /**
   * The ranges into which the responsive conditions divide all devices. Each lists the conditions that hold
   * in it, strongest first. In range `n`, the class `a` has the copy `a-n`.
   */
  ranges?: string[][],
];

function mapValues<From, To>(object: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
}

/** A class list starts with its own class. The others are composed. */
function ownClass(classList: string): string {
  return classList.split(" ")[0]!;
}

function classSelector(classList: string): string {
  return `.${ownClass(classList).replace(/[^\w\x80-\uffff-]/g, "\\$&")}`;
}

/**
 * Makes a recipe's function from its data. A compiled style file calls it; use `recipe` instead.
 *
 * @example
 * createRecipe("button", { size: { sm: "small" } }, {}, [])({ size: "sm" }); // "button small"
 */
export function createRecipe(
  ...[base, variants, defaults, compounds, ranges]: RecipeData
): RuntimeFn<VariantShape, string> {
  const classOf = (name: string, option: Choice): string | false | undefined => {
    // What a name such as `constructor` inherits is no class.
    const found = Object.hasOwn(variants, name) && variants[name]![option as string];
    return typeof found === "string" && found;
  };

  const classesIn = (given: Given, conditions: string[]): string[] => {
    const chosen: Chosen = {};
    const classes: (string | false | undefined)[] = [];
    for (const name in { ...defaults, ...given }) {
      let option = given[name];
      if (option && typeof option === "object") {
        const byCondition = option;
        option = conditions.reduceRight<Choice>(
          (weaker, key) => byCondition[key] ?? weaker,
          byCondition.base,
        );
      }
      classes.push(classOf(name, (chosen[name] = option ?? defaults[name])));
      try {
        if (process.env.NODE_ENV !== "production")
          warnOfUnknown(name, option, [base, variants, defaults, compounds]);
      } catch {
        // With no bundler to fill it in, a browser has no `process`.
      }
    }
    for (const [wanted, className] of compounds) {
      classes.push(
        Object.keys(wanted).every((name) => [wanted[name]].flat().includes(chosen[name])) && className,
      );
    }
    return classes.filter(Boolean) as string[];
  };

  const recipe = (given?: Given): string => {
    const lists = (ranges ?? [[]]).map((conditions) => classesIn(given ?? {}, conditions));
    const constant = lists[0]!.filter((name) => lists.every((list) => list.includes(name)));
    // If one class differs between ranges, all are copied, so that they override each other as they do alone.
    const varies = lists.some((list) => list.length > constant.length);
    return cx(
      base,
      constant,
      varies && lists.map((list, n) => [base, ...list].map((name) => `${ownClass(name)}-${n}`)),
    );
  };

  const optionSelector = (name: string, option: Choice): string => {
    const found = classOf(name, option);
    // An option with no class, as `false` often is, is the absence of the others and their copies.
    if (found) return classSelector(found);
    const others = Object.values(variants[name]!).map(classSelector);
    return `:not(${others.map((other) => [other, ...(ranges ?? []).map((_, n) => `${other}-${n}`)])})`;
  };

  return Object.assign(recipe, {
    variants: () => Object.keys(variants),
    classNames: {
      base: ownClass(base),
      variants: mapValues(variants, (options) => mapValues(options, ownClass)),
    },
    selector: (wanted: Record<string, Choice | Choice[]> = {}) =>
      Object.entries(wanted).reduce((selector, [name, options]) => {
        if (options === undefined) return selector;
        const any = [options].flat().map((option) => optionSelector(name, option));
        return selector + (any.length === 1 ? any[0] : `:is(${any})`);
      }, classSelector(base)),
  }) as RuntimeFn<VariantShape, string>;
}

/**
 * Makes a slot recipe's function from the recipe of each slot. A compiled style file calls it; use
 * `slotRecipe` instead.
 *
 * @example
 * createSlotRecipe({ root: createRecipe("card", {}, {}, []) })(); // { root: "card" }
 */
export function createSlotRecipe(
  slots: Record<string, RuntimeFn<VariantShape, string>>,
): SlotRuntimeFn<string, VariantShape, string> {
  return Object.assign((given?: never) => mapValues(slots, (slot) => slot(given)), {
    variants: Object.values(slots)[0]!.variants,
    slots,
  }) as SlotRuntimeFn<string, VariantShape, string>;
}
