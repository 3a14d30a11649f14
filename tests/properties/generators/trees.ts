/** Selectors or at-rules inside each other. Each sets a custom property of its own. */
export interface Tree {
  readonly key: string;
  readonly children: readonly Tree[];
}

export function toStyle(trees: readonly Tree[], id = "n"): object {
  return Object.fromEntries(
    trees.map(({ key, children }, i) => [key, { [`--${id}${i}`]: 1, ...toStyle(children, id + i) }]),
  );
}

/** The same as Sass and native nesting spell it. */
export function toNested(trees: readonly Tree[], id = "n"): string {
  return trees
    .map(({ key, children }, i) => `${key} { --${id}${i}: 1; ${toNested(children, id + i)} }`)
    .join("\n");
}
