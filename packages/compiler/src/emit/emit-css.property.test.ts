import { fuzz } from "@menthol/test-kit/fuzz";
import { vanillaCss } from "@menthol/test-kit/transform-css";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ClassIndex, type CssBlock, emitCss } from "./index.ts";

type Style = Record<string, unknown>;

// Prefixes and suffixes of each other, one that `x_1x_1` begins with, and some that need escapes.
const CLASSES = ["x_1", "x_10", "x_1x", "_x_1", "q7", "7a_z", "w/2_z", "é_z", "mix_1", "mix_2", "mix_3"];
const COMPOSITIONS = [
  { identifier: "mix_1", classList: "mix_1 q7 x_10" },
  { identifier: "mix_2", classList: "mix_2 mix_1 q7 x_10 7a_z" },
  { identifier: "mix_3", classList: "mix_3 w/2_z" },
];
const MENTIONS = [...CLASSES.slice(0, 8), ...COMPOSITIONS.map(({ classList }) => classList)];

const classes = new ClassIndex();
for (const name of CLASSES) classes.addClass(name);
for (const composition of COMPOSITIONS) classes.addComposition(composition);

function objectOf(key: fc.Arbitrary<string>, value: fc.Arbitrary<unknown>, maxLength: number) {
  return fc.array(fc.tuple(key, value), { maxLength }).map((entries): Style => Object.fromEntries(entries));
}

function mixOf(...parts: fc.Arbitrary<Style>[]) {
  return fc
    .tuple(...parts)
    .map((styles) => styles.flatMap((style) => Object.entries(style)))
    .chain((entries) => fc.shuffledSubarray(entries, { minLength: entries.length }))
    .map((entries): Style => Object.fromEntries(entries));
}

function sometimes(key: string, value: fc.Arbitrary<unknown>, oneIn: number) {
  return fc.oneof(
    { arbitrary: fc.constant({}), weight: oneIn - 1 },
    { arbitrary: value.map((chosen) => ({ [key]: chosen })), weight: 1 },
  );
}

const scalar = fc.constantFrom<unknown>(0, 1, -2.5, "red", "var(--a, 1px)", "url(a;b)", "");
const value = fc.oneof(scalar, scalar, fc.array(scalar, { maxLength: 2 }));
const property = fc.constantFrom(
  ...["top", "zIndex", "lineHeight", "backgroundColor", "background-color", "WebkitLineClamp", "msFlex"],
  ...["MozAppearance", "--myVar", "--a"],
);
const text = fc.constantFrom(
  "",
  "a b",
  '"a"',
  "'a' 'b'",
  "attr(x)",
  "none",
  "nonesuch",
  "open-quote",
  "\\26 ",
);
const declarations = mixOf(
  objectOf(property, value, 3),
  sometimes("content", fc.oneof(text, fc.array(text, { maxLength: 2 })), 5),
  sometimes("vars", objectOf(fc.constantFrom("--a", "var(--a)", "var(--B)"), value, 2), 5),
);

const mention = fc.constantFrom(...MENTIONS);
const ownSelector = fc.oneof(
  fc.constantFrom(
    "&",
    "& ",
    "&  ",
    "&&",
    "&:hover",
    "& + &",
    "a&, &::after",
    ":is(&, b > &)",
    '&[x="\\26 "]',
  ),
  fc
    .tuple(fc.constantFrom("% &", "%:hover > &", "&:not(%)", "&:has(% + %)", "%>&, % ~ &"), mention)
    .map(([pattern, name]) => pattern.replaceAll("%", name)),
);
const globalSelector = fc.oneof(
  fc.constantFrom("body", "body ", "a, b", ":root", ".x_1", "@page"),
  mention,
  fc.tuple(mention, fc.constantFrom("", " ", " > ", ", li"), mention).map((parts) => parts.join("")),
);

const CONDITIONS: Record<string, fc.Arbitrary<string>> = {
  "@media": fc.constantFrom("print", "print ", "(color)", "(min-width: 1px)", "screen and (width > 2px)"),
  "@supports": fc.constantFrom("(gap: 0)", "(top: 0)", "not (top: 0)"),
  "@container": fc.constantFrom("(width > 1px)", "q7 (width > 2px)", "3"),
  "@layer": fc.constantFrom("base", "base ", "base.parts", "2", "1"),
  "@scope": fc.constantFrom("(&)", "(q7) to (li)", "(mix_3 w/2_z)", '(.a) to ([x="&"])'),
};

/** Only the nestings that vanilla-extract prints: it drops the others. */
function style(depth: number, isOwnClass: boolean, inside?: string): fc.Arbitrary<Style> {
  if (depth === 0) return declarations;
  const parts = [declarations];
  if (inside !== "@starting-style") {
    for (const [kind, condition] of Object.entries(CONDITIONS)) {
      if (kind === inside) continue;
      const queries = objectOf(condition, style(depth - 1, isOwnClass, kind), 3);
      parts.push(sometimes(kind, queries, kind === "@media" ? 2 : 5));
    }
    parts.push(sometimes("@starting-style", style(depth - 1, isOwnClass, "@starting-style"), 8));
  }
  if (isOwnClass) {
    parts.push(objectOf(fc.constantFrom(":hover", "::before", "::-moz-range-thumb"), declarations, 2));
    parts.push(sometimes("selectors", objectOf(ownSelector, style(depth - 1, false), 3), 2));
  }
  return mixOf(...parts);
}

const descriptors = objectOf(fc.constantFrom("fontFamily", "src", "initialValue", "content"), value, 3);
const frames = objectOf(fc.constantFrom("from", "50%", "100", "0", "to"), declarations, 3);

function blockOf(type: string, fields: Record<string, fc.Arbitrary<unknown>>) {
  return fc.record({ type: fc.constant(type), ...fields }) as fc.Arbitrary<CssBlock>;
}

const local = (depth: number) =>
  blockOf("local", { selector: fc.constantFrom(...CLASSES), rule: style(depth, true) });
const block = fc.oneof(
  { arbitrary: local(1), weight: 4 },
  { arbitrary: local(2), weight: 3 },
  local(3),
  { arbitrary: blockOf("global", { selector: globalSelector, rule: style(2, false) }), weight: 2 },
  blockOf("selector", { selector: globalSelector, rule: style(1, false) }),
  blockOf("layer", { name: CONDITIONS["@layer"]! }),
  blockOf("fontFace", { rule: descriptors }),
  blockOf("property", { name: fc.constant("--a"), rule: descriptors }),
  blockOf("keyframes", { name: fc.constantFrom("spin", "q7"), rule: frames }),
);

function deepFreeze<T>(input: T): T {
  if (typeof input === "object" && input !== null) Object.values(Object.freeze(input)).forEach(deepFreeze);
  return input;
}

function expectAgreement(blocks: CssBlock[]) {
  expect(emitCss(deepFreeze(blocks), classes)).toEqual(vanillaCss(blocks, CLASSES, COMPOSITIONS));
}

test("a module gets the CSS that vanilla-extract gives it", () => {
  fc.assert(fc.property(fc.array(block, { maxLength: 12 }), expectAgreement), fuzz(600));
});

test.each([6, 60])("orders of %i media queries are merged and sorted as vanilla-extract does it", (count) => {
  const widths = Array.from({ length: count }, (_, width) => width);
  // Rising orders never conflict, and so build long runs, which the shuffled ones then end.
  const order = fc.oneof(
    { arbitrary: fc.subarray(widths, { maxLength: 3 }), weight: 12 },
    { arbitrary: fc.shuffledSubarray(widths, { maxLength: 3 }), weight: 3 },
    fc.subarray(widths),
    fc.shuffledSubarray(widths),
  );
  const blocks = fc.array(order, { maxLength: 60, size: "max" }).map((orders) =>
    orders.map((queries, top): CssBlock => {
      const media = Object.fromEntries(queries.map((width) => [`(width: ${width}px)`, { top }]));
      return { type: "global", selector: `#b${top}`, rule: { "@media": media } };
    }),
  );
  fc.assert(fc.property(blocks, expectAgreement), fuzz(200));
});

function accepts(emit: () => unknown) {
  try {
    emit();
    return true;
  } catch {
    return false;
  }
}

function joined(...pieces: string[]) {
  return fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
    .map((chosen) => chosen.join(""));
}

function expectSameVerdict(rule: Style) {
  const blocks: CssBlock[] = [{ type: "local", selector: "x_1", rule }];
  expect(accepts(() => emitCss(blocks, classes))).toBe(accepts(() => vanillaCss(blocks, CLASSES)));
}

test("a selector is refused when vanilla-extract refuses it", () => {
  const selector = joined(
    ...["&", "&", "&", " a", " &", " > &", "+", " q7", ":hover", "[a='b c']", ", &", ",a", ":not(&)"],
    ...[":is(&, a > &)", ":where(&, a)", ":nth-child(2n + 1)", ":is(&", ")", "[a", ".b"],
  );
  // Inside brackets it overlooks a combinator that leads nowhere, which Menthol refuses anywhere.
  const judged = selector.filter((key) => !/\(.*\+(?:[,)+]| >)/.test(key));
  fc.assert(
    fc.property(judged, (key) => expectSameVerdict({ selectors: { [key]: { top: 1 } } })),
    fuzz(3000),
  );
});

test("a media query is refused when vanilla-extract refuses it", () => {
  const query = joined(
    ...["screen ", "only print ", "(color) ", "(min-width: 1px) ", "(1px < width <= 2em) ", "and ", "or "],
    ...["and (aspect-ratio: 4/3) ", "or (hover) ", ", ", "((hover) or (color)) ", "width: 1px ", "(width:) "],
  );
  fc.assert(
    fc.property(query, (key) => expectSameVerdict({ "@media": { [key]: { top: 1 } } })),
    fuzz(3000),
  );
});
