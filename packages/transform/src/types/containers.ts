/** Left out of the CSS, so that `color: isError && "red"` works. */
export type Absent = false | null | undefined;

/**
 * An array, readonly or not. If a union holds a real array type, TypeScript reports a mistake in an object
 * on the object's first line; with this stand-in it finds the line of the mistake.
 */
export interface List<Entry> {
  readonly [index: number]: Entry;
  // These tell an array from a string or a style. Editors do not offer a symbol as a completion.
  readonly [Symbol.iterator]: unknown;
  readonly [Symbol.unscopables]: unknown;
}

/** A key that no object has, for an index signature that every literal satisfies. */
export type NoKey = symbol & { readonly none: never };

/** Not a `Record`, which TypeScript overlooks when it searches a union for the cause of a mistake. */
export interface Dictionary<Entry> {
  [key: string]: Entry;
}
