/**
 * What a project adds to the style language. `ExtendedStyle` accepts it at any depth.
 *
 * @example
 * interface Brand {
 *   conditions: "_md" | "_dark";
 *   utils: { size: number | string };
 *   tokens: { color: "$ink" | "$link" };
 * }
 */
export interface Vocabulary {
  /** Keys that hold a style or a property's value, as `_hover` does. */
  conditions: string;
  /** Keys that stand where a property does, each with the type of its value. One may hide a property. */
  utils: object;
  /** Further values, by property. */
  tokens: object;
}

/** The language with nothing added. */
export interface Standard {
  conditions: never;
  utils: object;
  tokens: object;
  /** Keeps a vocabulary with no conditions from passing for this one. */
  standard: true;
}
