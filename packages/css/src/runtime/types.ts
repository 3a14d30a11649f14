/** The shape of a recipe's variants: for each variant, an object with a key for each option. */
export type VariantShape = Record<string, object>;

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** The options `true` and `false` are chosen with booleans. */
type Flag<Name> = Name extends "true" | "false" ? boolean : Name;

export type Option<Options> = Flag<keyof Options>;

export type PropValue = string | number | false | null | undefined;

/**
 * What a recipe that declares `props` has besides.
 *
 * @example
 * function Box(props: { recipe: RuntimeFn<object> & WithProps<"size"> }) {}
 */
export interface WithProps<Name extends PropertyKey> {
  /**
   * The inline style that gives the props these values.
   *
   * @example
   * <div className={box()} style={box.props({ size: 24 })} />
   */
  props(values?: { readonly [_ in Name]?: PropValue }): Record<string, string>;
  /** The names of the props. */
  propNames: () => Name[];
}

type Responsive<Choice, Condition extends string> = [Condition] extends [never]
  ? never
  : { [_ in "base" | Condition]?: Choice | undefined };

/** One option of each variant, or one for each responsive condition. */
export type Choices<Variants, Condition extends string = never> = Flatten<{
  -readonly [Name in keyof Variants]?:
    Option<Variants[Name]> | Responsive<Option<Variants[Name]>, Condition> | undefined;
}>;

/** For some variants, an option or a list of which any will do. */
export type Matches<Variants> = {
  [Name in keyof Variants]?: Option<Variants[Name]> | readonly Option<Variants[Name]>[] | undefined;
};

/**
 * What `recipe` returns: a function from choices to class names.
 *
 * @example
 * function Box(props: { recipe: RuntimeFn<{ size: { sm: unknown; lg: unknown } }> }) {}
 */
export interface RuntimeFn<Variants, Condition extends string = never> {
  (choices?: Choices<Variants, Condition>): string;
  /** The names of the variants. */
  variants: () => (keyof Variants)[];
  /** The class of the base, and of each option. */
  classNames: {
    base: string;
    variants: { [Name in keyof Variants]: { [_ in keyof Variants[Name]]: string } };
  };
  /**
   * A selector for the elements that have these choices at every width.
   *
   * @example
   * css({ [`${button.selector({ quiet: true })} &`]: { opacity: 0.5 } });
   */
  selector(choices?: Matches<Variants>): string;
}

/**
 * What `slotRecipe` returns: a function from choices to the class names of each slot.
 *
 * @example
 * function Card(props: { recipe: SlotRuntimeFn<"root" | "title", { size: { sm: unknown } }> }) {}
 */
export interface SlotRuntimeFn<Slot extends string, Variants, Condition extends string = never> {
  (choices?: Choices<Variants, Condition>): Record<Slot, string>;
  /** The names of the variants. */
  variants: () => (keyof Variants)[];
  /** Each slot as a recipe of its own. */
  slots: Record<Slot, RuntimeFn<Variants, Condition>>;
}

/**
 * The choices that a recipe or a slot recipe takes, as the props of a component.
 *
 * @example
 * type ButtonProps = RecipeVariants<typeof button> & { label: string };
 */
export type RecipeVariants<Fn extends { variants: () => PropertyKey[] }> = Fn extends (
  choices?: infer Given,
) => unknown
  ? Flatten<NonNullable<Given>>
  : never;
