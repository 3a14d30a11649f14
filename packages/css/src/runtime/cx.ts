/** A class name, names with their conditions, a nested list of these, or something to leave out. */
export type ClassValue =
  string | boolean | null | undefined | 0 | { readonly [name: string]: unknown } | readonly ClassValue[];

/**
 * Joins class names, and leaves out `true` and the falsy ones. An object gives the keys whose values hold.
 *
 * @example
 * cx(card, isOpen && open, { [current]: isCurrent }, props.className);
 */
export function cx(...classes: ClassValue[]): string {
  return ((classes as unknown[]).flat(Infinity) as Record<string, unknown>[])
    .flatMap<unknown>((one) => (Object(one) === one ? Object.keys(one).filter((name) => one[name]) : one))
    .filter((name) => name && name !== true)
    .join(" ");
}
