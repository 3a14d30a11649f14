import fc from "fast-check";
import type { Meaning } from "../oracles/written-order.ts";
import { absent, type Values, values } from "./values.ts";

/** Something written in Menthol's language, beside what it means. It prints as what was written. */
export interface Sample<Written = unknown> {
  readonly written: Written;
  readonly meaning: readonly Meaning[];
}

export type Style = Sample<Record<string, unknown>>;
type Entry = Sample & { readonly key: string };

/** A property's key, its name in CSS, the unit of its numbers, and the keys that extend it. */
export type Property = readonly [key: string, name: string, unit: string, nested?: readonly Property[]];

/** Which parts of the language a style draws on. */
export interface Vocabulary {
  readonly properties: readonly Property[];
  /** By key, the selector that it means. */
  readonly selectors: Readonly<Record<string, string>>;
  readonly atRules: readonly string[];
  /** Whether values are sugared, or only numbers that tell declarations apart. */
  readonly richValues: boolean;
  /** What `createCss` adds: the conditions that each key stands for, utils, and the text of each token. */
  readonly project?: {
    readonly conditions: Readonly<Record<string, readonly string[]>>;
    readonly utils: readonly Property[];
    readonly tokens: Readonly<Record<string, string>>;
  };
}

const MARGIN: Property = [
  "margin",
  "margin",
  "px",
  [
    ["Top", "margin-top", "px"],
    ["Block", "margin-block", "px"],
  ],
];
const BORDER_TOP: Property = ["Top", "border-top", "px", [["Width", "border-top-width", "px"]]];

/** Few properties, which override each other in every way that CSS has. */
export const RIVALS: readonly Property[] = [
  ["top", "top", "px"],
  ["inset", "inset", "px"],
  MARGIN,
  ["margin-top", "margin-top", "px"],
  ["$ink", "--ink", ""],
  ["var(--ink)", "--ink", ""],
];

export const EVERYTHING: Vocabulary = {
  properties: [
    ...RIVALS,
    ["border", "border", "px", [BORDER_TOP, ["Color", "border-color", "px"]]],
    ["lineHeight", "line-height", ""],
    ["z-index", "z-index", ""],
    ["aspectRatio", "aspect-ratio", ""],
    ["WebkitLineClamp", "-webkit-line-clamp", ""],
    ["msFlexBasis", "-ms-flex-basis", "px"],
    ["notYetInvented", "not-yet-invented", "px"],
    ["$heroURL", "--hero-url", "", [["DarkSide", "--hero-url-dark-side", ""]]],
    ["--keptAsIs", "--keptAsIs", ""],
    ["--keptasis", "--keptasis", ""],
  ],
  selectors: {
    _hover: "&:hover",
    _focusVisible: "&:focus-visible",
    ":hover": "&:hover",
    "&:active": "&:active",
    "[open]": "&[open]",
    ":hover, [open]": "&:hover, &[open]",
    "_not(.isOn)": "&:not(.isOn)",
    ".dark &": ".dark &",
    ".Dark &": ".Dark &",
    "nav > &": "nav > &",
    ":where(.x) &": ":where(.x) &",
    "&": "&",
  },
  atRules: [
    ...["@media (color)", "@media (hover)", "@media screen", "@media (color) and (hover)"],
    ...[
      "@supports (gap: 0)",
      "@supports (top: 0)",
      "@container (width > 1px)",
      "@container card (width > 2px)",
    ],
    ...["@layer app", "@layer base", "@scope (.card)", "@scope (.page) to (.slot)", "@starting-style"],
  ],
  richValues: true,
};

function objectOf(entry: fc.Arbitrary<Entry>, maxLength: number): fc.Arbitrary<Style> {
  return fc.uniqueArray(entry, { minLength: 1, maxLength, selector: ({ key }) => key }).map((entries) => {
    const written = Object.fromEntries(entries.map(({ key, written }) => [key, written]));
    const isLate = ({ key }: Entry): number => Number(key === "selectors");
    const meaning = entries.toSorted((a, b) => isLate(a) - isLate(b)).flatMap((one) => one.meaning);
    return { written, meaning, [fc.toStringMethod]: () => fc.stringify(written) };
  });
}

function keyed(key: string, sample: fc.Arbitrary<Sample>): fc.Arbitrary<Entry> {
  return sample.map(({ written, meaning }) => ({ key, written, meaning }));
}

/** Every way to put `inner` under a condition. */
function conditions(
  { selectors, atRules, project }: Vocabulary,
  inner: fc.Arbitrary<Sample>,
): fc.Arbitrary<Entry> {
  const underSelector = (late: { late?: true }): fc.Arbitrary<Entry> =>
    fc.tuple(fc.constantFrom(...Object.keys(selectors)), inner).map(([key, { written, meaning }]) => ({
      key,
      written,
      meaning: [{ selector: selectors[key]!, inner: meaning, ...late }],
    }));
  const underAtRule = (choices: readonly string[], keyStart: number): fc.Arbitrary<Entry> =>
    fc.tuple(fc.constantFrom(...choices), inner).map(([atRule, { written, meaning }]) => ({
      key: atRule.slice(keyStart),
      written,
      meaning: [{ atRule, inner: meaning }],
    }));
  const kinds = new Set(atRules.flatMap((atRule) => /^\S+ /.exec(atRule) ?? []));
  const maps = [...kinds].map((kind) => {
    const ofKind = atRules.filter((atRule) => atRule.startsWith(kind));
    return keyed(kind.trim(), objectOf(underAtRule(ofKind, kind.length), 2));
  });
  const under = (meaning: readonly Meaning[], text: string): Meaning[] => [
    text.startsWith("@") ? { atRule: text, inner: meaning } : { selector: text, inner: meaning },
  ];
  const named = Object.entries(project?.conditions ?? {}).map(([key, texts]) =>
    inner.map(({ written, meaning }) => ({ key, written, meaning: texts.reduceRight(under, meaning) })),
  );
  return fc.oneof(
    ...named,
    { arbitrary: underSelector({}), weight: 4 },
    { arbitrary: underAtRule(atRules, 0), weight: 5 },
    fc.oneof(...maps),
    keyed("selectors", objectOf(underSelector({ late: true }), 2)),
  );
}

const SEPARATORS = { "": undefined, $: ", ", _: " " };

function numbers(unit: string): fc.Arbitrary<Values> {
  return fc.noBias(fc.integer({ min: 1, max: 99 })).map((n) => ({ written: n, plain: [`${n}${unit}`] }));
}

/** A property with its value, which may hold conditions and nested properties `depth` levels deep. */
export function declaration(vocabulary: Vocabulary, property: Property, depth: number): fc.Arbitrary<Entry> {
  const [key, name, unit, nested = []] = property;
  const withSuffix = (suffix: keyof typeof SEPARATORS): fc.Arbitrary<Entry> => {
    const plainOnes = vocabulary.richValues ? values(unit, SEPARATORS[suffix]) : numbers(unit);
    const tokens = Object.entries(vocabulary.project?.tokens ?? {}).map(([written, text]) =>
      fc.constant<Values>({ written, plain: [text] }),
    );
    const leaf = (
      tokens.length > 0 ? fc.oneof({ arbitrary: plainOnes, weight: 6 }, ...tokens) : plainOnes
    ).map(({ written, plain }): Sample => ({ written, meaning: [{ property: name, values: plain }] }));
    let value = leaf;
    for (let level = 0; level < depth; level++) {
      const entry = fc.oneof(
        keyed("base", leaf),
        { arbitrary: conditions(vocabulary, value), weight: 3 },
        ...nested.map((inner) => declaration(vocabulary, inner, level)),
      );
      value = fc.oneof({ arbitrary: leaf, weight: 2 }, objectOf(entry, 3));
    }
    return keyed(key + suffix, value);
  };
  if (!vocabulary.richValues || vocabulary.project?.utils.includes(property)) return withSuffix("");
  const merges = key.startsWith("--") ? [withSuffix("$")] : [withSuffix("$"), withSuffix("_")];
  return fc.oneof({ arbitrary: withSuffix(""), weight: 4 }, ...merges);
}

/** A style whose conditions nest `depth` levels deep. At 0, it is what a keyframe can hold. */
export function style(vocabulary: Vocabulary, depth: number): fc.Arbitrary<Style> {
  const anyOf = (properties: readonly Property[]): fc.Arbitrary<Entry> =>
    fc.oneof(...properties.map((property) => declaration(vocabulary, property, Math.min(depth, 2))));
  const variables = vocabulary.properties.filter(([, name]) => name.startsWith("--"));
  const own = fc.oneof(
    { arbitrary: anyOf([...vocabulary.properties, ...(vocabulary.project?.utils ?? [])]), weight: 12 },
    ...(variables.length > 0 ? [keyed("vars", objectOf(anyOf(variables), 2))] : []),
  );
  let block = objectOf(own, 2);
  for (let level = 1; level <= depth; level++) {
    block = objectOf(fc.oneof(own, conditions(vocabulary, block)), level === depth ? 5 : 3);
  }
  return block;
}

/** Keeps a style from vanilla-extract's shape, in which it would get the order that has an oracle of its own. */
export const NOT_VANILLA: object = { "&[data-unused]": {} };

/** Keys that say nothing. */
export const absentEntries: fc.Arbitrary<Record<string, unknown>> = fc.dictionary(
  fc.constantFrom("color", "filter_", "$unset", "_disabled", "& + &", "@media print"),
  absent,
  { maxKeys: 2, noNullPrototype: true },
);
