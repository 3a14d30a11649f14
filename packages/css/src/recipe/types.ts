import type { Choices, Matches, RuntimeFn, SlotRuntimeFn } from "../runtime/types.ts";

/** A style, or classes that were made elsewhere. */
type Part<Style> = Style | string | false | null | undefined;

type Filled<Variants, Value> = { [Name in keyof Variants]: { [_ in keyof Variants[Name]]: Value } };

/** The variants without their styles, which keeps a recipe's type short in a tooltip or a `.d.ts`. */
type Shape<Variants> = { [Name in keyof Variants]: { [_ in keyof Variants[Name]]: string } } & {};

interface Options<Variants, Condition extends string, Styles, Inferred> {
  /** What applies whatever is chosen. */
  base?: Styles;
  // `Variants` is inferred from the branch that is never taken. As the type here it would excuse unknown keys.
  /** For each variant, what each of its options adds. The options `true` and `false` are chosen with booleans. */
  variants?: Inferred extends true ? NoInfer<Filled<Variants, Styles>> : Variants;
  /** What applies where several choices meet. Of a list of options, any will do. */
  compoundVariants?: readonly { variants: NoInfer<Matches<Variants>>; style: Styles }[];
  /** The option of each variant that is left out or `undefined`. */
  defaultVariants?: NoInfer<Choices<Variants>>;
  /**
   * Media queries by name, under which a choice may differ. Where several hold, the last one counts.
   *
   * @example
   * recipe({ variants, responsive: { md: "(min-width: 768px)" } })({ size: { base: "sm", md: "lg" } });
   */
  responsive?: Record<Condition, string>;
}

interface Slots<Slot extends string> {
  /** The names of the component's parts. In a selector, `%name` is the class of that part. */
  slots: readonly Slot[];
}

/**
 * The type of the function `recipe`, for styles of the given type.
 *
 * @example
 * const makeButton = (recipe: Recipe<ComplexStyleRule>) => recipe({ base: { cursor: "pointer" } });
 */
export type Recipe<Style> = <Variants = object, Condition extends string = never, Inferred = true>(
  options: Options<Variants, Condition, Part<Style>, Inferred>,
  debugId?: string,
) => RuntimeFn<Shape<Variants>, Condition>;

/**
 * The type of the function `slotRecipe`, for styles of the given type.
 *
 * @example
 * const makeCard = (slotRecipe: SlotRecipe<ComplexStyleRule>) => slotRecipe({ slots: ["root"] });
 */
export type SlotRecipe<Style> = <
  Slot extends string,
  Variants = object,
  Condition extends string = never,
  Inferred = true,
>(
  options: Slots<Slot> & Options<Variants, Condition, NoInfer<{ [_ in Slot]?: Part<Style> }>, Inferred>,
  debugId?: string,
) => SlotRuntimeFn<Slot, Shape<Variants>, Condition>;
