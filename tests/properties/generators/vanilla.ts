import fc from "fast-check";

type Style = Record<string, unknown>;
type Entry = readonly [key: string, value: unknown];

function objectOf(entry: fc.Arbitrary<Entry>, maxLength: number): fc.Arbitrary<Style> {
  return fc.array(entry, { minLength: 1, maxLength }).map((entries) => Object.fromEntries(entries));
}

const entryOf = (keys: string[], value: fc.Arbitrary<unknown>): fc.Arbitrary<Entry> =>
  fc.tuple(fc.constantFrom(...keys), value);

const number = fc.noBias(fc.nat(99));
const text = fc.oneof(
  { arbitrary: number.map((n) => `${n}em`), weight: 6 },
  fc.constantFrom("var(--a, 1px)", "1px !important", "url(a@2x.png)", '"$a"', "calc(1px*-1)"),
);
const value = fc.oneof(number, number, text, fc.array(text, { minLength: 1, maxLength: 2 }));
const content = fc.constantFrom(
  ...["", "a b", "$5!", "@top", '"a"', "'a' 'b'", "attr(x)", "none", "open-quote", "\\f101", '"a" / "b"'],
  ...["none !important", 'counter(a) ". "', "nonesuch", "url(a.png)", "1", "*", "a, b", "(a)", "→"],
);

const declaration = fc.oneof(
  { arbitrary: entryOf(["top", "inset", "margin", "marginTop"], value), weight: 8 },
  entryOf(["lineHeight", "zIndex", "msFlexBasis"], value),
  entryOf(["font", "WebkitTransform", "transform"], text),
  entryOf(["content"], fc.oneof(content, fc.array(content, { minLength: 1, maxLength: 2 }))),
  entryOf(["all"], fc.constant("unset")),
  entryOf(["vars"], objectOf(entryOf(["--a", "var(--b)", "--camelCase"], text), 2)),
);

const SCOPE_WITH_AMPERSAND = "(nav) to (& li)";
const CONDITIONS: Readonly<Record<string, string[]>> = {
  "@media": ["screen", "(color)", "(hover)", "(color) ", "screen and (width > 2px)"],
  "@supports": ["(gap: 0)", "(top: 0)"],
  "@container": ["(width > 1px)", "card (width > 2px)"],
  "@layer": ["base", "app", "base.parts"],
  "@scope": ["(.card)", SCOPE_WITH_AMPERSAND],
};
const SELECTORS = ["&", "& ", "&:hover", "&:focus", "&[open]", "&&", "nav &", ".dark &", "&:hover, &:active"];

/** vanilla-extract pastes a list for the `&` of a scope, so that `& li` under `a, b` becomes `a, b li`. */
function pastesNoList([selector, style]: Entry): boolean {
  return !selector.includes(",") || !keyPathsOf(style).flat().includes(SCOPE_WITH_AMPERSAND);
}

/** `inside` is the at-rule that it stands in, whose own kind vanilla-extract would drop there. */
function block(depth: number, takesSelectors: boolean, inside?: string): fc.Arbitrary<Style> {
  const declarations = objectOf(declaration, 2);
  if (depth === 0) return declarations;
  const entries = [declaration, declaration];
  if (inside !== "@starting-style") {
    const atRules = Object.entries(CONDITIONS)
      .filter(([kind]) => kind !== inside)
      .map(([kind, keys]) => ({
        arbitrary: entryOf([kind], objectOf(entryOf(keys, block(depth - 1, takesSelectors, kind)), 2)),
        weight: kind === "@media" ? 4 : 1,
      }));
    const start = entryOf(["@starting-style"], block(depth - 1, takesSelectors, "@starting-style"));
    const atRule = fc.oneof(...atRules, start);
    entries.push(atRule, atRule);
  }
  if (takesSelectors) {
    entries.push(entryOf([":hover", ":focus", "::before"], declarations));
    const entry = entryOf(SELECTORS, block(depth - 1, false)).filter(pastesNoList);
    entries.push(entryOf(["selectors"], objectOf(entry, 3)));
  }
  return objectOf(fc.oneof(...entries), 4);
}

/** Objects that vanilla-extract's `style()` turns into valid CSS. */
export const vanillaStyle: fc.Arbitrary<Style> = fc.oneof(block(1, true), block(2, true), block(3, true));

/** The keys that lead to each value of a style. */
export function keyPathsOf(style: unknown): string[][] {
  if (typeof style !== "object" || Array.isArray(style)) return [[]];
  return Object.entries(style!).flatMap(([key, inner]) => keyPathsOf(inner).map((path) => [key, ...path]));
}

/** Objects that its `globalStyle()` does. */
export const vanillaGlobalStyle: fc.Arbitrary<Style> = block(3, false);

export const vanillaFrames: fc.Arbitrary<Style> = objectOf(
  entryOf(["from", "50%", "25%, 75%", "to"], objectOf(entryOf(["top", "opacity", "margin"], number), 2)),
  3,
);
