import fc from "fast-check";

type Style = Record<string, unknown>;

const px = (n: number): string => `${n}px`;
const ink = (n: number): string => `rgb(${n} 0 0)`;
const line = (n: number): string => `1px ${n % 2 ? "solid" : "dashed"} ${ink(n)}`;
const all = (names: string, value: (n: number) => string): [string, (n: number) => string][] =>
  names.split(" ").map((name) => [name, value]);

/** Properties that override each other in whole, in part, or only in some writing modes. */
const FAMILIES: [string, (n: number) => string][][] = [
  [
    ...all("padding paddingInline paddingBlock", (n) => `${n}px ${n + 100}px`),
    ...all("paddingTop paddingLeft paddingRight paddingInlineStart WebkitPaddingEnd", px),
  ],
  [
    ...all("border borderTop borderLeft borderInline borderBlockStart", line),
    ...all("borderColor borderTopColor borderInlineEndColor", ink),
    ["borderStyle", () => "dotted"],
  ],
  [...all("width height inlineSize top inset insetInline", px), ["zIndex", String]],
  [
    ["background", (n) => `${ink(n)} ${n}px ${n}px`],
    ["backgroundPosition", (n) => `${n}px ${n}px`],
    ...all("backgroundPositionX flexBasis --gap", px),
    ["backgroundColor", ink],
    ["flex", (n) => `${n} 1 ${n}px`],
    ["all", () => "initial"],
  ],
];

const SIDES = ["top", "right", "bottom", "left"];

/** What those set in the end, each with a value that no style gives it. */
export const UNTOUCHED: Record<string, string> = Object.fromEntries([
  ...SIDES.flatMap((side) => [
    [side, "999px"],
    [`padding-${side}`, "999px"],
    [`border-${side}-style`, "double"],
    [`border-${side}-color`, "rgb(0, 0, 9)"],
  ]),
  ..."width height flex-basis --gap background-position-x background-position-y"
    .split(" ")
    .map((name) => [name, "999px"]),
  ["background-color", "rgb(0, 0, 9)"],
  ["z-index", "999"],
  ["flex-grow", "999"],
]);

const STATES = ["[open]", "&.on", "&:not(.on)", "nav &", "&:is(#never, [open])", "[open], nav > &", "&&"];
const AT_RULES = ["@media (min-width: 400px)", "@media (min-width: 700px)", "@media (max-width: 799px)"];
const MORE = ["& + &", ":where(&)", "@layer low", "@layer high", "@supports (top: 0)", "@scope (nav)"];

function styleOf(family: number, conditions: readonly string[], depth: number): fc.Arbitrary<Style> {
  const number = fc.integer({ min: 1, max: 99 });
  const declaration = fc
    .tuple(fc.constantFrom(...FAMILIES[family]!), number, fc.nat(9))
    .map(([[name, value], n, form]): [string, unknown] => {
      const forms = [
        `${value(n)}!`,
        [value(n + 1), value(n)],
        [value(n), "1px 2s"],
        `var(--unset, ${value(n)})`,
      ];
      return [name, forms[form] ?? value(n)];
    });
  const nested = (keys: readonly string[]): fc.Arbitrary<[string, unknown]> =>
    fc.tuple(fc.constantFrom(...keys), styleOf(family, conditions, depth - 1));
  const entry = depth === 0 ? declaration : fc.oneof(declaration, nested(conditions));
  return fc
    .array(entry, { minLength: 1, maxLength: depth + 2 })
    .map((entries) => Object.fromEntries(entries));
}

function styles(
  conditions: readonly string[],
  least: number,
  most: number,
  depth: number,
): fc.Arbitrary<Style[]> {
  return fc.noBias(
    fc.nat(FAMILIES.length - 1).chain((family) => {
      const own = styleOf(family, conditions, depth);
      const withPseudo = fc.tuple(
        own,
        fc.option(
          styleOf(
            family,
            conditions.filter((one) => one[0] === "@"),
            1,
          ),
          { freq: 2 },
        ),
      );
      const style = fc
        .tuple(withPseudo, fc.constantFrom("::before", "&:before", "&::before, &[open]::after, &.on"))
        .map(([[one, inner], key]) => (inner ? { ...one, [key]: inner } : one));
      return fc.array(style, { minLength: least, maxLength: most });
    }),
  );
}

/** Styles that are each looked at alone. */
export const loneStyles: fc.Arbitrary<Style[]> = styles([...STATES, ...AT_RULES, ...MORE], 4, 4, 2);

/** Styles for one element. Layers and `:where()` are left out, since they rank a style themselves. */
export const rivalStyles: fc.Arbitrary<Style[]> = styles([...STATES, ...AT_RULES], 2, 5, 1);
