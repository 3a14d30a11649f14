import { createElement, type ElementType, forwardRef } from "react";
import type { Joined, MadeOf, Recipe, StyledComponent, TakesProps } from "./types.ts";

type Props = Record<string, unknown>;
type Style = string | (Recipe<Props> & Partial<TakesProps<Props>>);

/** What each styled component renders, and its styles from the innermost out. */
const made = new WeakMap<object, readonly [element: ElementType, styles: readonly Style[]]>();

function nameOf(element: ElementType): string {
  return typeof element === "string" ? element : element.displayName || element.name || "Component";
}

function checkArguments(element: unknown, style: unknown): void {
  if (!element)
    throw new TypeError("styled() needs a tag name or a component.\nCheck the import of its first argument.");
  const isRecipe = typeof style === "function" && "variants" in style && !("slots" in style);
  if (isRecipe || typeof style === "string") return;
  throw new TypeError(
    "styled() takes a recipe or a class name.\nMake one in a style file with recipe() or css(). Of a slot recipe, pass one slot: `card.slots.root`.",
  );
}

/**
 * Makes a component that styles an element or another component. The variants and the `props` of a recipe
 * are its props, and are not passed on.
 *
 * @example
 * const Button = styled("button", button);
 * <Button size="lg" as="a" href="/docs" className={wide} />
 */
export function styled<Element extends ElementType, Choices = object, InnerChoices = object, Values = object>(
  element: Element | MadeOf<Element, InnerChoices>,
  style: string | (Recipe<Choices> & Partial<TakesProps<Values>>),
): StyledComponent<Element, Joined<InnerChoices, NonNullable<Choices> & NonNullable<Values>>> {
  checkArguments(element, style);
  // Styling a styled component adds to it, so that `as` keeps every style and a shared variant reaches each.
  const [target, inner] = made.get(element as object) ?? [element as ElementType, []];
  const styles = [...inner, style as Style];
  const namesOfStyles = styles.map((one) => (typeof one === "string" ? [] : (one.variants() as string[])));
  const valued = styles.filter(
    (one) => typeof one !== "string" && one.props !== undefined,
  ) as TakesProps<Props>[];
  const variants = [...namesOfStyles.flat(), ...valued.flatMap((one) => one.propNames() as string[])];

  const Component = forwardRef<unknown, Props>((props, ref) => {
    const classes = styles.map((one, i) =>
      typeof one === "string"
        ? one
        : one(Object.fromEntries(namesOfStyles[i]!.map((name) => [name, props[name]]))),
    );
    const { as, className, ...rest } = props;
    for (const name of variants) Reflect.deleteProperty(rest, name);
    rest.className = [...classes, className].filter(Boolean).join(" ");
    if (valued.length > 0)
      rest.style = Object.assign({}, ...valued.map((one) => one.props(props)), rest.style);
    if (ref) rest.ref = ref;
    return createElement(
      (variants.includes("as") ? undefined : (as as ElementType | undefined)) ?? target,
      rest,
    );
  });
  Component.displayName = `styled(${nameOf(target)})`;
  made.set(Component, [target, styles]);
  return Component as never;
}
