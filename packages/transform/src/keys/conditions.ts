import { excerpt } from "../errors/error.ts";
import { checkDepth } from "../errors/limits.ts";
import { type At, fail } from "../errors/place.ts";
import { type Scanned, slice, splitTerms } from "../text/scanner.ts";

export function isWord(term: Scanned | undefined, word: string): boolean {
  return term?.mask.toLowerCase() === word;
}

function isGroup(term: Scanned | undefined): boolean {
  return term !== undefined && /^[\w-]*\(/.test(term.mask);
}

/** Whether the terms inside brackets are a condition of their own, and not one test. */
export function isLogical(inner: readonly Scanned[]): boolean {
  // `(calc(1px) < width)` and `((a) < b)` are tests.
  const hasOperator = isWord(inner[0], "not") || isWord(inner[1], "and") || isWord(inner[1], "or");
  return hasOperator || (inner.length === 1 && isGroup(inner[0]));
}

function checkGroup(group: Scanned, depth: number, at: At): void {
  checkDepth(depth, at);
  if (!group.mask.startsWith("(")) return;
  const inner = splitTerms(slice(group, 1, -1));
  if (inner.length === 0)
    fail(at, "this condition has empty parentheses.", "Check what is interpolated in it.");
  if (isLogical(inner)) parseCondition(inner, at, depth + 1);
}

function fixFor(terms: readonly Scanned[]): string {
  const operators = new Set(["and", "or", "not"].filter((word) => terms.some((term) => isWord(term, word))));
  const type = terms.findIndex((term) => ["screen", "print", "all"].some((word) => isWord(term, word)));
  if (type >= 0 && operators.has("or")) return "`or` cannot join a media type: use a comma instead.";
  if (type > 0) return `A media type may only lead a query: move \`${terms[type]!.text}\` to the front.`;
  if (operators.size > 1) return "Add parentheses around a mix of `and`, `or` and `not`.";
  return "Put each test in parentheses, as in `(min-width: 40rem)`, and join the tests with `and` or `or`.";
}

/**
 * Reads `not A`, `A and B` or `A or B`, the grammar that media, supports and container queries share.
 * Returns terms that must all hold, each safe to put beside an `and`.
 * https://drafts.csswg.org/mediaqueries-4/#mq-syntax
 */
export function parseCondition(terms: readonly Scanned[], at: At, depth = 0): string[] {
  const negated = isWord(terms[0], "not");
  const operator = isWord(terms[1], "or") ? "or" : "and";
  const valid = negated
    ? terms.length === 2 && isGroup(terms[1])
    : terms.length % 2 === 1 && terms.every((term, i) => (i % 2 ? isWord(term, operator) : isGroup(term)));
  const text = terms.map((term) => term.text).join(" ");
  if (!valid)
    fail(
      at,
      text ? `\`${excerpt(text)}\` is not a valid condition.` : "a condition is missing.",
      fixFor(terms),
    );
  const groups = terms.filter(isGroup);
  for (const group of groups) checkGroup(group, depth, at);
  return negated || operator === "or" ? [`(${text})`] : groups.map((group) => group.text);
}

export function joinTerms(outer: readonly string[], inner: readonly string[]): string[] {
  return [...new Set([...outer, ...inner])];
}
