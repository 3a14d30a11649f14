import { definitionSyntax, type DSNode, lexer } from "css-tree";
import fc, { type Arbitrary } from "fast-check";
import { propertySyntaxes, typeSyntaxes } from "@menthol/additional-types/grammar";

export type Declaration = readonly [property: string, value: string];

/** The types that no syntax spells out. */
const BASIC: Readonly<Record<string, readonly string[]>> = {
  length: ["0", "1px", "2.5em", "40dvh", "-3px", "calc(1px + 2rem)", "max(1px, 2vw)"],
  percentage: ["0%", "50%", "120%", "calc(100% / 3)"],
  number: ["0", "0.5", "1", "2", "400", "calc(3 / 2)"],
  integer: ["1", "2", "7", "-1"],
  angle: ["0deg", "45deg", "0.25turn"],
  time: ["0s", "200ms", "1.5s"],
  resolution: ["2x"],
  flex: ["1fr", "2.5fr"],
  zero: ["0"],
  string: ['"a"', '"liga"'],
  url: ["url(a.png)"],
  "hex-color": ["#fff", "#1a2b3c", "#00000080"],
  "custom-ident": ["card", "side-bar"],
  "dashed-ident": ["--card"],
  "named-color": ["red", "teal", "rebeccapurple"],
};
const DEEPEST = 12;

/** A value that follows `node`, by the choices that `pick` makes. Chromium decides whether it is valid. */
function spell(node: DSNode, pick: (count: number) => number, depth: number): string {
  const inner = (child: DSNode): string => spell(child, pick, depth);
  const some = <T>(items: readonly T[]): T => items[pick(items.length)]!;
  switch (node.type) {
    case "Group": {
      if (node.combinator === "|") return inner(some(node.terms));
      const first = some(node.terms);
      const terms =
        node.combinator === "||" ? node.terms.filter((term) => term === first || pick(3) === 0) : node.terms;
      return terms.map(inner).join(" ");
    }
    case "Multiplier": {
      const count = node.min + pick(Math.min(node.max || Infinity, node.min + 2) - node.min + 1);
      return Array.from({ length: count }, () => inner(node.term)).join(node.comma ? ", " : " ");
    }
    case "Type":
    case "Property": {
      if (node.type === "Type" && BASIC[node.name]) return some(BASIC[node.name]!);
      const shipped = node.type === "Type" ? lexer.getType(node.name) : lexer.getProperty(node.name);
      const drafted = (node.type === "Type" ? typeSyntaxes : propertySyntaxes)[node.name];
      const syntaxes = [
        (shipped as { syntax?: DSNode } | null)?.syntax,
        drafted && definitionSyntax.parse(drafted),
      ];
      const syntax = some(syntaxes.filter((one) => typeof one === "object" && one !== null));
      return syntax && depth < DEEPEST ? spell(syntax, pick, depth + 1) : "?";
    }
    case "Function":
      return `${node.name}(`;
    case "Comma":
      return ",";
    case "Keyword":
      return node.name;
    default:
      return "value" in node ? String(node.value).replaceAll("'", "") : "?";
  }
}

export function declarationOf(properties: readonly string[]): Arbitrary<Declaration> {
  const choices = fc.infiniteStream(fc.noBias(fc.nat(9999)));
  return fc.tuple(fc.noBias(fc.constantFrom(...properties)), choices).map(([name, stream]) => {
    const value = spell({ type: "Property", name }, (count) => stream.next().value % count, 0);
    return [
      name,
      value
        .replace(/ +/g, " ")
        .replace(/\( | \)| ,/g, (found) => found.trim())
        .trim(),
    ];
  });
}

const WORD = /[a-z]{2}[a-z-]*/gi;
const UNITS = ["", "px", "%", "s", "deg", "pz", " px"];

/** One slip of the kinds that people make: of a letter, a unit, a sign, a separator, a term, or the whole value. */
export function mutated(
  [property, value]: Declaration,
  others: readonly Declaration[],
): Arbitrary<Declaration> {
  const number = fc.noBias(fc.nat(99_999));
  return fc.tuple(number, number, number).map(([kind, a, b]): Declaration => {
    const one = (pattern: RegExp, change: (found: string) => string): string => {
      let index = 0;
      const count = value.match(pattern)?.length ?? 1;
      return value.replace(pattern, (found) => (index++ === a % count ? change(found) : found));
    };
    const inWord = (change: (word: string, i: number) => string): string =>
      one(WORD, (word) => change(word, b % word.length));
    const other = others[b % others.length]![1];
    const slips = [
      () => inWord((word, i) => word.slice(0, i) + word.slice(i + 1)),
      () => inWord((word, i) => word.slice(0, i) + word[i] + word.slice(i)),
      () => inWord((word, i) => word.slice(0, i) + (word[i + 1] ?? "") + word[i] + word.slice(i + 2)),
      () => one(/\d[a-z%]*/g, (found) => found[0]! + UNITS[b % UNITS.length]),
      () => one(/(?<![\w#.-])\d/g, (digit) => `-${digit}`),
      () => one(/,? /g, (found) => (found === " " ? ", " : " ")),
      () => one(/[^ (),]+/g, () => ""),
      () => `${value} ${other}`,
      () => other,
    ];
    return [property, slips[kind % slips.length]!().trim() || other];
  });
}
