import fc from "fast-check";
import type { Tree } from "./trees.ts";

const attribute = fc
  .tuple(
    fc.constantFrom("=", "$=", "*=", "~="),
    fc.string({
      unit: fc.constantFrom("a", "&", ",", " ", ")", "]", "%sm", "$x", ":is(", "'", '\\"', ">"),
      maxLength: 4,
    }),
  )
  .map(([operator, text]) => `[title${operator}"${text}"]`);

const narrowing = fc.oneof(
  fc.constantFrom(
    ".x",
    ".y-z",
    "#id",
    ":hover",
    ":nth-child(2n+1)",
    ":not(.x, .y)",
    ":is(a, b > i)",
    ".a\\,b",
    ".q\\&a",
  ),
  attribute,
);
const tail = fc.array(narrowing, { maxLength: 2 }).map((parts) => parts.join(""));
const combinator = fc.constantFrom(" ", " > ", "+", " ~ ", ">");

function joined(...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

function listOf(part: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc
    .tuple(fc.array(part, { minLength: 1, maxLength: 2 }), fc.constantFrom(", ", ",", " ,\n"))
    .map(([parts, comma]) => parts.join(comma));
}

function inPseudo(names: string[], list: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return joined(fc.constantFrom(...names.map((name) => `:${name}(`)), list, fc.constant(")"));
}

const other = fc.oneof(narrowing, joined(fc.constantFrom("a", "li", "*"), tail));
const self = joined(fc.constant("&"), tail);

/** A selector whose last compound holds `&`. */
const ofClass = fc.oneof(
  { arbitrary: self, weight: 3 },
  { arbitrary: joined(other, combinator, self), weight: 3 },
  joined(self, combinator, self),
  joined(inPseudo(["is", "where"], listOf(fc.oneof(self, joined(other, combinator, self)))), tail),
  joined(self, inPseudo(["not", "has", "is"], listOf(fc.oneof(other, joined(self, combinator, other))))),
);

function treeOf(part: fc.Arbitrary<string>, depth: number): fc.Arbitrary<Tree[]> {
  if (depth === 0) return fc.constant([]);
  const node = fc.record({ key: listOf(part), children: treeOf(part, depth - 1) });
  return fc.uniqueArray(node, { maxLength: 2, selector: ({ key }) => key });
}

export const classTrees: fc.Arbitrary<Tree[]> = treeOf(ofClass, 3);

export const globalTree: fc.Arbitrary<Tree> = fc.record({
  key: listOf(fc.oneof(other, joined(other, combinator, other))),
  children: treeOf(fc.oneof(ofClass, joined(self, combinator, other)), 2),
});
