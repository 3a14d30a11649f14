import fc from "fast-check";

/** A value as it is written, and the CSS that it stands for. */
export interface Term {
  readonly written: string | number;
  readonly plain: string;
}

/** What is written for a property, and the value of each declaration that it makes. */
export interface Values {
  readonly written: unknown;
  readonly plain: readonly string[];
}

export const absent: fc.Arbitrary<undefined | null | false> = fc.constantFrom(undefined, null, false);

const same = (text: string): Term => ({ written: text, plain: text });

function textOf(...pieces: string[]): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
}

const SIGILS = [
  "$a",
  "@top",
  "!",
  "%sm",
  "&",
  ",",
  ";",
  "{",
  "}",
  "/*",
  "*/",
  "-$b",
  "!important",
  "é",
  "\\26 ",
];

/** A quoted string, full of what would be syntax outside one. */
export const quoted: fc.Arbitrary<string> = fc.oneof(
  textOf(...SIGILS, " ", "(", ")", "[", "url(", "'", '\\"', "\\\\").map((text) => `"${text}"`),
  textOf(...SIGILS, " ", ")", "]", '"', "\\'").map((text) => `'${text}'`),
);

export const opaque: fc.Arbitrary<string> = fc.oneof(
  quoted,
  quoted.map((text) => `url(${text})`),
  fc
    .tuple(fc.constantFrom("url", "URL"), textOf(...SIGILS, "[", "\\)", "\\'", "//"))
    .map(([name, address]) => `${name}(${address}.png)`),
);

const variable = fc.constantFrom(
  ["$a", "--a"],
  ["$lineColor", "--line-color"],
  ["$heroURLPath", "--hero-url-path"],
  ["$gray100", "--gray100"],
  ["$h1Size", "--h1-size"],
  ["$in-kebab", "--in-kebab"],
);

const { text } = fc.letrec<{ text: Term; reference: Term }>((tie) => ({
  reference: fc
    .tuple(variable, fc.option(tie("text"), { freq: 2, maxDepth: 2 }))
    .map(([[name, property], fallback]) => ({
      written: fallback ? `${name}(${fallback.written})` : name!,
      plain: fallback ? `var(${property}, ${fallback.plain})` : `var(${property})`,
    })),
  text: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: fc.nat(999).map((n) => same(`${n}em`)), weight: 6 },
    fc.constantFrom("auto", "#fff", "50%", "rgb(0 0 0 / 50%)", "var(--keptAsIs)").map(same),
    opaque.map(same),
    tie("reference"),
    tie("reference").map(({ written, plain }) => ({ written: `-${written}`, plain: `calc(-1 * ${plain})` })),
    fc
      .tuple(
        tie("text"),
        tie("text"),
        fc.constantFrom(["", " ", ""], ["calc(", " - ", ")"], ["min(", ",", ")"]),
      )
      .map(([a, b, [open, between, close]]) => ({
        written: `${open}${a.written}${between}${b.written}${close}`,
        plain: `${open}${a.plain}${between}${b.plain}${close}`,
      })),
  ),
}));

function term(unit: string): fc.Arbitrary<Term> {
  const number = fc
    .oneof(fc.integer({ min: -999, max: 999 }), fc.constantFrom(0, 0.5, -1.25))
    .map((n) => ({ written: n, plain: n === 0 ? "0" : `${n}${unit}` }));
  return fc.oneof(number, text);
}

type Marked = Term & { readonly important: boolean };

function marked(unit: string): fc.Arbitrary<Marked> {
  const bang = fc.constantFrom("!", " !", " !important", "! IMPORTANT ;");
  return fc.oneof(
    { arbitrary: term(unit).map((one) => ({ ...one, important: false })), weight: 10 },
    text.map((one) => ({ ...one, written: ` ${one.written} ; `, important: false })),
    fc.tuple(term(unit), bang).map(([one, end]) => ({ ...one, written: one.written + end, important: true })),
  );
}

function join(parts: readonly Marked[], separator: string): string {
  const joined = parts.map(({ plain }) => plain).join(separator);
  return parts.some(({ important }) => important) ? `${joined} !important` : joined;
}

/** Sometimes an absent entry, to go in front. */
const gap = fc.oneof({ arbitrary: fc.constant([]), weight: 4 }, fc.tuple(absent));

/** One value, fallbacks, or with a `separator` the parts of a merge. `unit` is what a number gains. */
export function values(unit: string, separator: string | undefined): fc.Arbitrary<Values> {
  const one = marked(unit);
  const single = one.map((value) => ({ written: value.written, plain: [join([value], "")] }));
  const few = fc.array(one, { minLength: 1, maxLength: 2 });
  if (separator === undefined) {
    const fallbacks = fc.tuple(few, gap).map(([list, extra]) => ({
      written: [...extra, ...list.map(({ written }) => written)],
      plain: list.map((value) => join([value], "")),
    }));
    return fc.oneof({ arbitrary: single, weight: 4 }, fallbacks);
  }
  const merged = fc.tuple(fc.array(few, { minLength: 1, maxLength: 3 }), gap).map(([parts, extra]) => ({
    written: [
      ...extra,
      ...parts.map((part) => (part.length > 1 ? part.map(({ written }) => written) : part[0]!.written)),
    ],
    plain: parts
      .reduce<Marked[][]>((heads, part) => heads.flatMap((head) => part.map((last) => [...head, last])), [[]])
      .map((chosen) => join(chosen, separator)),
  }));
  return fc.oneof(single, { arbitrary: merged, weight: 3 });
}
