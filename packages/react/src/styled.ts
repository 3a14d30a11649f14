import { cx } from "@menthol/css/runtime";
import { createElement, type ElementType, forwardRef } from "react";
import { type Props, withDefaults } from "./default-props.ts";
import type { Defined, Definition, PropList, Values } from "./definition.ts";
import type { Joined, MadeOf, Options, Recipe, StyledComponent, TakesProps } from "./types.ts";

type Style = string | (Recipe<Props, PropertyKey> & Partial<TakesProps<Props>>);

interface Parts {
  readonly target: ElementType;
  /** From the innermost out. */
  readonly styles: readonly Style[];
  readonly defaults?: Props | undefined;
  readonly forwarded: readonly PropertyKey[];
}

const made = new WeakMap<object, Parts>();

function nameOf(element: ElementType): string {
  return typeof element === "string" ? element : element.displayName || element.name || "Component";
}

function checkArguments(element: unknown, style: unknown): void {
  if (!element)
    throw new TypeError("styled() needs a tag name or a component.\nCheck the import of its first argument.");
  const isRecipe = typeof style === "function" && "variants" in style && !("slots" in style);
  if (isRecipe || typeof style === "string") return;
  throw new TypeError(
    style && typeof style === "object" && !Array.isArray(style)
      ? "styled() got a definition that was not compiled: its file did not go through Menthol's plugin.\nAdd the plugin to the bundler or the test runner, and call styled() in a component file, not in a style file."
      : "styled() takes a definition, a recipe or a class name.\nOf a slot recipe, pass one slot: `card.slots.root`.",
  );
}

/**
 * Makes a component that styles an element or another component, from a recipe, its definition or a class. The
 * variants and the `props` of the recipe are its props, and are not passed on.
 *
 * @example
 * const Button = styled(
 *   "button",
 *   { padding: 8, toggles: { disabled: { opacity: 0.5 } } },
 *   { defaultProps: { type: "button" }, forwardProps: ["disabled"] },
 * );
 * <Button disabled className={wide} />
 */
export function styled<
  Element extends ElementType,
  Choices = object,
  InnerChoices = object,
  Value extends PropertyKey = never,
  Variants = object,
  Condition extends string = never,
  Inferred extends true = true,
  Toggles = object,
  const List extends PropList = [],
  InnerDefaulted extends PropertyKey = never,
  Defaulted extends PropertyKey = never,
>(
  element: Element | MadeOf<Element, InnerChoices, InnerDefaulted>,
  style: string | Recipe<Choices, Value> | Definition<Variants, Condition, Inferred, Toggles, List>,
  options?: Options<
    NoInfer<Element>,
    NoInfer<
      Joined<InnerChoices, NonNullable<Choices> & Values<Value> & Defined<Variants, Condition, Toggles, List>>
    >,
    Defaulted
  >,
): StyledComponent<
  Element,
  Joined<
    InnerChoices,
    NonNullable<Choices> &
      Values<NoInfer<Value>> &
      Defined<NoInfer<Variants>, NoInfer<Condition>, NoInfer<Toggles>, NoInfer<List>>
  >,
  NoInfer<InnerDefaulted | Defaulted>
>;
export function styled(
  element: unknown,
  style: unknown,
  options?: { defaultProps?: Props; forwardProps?: readonly PropertyKey[] },
): unknown {
  checkArguments(element, style);
  // Styling a styled component adds to it, so that `as` keeps every style and a shared variant reaches each.
  const inner = made.get(element as object) ?? { target: element as ElementType, styles: [], forwarded: [] };
  const { target } = inner;
  const styles = [...inner.styles, style as Style];
  const defaults = options?.defaultProps
    ? withDefaults(inner.defaults ?? {}, options.defaultProps)
    : inner.defaults;
  const forwarded = [...inner.forwarded, ...(options?.forwardProps ?? [])];
  const namesOfStyles = styles.map((one) => (typeof one === "string" ? [] : (one.variants() as string[])));
  const valued = styles.filter(
    (one) => typeof one !== "string" && one.props !== undefined,
  ) as TakesProps<Props>[];
  const variants = [...namesOfStyles.flat(), ...valued.flatMap((one) => one.propNames() as string[])];

  const Component = forwardRef<unknown, Props>((given, ref) => {
    const props = defaults ? withDefaults(defaults, given) : given;
    const classes = styles.map((one, i) =>
      typeof one === "string"
        ? one
        : one(Object.fromEntries(namesOfStyles[i]!.map((name) => [name, props[name]]))),
    );
    const { as, className, ...rest } = props;
    for (const name of variants) Reflect.deleteProperty(rest, name);
    for (const name of forwarded as string[]) if (props[name] !== undefined) rest[name] = props[name];
    rest.className = cx(classes, className as string);
    if (valued.length > 0)
      rest.style = Object.assign({}, ...valued.map((one) => one.props(props)), rest.style);
    if (ref) rest.ref = ref;
    return createElement(
      (variants.includes("as") ? undefined : (as as ElementType | undefined)) ?? target,
      rest,
    );
  });
  Component.displayName = `styled(${nameOf(target)})`;
  made.set(Component, { target, styles, defaults, forwarded });
  return Component;
}
