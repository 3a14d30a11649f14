/** What part of a style means, with all sugar spelt out. */
export type Meaning =
  | { readonly property: string; readonly values: readonly string[] }
  /** `late` marks an entry of a `selectors` block. */
  | { readonly selector: string; readonly late?: boolean; readonly inner: readonly Meaning[] }
  | { readonly atRule: string; readonly inner: readonly Meaning[] };

const KINDS = ["@layer", "@scope", "@media", "@supports", "@container", "@starting-style"];
/** vanilla-extract's order directly inside `@container`. */
const KINDS_IN_CONTAINER = ["@layer", "@scope", "@supports", "@media", "@container", "@starting-style"];

/** For selectors in which every `, ` parts a list, and each part has one `&`. */
function nest(selector: string, parents: readonly string[]): string[] {
  return selector.split(", ").flatMap((part) => parents.map((parent) => part.replace("&", () => parent)));
}

/**
 * The plainest CSS for a style: a block's own declarations, then its selectors, then its at-rules by
 * kind. Nothing is shared or joined.
 */
export function inWrittenOrder(
  style: readonly Meaning[],
  subjects: readonly string[],
  kinds: string[] = KINDS,
): string {
  let css = "";
  const atRules: { atRule: string; inner: readonly Meaning[]; selectors: readonly string[] }[] = [];
  const printRule = (block: readonly Meaning[], selectors: readonly string[]): void => {
    const own = block.flatMap((item) =>
      "property" in item ? item.values.map((v) => `${item.property}: ${v}`) : [],
    );
    if (own.length > 0) css += `${selectors.join(", ")} { ${own.join("; ")} }\n`;
    const isLate = (item: Meaning): number => Number("late" in item);
    for (const item of block.toSorted((a, b) => isLate(a) - isLate(b))) {
      if ("selector" in item) printRule(item.inner, nest(item.selector, selectors));
      else if ("atRule" in item) atRules.push({ ...item, selectors });
    }
  };
  printRule(style, subjects);

  for (const kind of kinds) {
    for (const { atRule, inner, selectors } of atRules.filter((item) => item.atRule.startsWith(kind))) {
      const prelude = atRule.replace(/&[^)]*/, (limit) => nest(limit, selectors).join(", "));
      css += `${prelude} {\n${inWrittenOrder(inner, selectors, kind === "@container" ? KINDS_IN_CONTAINER : KINDS)}}\n`;
    }
  }
  return css;
}
