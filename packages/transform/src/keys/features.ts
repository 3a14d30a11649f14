import { excerpt } from "../errors/error.ts";
import { type Flaw, outline, type Scanned, slice, splitTerms } from "../text/scanner.ts";
import { isLogical } from "./conditions.ts";

/** One test of a media or container query: https://drafts.csswg.org/mediaqueries-5/#mq-features */
export interface Feature {
  readonly name: string;
  readonly values: readonly string[];
  /** Whether it is written with `<`, `>` or `=`. */
  readonly isRange: boolean;
  /** Whether it stands in `scroll-state()` or the like. */
  readonly inFunction: boolean;
}

/** Of an outline, in which comments are white space and escapes are letters. */
const TOKEN = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]\d)?[\w%-]*|[\w-]+(?:\(_*\))?|[<>]=|\S/gi;
const NAME = /^(?:--|-?[a-z_])[\w-]*$/i;
const TERM = /^(?:[+-]?\.?\d[^%]*|[\w-]+\(_*\)|(?:--|-?[a-z_])[\w-]*)$/i;
const COMPARISON = /^(?:[<>]=?|=)$/;
const EXAMPLE = "A test looks like `(min-width: 40rem)` or `(20rem <= width < 40rem)`.";

function expected(what: string, found: Scanned | undefined): Flaw {
  return { reason: `expected ${what}, but found \`${found ? excerpt(found.text) : ")"}\``, fix: EXAMPLE };
}

function parseFeature(source: Scanned, inFunction: boolean): Feature | Flaw {
  const top = outline(source.mask);
  const tokens = Array.from(top.matchAll(TOKEN), ({ 0: mask, index }) => ({
    mask,
    text: source.text.slice(index, index + mask.length),
  }));
  const operands: Scanned[] = [];
  const operators: string[] = [];
  for (let i = 0; ; i++) {
    const start = i;
    for (; ; i += 2) {
      if (!TERM.test(tokens[i]?.mask ?? "")) return expected("a name, a number or a length", tokens[i]);
      if (tokens[i + 1]?.mask !== "/") break;
    }
    const parts = tokens.slice(start, ++i);
    operands.push({ text: parts.map(({ text }) => text).join(" "), mask: parts[0]!.mask });
    const next = tokens[i];
    const isName = NAME.test(operands[0]!.mask);
    if (!next && (isName || operators.length > 0)) break;
    if (
      operators[0] === ":" ||
      operators.length === 2 ||
      (operators.length === 1 && !COMPARISON.test(next!.mask))
    )
      return expected("`)`", next);
    if (!next || !(COMPARISON.test(next.mask) || (isName && next.mask === ":")))
      return expected(isName ? "a colon or a comparison" : "a comparison", next);
    operators.push(next.mask);
  }

  const [first, second] = operators;
  if (second && (first === "=" || first![0] !== second[0]))
    return { reason: "the two comparisons of a range must point the same way", fix: EXAMPLE };
  const name = [second ? operands[1] : operands[0], operands[1], operands[0]].find(
    (operand) => operand && NAME.test(operand.mask),
  );
  if (!name) return expected("the name of a feature", operands[1]);
  if (/(?<![\w-])var\(/i.test(source.mask))
    return {
      reason: "browsers do not look up variables there",
      fix: "Share the value as a constant.",
      isVariable: true,
    };
  const values = operands.filter((operand) => operand !== name).map(({ text }) => text);
  return { name: name.text, values, isRange: first !== undefined && first !== ":", inFunction };
}

/** The tests of a media query list or, if `ofContainer`, of container queries. A test that cannot be read is a flaw. */
export function featuresIn(source: Scanned, ofContainer: boolean, inFunction = false): (Feature | Flaw)[] {
  return splitTerms(source).flatMap((term) => {
    const open = term.mask.indexOf("(");
    if (open < 0) return [];
    const called = term.mask.slice(0, open).toLowerCase();
    if (called && (!ofContainer || /^(?:and|or|not)$/.test(called)))
      return {
        reason: `\`${excerpt(called)}(\` reads as a function`,
        fix: "Put a space before the parenthesis.",
      };
    if (called && called !== "scroll-state") return [];
    const inner = slice(term, open + 1, -1);
    const isInside = inFunction || called !== "";
    return isLogical(splitTerms(inner))
      ? featuresIn(inner, ofContainer, isInside)
      : parseFeature(inner, isInside);
  });
}
