/** A class name, names with their conditions, a nested list of these, or something to leave out. */
export type ClassValue =
  string | boolean | null | undefined | 0 | { readonly [name: string]: unknown } | readonly ClassValue[];

export type Join = (classes: readonly ClassValue[]) => string;

/** Where `mergeAtoms` puts the merging, which an app without atomic classes does not ship. */
export interface WithMerge {
  __menthol?: (classes: readonly ClassValue[], join: Join) => string;
}

const join: Join = (classes) =>
  ((classes as unknown[]).flat(Infinity) as Record<string, unknown>[])
    .flatMap<unknown>((one) => (Object(one) === one ? Object.keys(one).filter((name) => one[name]) : one))
    .filter((name) => name && name !== true)
    .join(" ");

/**
 * Joins class names, and leaves out `true` and the falsy ones. An object gives the keys whose values hold.
 * Among atomic classes, a later property replaces an earlier one.
 *
 * @example
 * cx(card, isOpen && open, { [current]: isCurrent }, props.className);
 */
export function cx(...classes: ClassValue[]): string {
  return ((globalThis as WithMerge).__menthol ?? join)(classes, join);
}
