import type { recipe, RecipeProp, WithProps } from "@menthol/css";

// These types are read from that of `recipe`, so that the two cannot differ.

export type PropList = readonly RecipeProp[];

export type Definition<
  Variants,
  Condition extends string,
  Inferred extends true,
  Toggles,
  Props extends PropList,
> = Parameters<typeof recipe<Variants, Condition, Inferred, Toggles, Props>>[0];

type ChoicesOf<Made> = Made extends (choices?: infer Choices) => string ? NonNullable<Choices> : never;

type ValuesOf<Made> = Made extends { props(values?: infer Values): unknown } ? NonNullable<Values> : unknown;

/** The props for the values of these names. */
export type Values<Name extends PropertyKey> = ValuesOf<WithProps<Name>>;

type PropsOf<Made> = ChoicesOf<Made> & ValuesOf<Made>;

/**
 * The props that a definition gives its component. The `props` of a finished recipe is a function, for which
 * TypeScript infers all of `PropList`.
 */
export type Defined<Variants, Condition extends string, Toggles, Props extends PropList> = PropsOf<
  ReturnType<typeof recipe<Variants, Condition, true, Toggles, PropList extends Props ? [] : Props>>
>;
