import fc from "fast-check";
import type { Tree } from "./trees.ts";

/** `not A`, `A and B` or `A or B`, and the same without `or`. */
function conditionsOf(...tests: string[]): { any: fc.Arbitrary<string>; withoutOr: fc.Arbitrary<string> } {
  const combine = (term: fc.Arbitrary<string>, words: string[]): fc.Arbitrary<string> =>
    fc.oneof(
      { arbitrary: term, weight: 2 },
      term.map((one) => `not ${one}`),
      ...words.map((word) => fc.array(term, { minLength: 2, maxLength: 3 }).map((terms) => terms.join(word))),
    );
  const test = fc.constantFrom(...tests);
  const term = fc.oneof(
    { arbitrary: test, weight: 4 },
    combine(test, [" and ", " or "]).map((inner) => `(${inner})`),
  );
  return { any: combine(term, [" and ", " or ", " OR "]), withoutOr: combine(term, [" and "]) };
}

const features = conditionsOf(
  ...["(min-width: 400px)", "(max-width: 700px)", "(width > 700px)", "(400px <= width < 700px)"],
  ...["(orientation: portrait)", "(prefers-color-scheme: dark)", "(color)", "(not-a-feature)"],
);
const mediaType = fc.constantFrom(
  ...[
    "screen",
    "print",
    "all",
    "SCREEN",
    "only screen",
    "not screen",
    "not print",
    "not all",
    "tv",
    "not tv",
  ],
);
const mediaQuery = fc.oneof(
  { arbitrary: features.any, weight: 2 },
  mediaType,
  fc.tuple(mediaType, features.withoutOr).map((parts) => parts.join(" and ")),
);
const media = fc.array(mediaQuery, { minLength: 1, maxLength: 2 }).map((list) => `@media ${list.join(", ")}`);

const supports = conditionsOf("(display: grid)", "(gap: 1px)", "(display: nope)", "selector(:has(a, b))").any;

const sizes = ["(width > 200px)", "(min-width: 500px)", "(100px < width <= 300px)", "(height > 150px)"];
const containerQuery = fc.oneof(
  { arbitrary: conditionsOf(...sizes).any, weight: 3 },
  conditionsOf("style(--tone: dark)", "style(--tone: light)").any,
  conditionsOf("style(--tone: dark)", ...sizes.slice(0, 2)).any,
);
const container = fc.tuple(fc.constantFrom("", "", "card ", "page "), containerQuery).map((p) => p.join(""));

const keys = {
  media,
  supports: supports.map((condition) => `@supports ${condition}`),
  container: container.map((query) => `@container ${query}`),
  // Not `.dark &`: inside itself it needs two such ancestors, as in Sass, where native nesting needs one.
  other: fc.constantFrom("@layer a", "@layer b.c", "&:is(.dark *)", "&[open]", "&[hidden]"),
};

function treesOf(key: fc.Arbitrary<string>, depth: number): fc.Arbitrary<Tree[]> {
  if (depth === 0) return fc.constant([]);
  const node = fc.record({ key, children: treesOf(key, depth - 1) });
  return fc.uniqueArray(node, { minLength: depth > 2 ? 1 : 0, maxLength: 3, selector: (tree) => tree.key });
}

/** Mostly of one kind, since those are what join. */
export const conditionTrees: fc.Arbitrary<Tree[]> = fc.oneof(
  ...[keys.media, keys.media, keys.supports, keys.container].map((arbitrary) =>
    treesOf(fc.oneof({ arbitrary, weight: 8 }, ...Object.values(keys)), 3),
  ),
);

const outerSelector = fc.constantFrom("div &", ".dark > &", "&[open]", "p&", "body > &, .dark div > &");
const narrowing = fc.constantFrom("p&", "i&", "[open]&", ".dark&", ":not(.dark *)&", "p&, i&");

/** Selectors whose `&` does not lead its compound, which Sass refuses and native nesting takes. */
export const narrowedTrees: fc.Arbitrary<Tree[]> = fc
  .record({ key: outerSelector, children: treesOf(narrowing, 2) })
  .map((tree) => [tree]);
