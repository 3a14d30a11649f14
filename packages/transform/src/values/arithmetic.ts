import { mathFunctions, plainFunctions, slashFunctions } from "@menthol/additional-types/tables";
import { outline, type Scanned, slice } from "../text/scanner.ts";

/** What a `/` between two quantities means in a value. */
export type Slash = "divides" | "separates" | "separates lengths";

/** Without a match here, `withCalc` changes nothing. */
export const MAY_CALCULATE: RegExp = /[+*/]|-\s|-\(|(?<![\w-])-[a-z]+\(/i;

const MATH = new Set(mathFunctions);
const SLASHES = new Map<string, Slash>([
  ...[...plainFunctions, "minmax"].map((name) => [name, "divides"] as const),
  ...slashFunctions.map((name) => [name, "separates"] as const),
]);

/** Of an outline: a quantity, a variable or a reference, a call, a bracket, a word, or one character. */
const TERM =
  /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?[\w%-]*|-?[$@][\w.-]+(?:\(_*\))?|[\w#-]+(?:\(_*\))?|\(_*\)|"_*"|'_*'|\S/gi;
const QUANTITY = /^[+-]?\.?\d[\d.]*(?:e[+-]?\d+)?(?:%|[a-z]*)$/i;
const BARE_NUMBER = /^\+?\.?\d[\d.]*$/;

interface Term {
  /** As it is written, with the spaces and comments before it. */
  readonly gap: string;
  readonly mask: string;
  /** With the arithmetic inside it mended. */
  readonly alone: string;
  /** As it stands inside `calc()`. Missing if it is no quantity. */
  readonly operand: string | undefined;
}

function readTerm(source: Scanned, gap: string, slash: Slash | undefined): Term {
  const { text, mask } = source;
  const open = mask.indexOf("(");
  if (open < 0)
    return {
      gap,
      mask,
      alone: text,
      operand: QUANTITY.test(mask) || /^-?[$@]/.test(mask) ? text : undefined,
    };

  const written = mask.slice(0, open).toLowerCase();
  const name = written.replace(/^-/, "");
  const isVariable = name === "var" || name === "env" || name.startsWith("$");
  const inner = slice(source, open + 1, -1);
  // A fallback stands where its variable does.
  const mended = `${text.slice(0, open + 1)}${withCalc(inner, isVariable ? slash : slash && SLASHES.get(written))})`;
  const isSum = slash !== undefined && name === "" && /[+*/]|\s-\s/.test(outline(inner.mask));
  if (!isVariable && !isSum && !MATH.has(name)) return { gap, mask, alone: mended, operand: undefined };
  // `-$gap` is negated where it is spelt out.
  if (name === written || name.startsWith("$"))
    return { gap, mask, alone: isSum ? `calc${mended}` : mended, operand: mended };
  const negated = `calc(-1 * ${mended.slice(1)})`;
  return { gap, mask, alone: negated, operand: negated };
}

function joins(left: Term, operator: Term | undefined, right: Term | undefined, slash: Slash): boolean {
  if (left.operand === undefined || right?.operand === undefined) return false;
  if (operator!.mask !== "/") return /^[+*-]$/.test(operator!.mask);
  // `border-radius: 8px / 2` has no other reading, since a radius is never a bare number.
  return (
    slash === "divides" ||
    (slash === "separates lengths" && BARE_NUMBER.test(right.mask) && Number(right.mask) !== 0)
  );
}

/**
 * Puts `calc()` around arithmetic that lacks it, and makes a `-` before a variable or a calculation negate it.
 * Without a `slash` it only negates, as it does inside a calculation, and in a function that it does not know.
 */
export function withCalc(source: Scanned, slash: Slash | undefined): string {
  let done = 0;
  const terms = Array.from(outline(source.mask).matchAll(TERM), ({ 0: found, index }) => {
    const gap = source.text.slice(done, index);
    return readTerm(slice(source, index, (done = index + found.length)), gap, slash);
  });
  let result = "";
  for (let i = 0; i < terms.length; i++) {
    const first = terms[i]!;
    let sum = "";
    const standsApart = i === 0 || first.gap !== "" || /^[,/]$/.test(terms[i - 1]!.mask);
    for (; slash && standsApart && joins(terms[i]!, terms[i + 1], terms[i + 2], slash); i += 2)
      sum += ` ${terms[i + 1]!.mask} ${terms[i + 2]!.operand}`;
    result += first.gap + (sum ? `calc(${first.operand}${sum})` : first.alone);
  }
  return result + source.text.slice(done);
}
