import { judgeDeclaration } from "./declarations.ts";
import { judgeQuery } from "./features.ts";
import { findMisspeltPseudos } from "./pseudos.ts";
import { newProblems, quickProblems } from "./quick.ts";
import { judgeRegistration } from "./registered.ts";
import type { AtRuleSubject, Problem, Subject } from "./subject.ts";

const queries = new Map<string, Problem | undefined>();
const MOST_QUERIES = 4096;

function judgeAtRule(subject: AtRuleSubject): Problem | undefined {
  const { name, prelude } = subject;
  if (name === "@property") return judgeRegistration(subject);
  if (name !== "@media" && name !== "@container") return undefined;
  if (queries.size >= MOST_QUERIES) queries.clear();
  if (!queries.has(name + prelude)) queries.set(name + prelude, judgeQuery(subject));
  return queries.get(name + prelude);
}

/** What the specifications' grammar finds in a subject that has passed the quick checks. */
export function grammarProblems(subject: Subject): readonly Problem[] {
  if (subject.type === "selector")
    return newProblems(findMisspeltPseudos(subject.text, undefined), () =>
      findMisspeltPseudos(subject.outer, undefined),
    );
  const problem = subject.type === "declaration" ? judgeDeclaration(subject) : judgeAtRule(subject);
  return problem ? [problem] : [];
}

/**
 * Every check of one piece of CSS.
 *
 * @example
 * const subject = { type: "declaration", property: "align-items", value: "centre", descriptorOf: undefined, guard: "", at: undefined };
 * problemsOf(subject)[0].fix; // "Did you mean `center`?"
 */
export function problemsOf(subject: Subject): readonly Problem[] {
  const quick = quickProblems(subject);
  return quick.length > 0 ? quick : grammarProblems(subject);
}
