import type { ComponentPropsWithRef, ElementType, ReactNode } from "react";

/** A recipe, or one slot of a slot recipe. */
export interface Recipe<Choices> {
  (choices?: Choices): string;
  variants: () => PropertyKey[];
}

/** What a recipe that declares `props` has besides. */
export interface TakesProps<Values> {
  props(values?: Values): Record<string, string>;
  propNames: () => PropertyKey[];
}

declare const PARTS: unique symbol;

/** Only a type. It tells a styled component from one that merely has the same props. */
export interface MadeOf<Element, Choices> {
  readonly [PARTS]: [Element, Choices];
}

/** The choices of two recipes. Where both have a variant, the outer one names its options. */
export type Joined<Inner, Outer> = Flatten<Omit<Inner, keyof Outer> & Outer>;

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** Omits from each member of a union, whose props may depend on each other. */
type Without<Props, Key extends PropertyKey> = Props extends unknown ? Omit<Props, Key> : never;

type Props<Element extends ElementType, Choices> = Without<
  ComponentPropsWithRef<Element>,
  keyof Choices | "as" | "className"
> &
  Choices & {
    /** Added after the component's own classes. */
    className?: string | undefined;
  };

/**
 * What `styled` returns: a component with the props of `Element`, and one for each variant.
 *
 * @example
 * const Title: StyledComponent<"h1", { size?: "sm" | "lg" }> = styled("h1", title);
 */
export interface StyledComponent<Element extends ElementType, Choices> extends MadeOf<Element, Choices> {
  <As extends ElementType = Element>(
    props: {
      /** The element or component to render in place of the usual one. */
      as?: As;
    } & NoInfer<Props<As, Choices>>,
  ): ReactNode;
  // `ComponentProps` reads the last signature.
  (props: Props<Element, Choices>): ReactNode;
  displayName?: string | undefined;
}
