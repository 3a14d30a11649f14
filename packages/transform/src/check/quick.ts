import { StyleError } from "../errors/error.ts";
import { memo } from "../text/memo.ts";
import { type Flaw, type Scanned, splitList, tryScan } from "../text/scanner.ts";
import { findDeadPart } from "./dead-selectors.ts";
import { findGluedVariable, findLeftover, MAY_BE_SLIP } from "./interpolation.ts";
import type { DeclarationSubject, Problem, Subject } from "./subject.ts";

const NONE: readonly Problem[] = [];

/** Nothing for a text that nests too deeply. A check never stops a build. */
export function scanOrFlaw(text: string): Scanned | Flaw | undefined {
  try {
    return tryScan(text, undefined);
  } catch (error) {
    if (error instanceof StyleError) return undefined;
    throw error;
  }
}

/** A text that cannot be scanned is for the emitter to refuse, or for the grammar to report. */
export function scanned(text: string): Scanned | undefined {
  const source = scanOrFlaw(text);
  return source && "mask" in source ? source : undefined;
}

function judgeText(text: string): Problem | undefined {
  const source = MAY_BE_SLIP.test(text) ? scanned(text) : undefined;
  return source && (findLeftover(source) ?? findGluedVariable(source));
}

function judgeDeclaration({ property, value }: DeclarationSubject): Problem | undefined {
  if (property === "undefined" || property === "null") {
    const reason = `the property's name is JavaScript's \`${property}\`.`;
    return { code: "js-value", reason, fix: "Check the computed key, or the contract that it comes from." };
  }
  if (typeof value === "number") return Number.isFinite(value) ? undefined : judgeText(String(value));
  return typeof value === "string" ? judgeText(value) : value.map(judgeText).find(Boolean);
}

/** Each finding needs one of these. */
const MAY_BE_DEAD = /::|:(?:host|before|after|first-l)|undefined|null|NaN|Infinity|\[object /i;

const judgeSelector = memo((text): readonly Problem[] => {
  const source = scanned(text);
  if (!source) return NONE;
  // In an attribute, `null` and `undefined` may be what a script has set.
  const leftover = findLeftover({ text, mask: source.mask.replace(/=[\w -]{1,32}\]/g, "]") });
  return (leftover ? [leftover] : splitList(source).map(findDeadPart)).filter((one) => one !== undefined);
});

/** The problems of a selector that the one around it does not have. */
export function newProblems(
  problems: readonly Problem[],
  outer: () => readonly Problem[],
): readonly Problem[] {
  if (problems.length === 0) return problems;
  const known = outer();
  return problems.filter(
    ({ code, culprit }) => !known.some((one) => one.code === code && one.culprit === culprit),
  );
}

/** The checks that need no grammar, and so run in every build. */
export function quickProblems(subject: Subject): readonly Problem[] {
  if (subject.type === "selector") {
    const problems = MAY_BE_DEAD.test(subject.text) ? judgeSelector(subject.text, undefined) : NONE;
    return problems.length === 0
      ? problems
      : newProblems(problems, () => judgeSelector(subject.outer, undefined));
  }
  const problem =
    subject.type === "declaration"
      ? judgeDeclaration(subject)
      : [subject.prelude, ...Object.values(subject.descriptors ?? {})].map(judgeText).find(Boolean);
  return problem ? [problem] : NONE;
}
