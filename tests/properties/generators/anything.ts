import { raw } from "@menthol/css";
import fc from "fast-check";

const PUNCTUATION = [
  ..."\"'\\()[]{};:,!&$@%#.*/+->_= \n\t\0\v\u00a0é",
  "\ud800",
  "\r\n",
  "/*",
  "*/",
  "/**/",
  "<!--",
];
const WORDS = [
  ...[
    "a",
    "u",
    "rl",
    "url",
    "url(",
    "URL( ",
    "var(",
    "calc(",
    "0",
    "1",
    "e",
    "--",
    "\\31",
    "\\75 ",
    "\\\n",
    "\\ ",
  ],
  ...["$a", "$a(", "-$a", "@left", "@--held", "!important", '"a"', "(a)", "{a}", "[a]", "url(a)"],
];

function textOf(pieces: readonly string[], maxLength: number): fc.Arbitrary<string> {
  return fc.noBias(fc.string({ unit: fc.constantFrom(...pieces), maxLength }));
}

/** Short, so that much of it is nearly valid. */
export const anyText: fc.Arbitrary<string> = fc.oneof(
  { arbitrary: textOf([...PUNCTUATION, ...WORDS], 3), weight: 4 },
  { arbitrary: textOf([...PUNCTUATION, ...WORDS], 8), weight: 2 },
  fc.string({ unit: "binary" }),
);

/** Pieces that are harmless alone, and may join into a comment, an address or an escape. */
export const halfToken: fc.Arbitrary<string> = textOf(
  ["/", "*", "u", "rl", "url", '(")")', "(/*)*/)", "\\31", "\\ ", "/**/", "{}", "a", " "],
  3,
);

const ODD_WORDS = [
  ...[
    "__proto__",
    "constructor",
    "prototype",
    "toString",
    "to-string",
    "value-of",
    "WebkitConstructor",
    "length",
  ],
  ...[
    "selectors",
    "vars",
    "base",
    "vars$",
    "selectors_",
    "content",
    "",
    "0",
    "-1",
    "Top",
    "src",
    "from",
    "50%",
  ],
];

export const anySelector: fc.Arbitrary<string> = fc.oneof(
  fc
    .tuple(fc.constantFrom("&", ":", "[", "_", "_hover", "&:is(", "&[a="), anyText)
    .map((parts) => parts.join("")),
  fc.tuple(halfToken, halfToken).map((parts) => parts.join("&")),
  fc.tuple(halfToken, halfToken).map((parts) => `&:is(${parts.join("&")})`),
  anyText.map((text) => `${text} &`),
  textOf(["&", "&", " ", ",", ">", "a", ".b", ":is(", ":not(", ")", "::after", "%a", "[a]", "-x", "/**/"], 6),
);

const KINDS = ["@media", "@supports", "@container", "@layer", "@scope", "@starting-style"];

export const anyAtRule: fc.Arbitrary<string> = fc
  .tuple(
    fc.constantFrom(...KINDS),
    fc.oneof(
      anyText,
      anyText.map((text) => `(${text})`),
      fc.constantFrom(...ODD_WORDS),
      textOf(
        [
          "(a) ",
          "(&) ",
          "not ",
          "and ",
          "or ",
          "to ",
          "print ",
          "only ",
          ", ",
          "a",
          ".",
          "\\ ",
          "\\31",
          "/**/",
        ],
        4,
      ),
    ),
  )
  .map((parts) => parts.join(" "));

export const anyKey: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom(
    "top",
    "left",
    "margin_",
    "font_",
    "flex_",
    "filter$",
    "$a",
    "--held",
    "animationName",
    "fontFamily",
    "content_",
  ),
  fc.constantFrom("_hover", "&:hover, nav &", "@media print", "@layer a", "@scope (&)", ...KINDS),
  fc.constantFrom(...ODD_WORDS),
  fc.oneof(
    anySelector,
    anyAtRule,
    anyText,
    anyText.map((text) => `--${text}`),
  ),
);

const oddValue = fc.constantFrom<unknown>(
  ...[NaN, Infinity, -0, 1e21, true, false, null, undefined, 1n, Symbol("odd"), () => 1, new Date(0), /a/],
  ...[new Map(), new Uint8Array(1), Object("boxed"), Object.create(null), new Array(2), Promise.resolve()],
);

// `Object.fromEntries` makes `__proto__` an ordinary key.
const { object, value } = fc.letrec<{ object: object; value: unknown }>((tie) => ({
  object: fc
    .array(fc.tuple(anyKey, tie("value")), { maxLength: 2 })
    .map((entries) => Object.fromEntries(entries)),
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.nat(9), fc.constantFrom<unknown>("a", "@left", "$a!", raw("b")), anyText, oddValue),
    fc.constant({ top: 1 }),
    { arbitrary: tie("object"), weight: 2 },
    fc.array(tie("value"), { maxLength: 2 }),
  ),
}));

const circular = fc.tuple(object, anyKey, fc.boolean()).map(([start, key, inArray]) => {
  const loop = { ...start };
  const list: unknown[] = [loop];
  list.push(list);
  return Object.defineProperty(loop, key, { value: inArray ? list : loop, enumerable: true });
});

export const anything: fc.Arbitrary<unknown> = fc.oneof({ arbitrary: object, weight: 12 }, value, circular);
