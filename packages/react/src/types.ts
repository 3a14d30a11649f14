import type { ComponentPropsWithRef, ElementType, ReactNode } from "react";

/** A recipe, or one slot of a slot recipe. */
export interface Recipe<Choices, Value extends PropertyKey = never> {
  (choices?: Choices): string;
  variants: () => PropertyKey[];
  propNames?: () => Value[];
}

/** What a recipe that declares `props` has besides. */
export interface TakesProps<Values> {
  props(values?: Values): Record<string, string>;
  propNames: () => PropertyKey[];
}

declare const PARTS: unique symbol;

/** Only a type. It tells a styled component from one that merely has the same props. */
export interface MadeOf<Element, Choices, Defaulted extends PropertyKey = never> {
  readonly [PARTS]: [Element, Choices, (name: Defaulted) => void];
}

/** The choices of two recipes. Where both have a variant, the outer one names its options. */
export type Joined<Inner, Outer> = Flatten<Omit<Inner, keyof Outer> & Outer>;

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** Omits from each member of a union, whose props may depend on each other. */
type Without<Props, Key extends PropertyKey> = Props extends unknown ? Omit<Props, Key> : never;

type Optional<Props, Key extends PropertyKey> = [Key] extends [never]
  ? Props
  : Props extends unknown
    ? Omit<Props, Key> & { [Name in Key & keyof Props]?: Props[Name] | undefined }
    : never;

type KeyOfAny<Props> = Props extends unknown ? keyof Props : never;

type Props<Element extends ElementType, Choices, Defaulted extends PropertyKey = never> = Optional<
  Without<ComponentPropsWithRef<Element>, keyof Choices | "as" | "className">,
  Defaulted
> &
  Choices & {
    /** Added after the component's own classes. */
    className?: string | undefined;
  };

/** The third argument of `styled`. */
export interface Options<Element extends ElementType, Choices, Defaulted extends PropertyKey> {
  /** The value of each prop that is left out or `undefined`. A `className` or `style` is merged with the given one. */
  defaultProps?:
    | (NoInfer<Partial<Props<Element, Choices>>> & {
        [Name in Defaulted]?: Name extends KeyOfAny<Props<Element, Choices>> | `data-${string}`
          ? unknown
          : never;
      })
    | undefined;
  /** The variants that the element gets as well, such as `disabled`. */
  forwardProps?: readonly NoInfer<keyof Choices>[] | undefined;
}

/**
 * What `styled` returns: a component with the props of `Element`, and one for each variant. Those named in
 * `Defaulted` may be left out.
 *
 * @example
 * const Title: StyledComponent<"h1", { size?: "sm" | "lg" }> = styled("h1", title);
 */
export interface StyledComponent<
  Element extends ElementType,
  Choices,
  Defaulted extends PropertyKey = never,
> extends MadeOf<Element, Choices, Defaulted> {
  <As extends ElementType = Element>(
    props: {
      /** The element or component to render in place of the usual one. */
      as?: As;
    } & NoInfer<Props<As, Choices, Defaulted>>,
  ): ReactNode;
  // `ComponentProps` reads the last signature.
  (props: Props<Element, Choices, Defaulted>): ReactNode;
  displayName?: string | undefined;
}
