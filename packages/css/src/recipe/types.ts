import type { CSSProperties } from "@vanilla-extract/css";
import type { Choices, Matches, RuntimeFn, SlotRuntimeFn, WithProps } from "../runtime/types.ts";

/** A style, or classes that were made elsewhere. */
type Part<Style> = Style | string | false | null | undefined;

type Filled<Variants, Value> = { [Name in keyof Variants]: { [_ in keyof Variants[Name]]: Value } };

/** The variants without their styles, which keeps a recipe's type short in a tooltip or a `.d.ts`. */
type Shape<Variants> = { [Name in keyof Variants]: { [_ in keyof Variants[Name]]: string } } & {};

/** A toggle is a variant whose only option is `true`. */
type All<Variants, Toggles> = [keyof Toggles] extends [never]
  ? Variants
  : Variants & { [_ in keyof Toggles]: { true: string } };

type Target = keyof CSSProperties | `$${string}` | `--${string}` | `var(${string})`;

/**
 * An entry of a recipe's `props`: a property, or by name a value that several take.
 *
 * @example
 * const shared = ["opacity", { size: { targets: ["width", "height"] } }] as const satisfies RecipeProp[];
 */
export type RecipeProp =
  | Target
  | { readonly [name: string]: { readonly base?: string | number; readonly targets?: readonly Target[] } };

type NameOf<Entry> = Entry extends string ? Entry : keyof Entry;

type PropsOf<List> = List extends readonly []
  ? unknown
  : List extends readonly (infer Entry)[]
    ? WithProps<NameOf<Entry>>
    : unknown;

interface Options<Variants, Condition extends string, Styles, Inferred, Toggles, Props> {
  /**
   * What applies whatever is chosen. A value that it has under a condition beats the plain value of a variant,
   * unless the classes are atomic.
   */
  base?: Styles;
  // `Variants` is inferred from the branch that is never taken. As the type here it would excuse unknown keys.
  /** For each variant, what each of its options adds. The options `true` and `false` are chosen with booleans. */
  variants?: Inferred extends true
    ? NoInfer<Filled<Variants, Styles> | Record<string, Record<string, Styles>>>
    : Variants;
  /** Boolean variants: for each, what it adds when it is `true`. */
  toggles?: Inferred extends true ? NoInfer<{ [_ in keyof Toggles]: Styles }> : Toggles;
  /**
   * Values that are known only at run time.
   *
   * @example
   * recipe({ props: ["opacity", { size: { base: 16, targets: ["width", "height"] } }] }).props({ size: 24 });
   */
  props?: Props;
  /** What applies where several choices meet. Of a list of options, any will do. */
  compoundVariants?: readonly { variants: NoInfer<Matches<All<Variants, Toggles>>>; style: Styles }[];
  /** The option of each variant that is left out or `undefined`. */
  defaultVariants?: NoInfer<Choices<All<Variants, Toggles>>>;
  /**
   * Media queries by name, under which a choice may differ. Where several hold, the last one counts.
   *
   * @example
   * recipe({ variants, responsive: { md: "(min-width: 768px)" } })({ size: { base: "sm", md: "lg" } });
   */
  responsive?: Record<Condition, string>;
}

type BySlot<Slot extends string, Style> = { [_ in Slot]?: Part<Style> };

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
export type Recipe<Style> = <
  Variants = object,
  Condition extends string = never,
  Inferred extends true = true,
  Toggles = object,
  const Props extends readonly RecipeProp[] = [],
>(
  options: Options<Variants, Condition, Part<Style>, Inferred, Toggles, Props> &
    Exclude<Style, readonly unknown[] | string>,
  debugId?: string,
) => RuntimeFn<Shape<All<Variants, NoInfer<Toggles>>>, NoInfer<Condition>> & PropsOf<Props>;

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
  Inferred extends true = true,
  Toggles = object,
  const Props extends { readonly [_ in Slot]?: readonly RecipeProp[] } = Record<never, never>,
>(
  options: Slots<Slot> &
    Options<Variants, Condition, NoInfer<BySlot<Slot, Style>>, Inferred, Toggles, Props> &
    NoInfer<
      BySlot<Exclude<Slot, keyof Options<object, never, never, never, object, never> | "slots">, Style>
    >,
  debugId?: string,
) => SlotRuntimeFn<Slot, Shape<All<Variants, NoInfer<Toggles>>>, NoInfer<Condition>> &
  ([keyof Props] extends [never] ? unknown : { slots: { [Name in keyof Props]: PropsOf<Props[Name]> } });
