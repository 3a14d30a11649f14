import { commentsOf, Lines } from "@menthol/compiler/module-text";
import { grammarProblems } from "@menthol/transform/check";
import { isIgnored } from "@menthol/transform/syntax";
import type { Registered } from "./collect.ts";
import { locateError } from "./problems.ts";
import type { Problem } from "./protocol.ts";
import type { StyleModule } from "./style-module.ts";

/** What every check finds in styles that have compiled, in the order of the source. */
export function warningsOf({ inspection }: Registered, source: string, module: StyleModule): Problem[] {
  for (const call of inspection.calls!) call.judge(grammarProblems);
  const lines = new Lines(source);
  const comments = commentsOf(module.comments, source, lines);
  const problems = new Map<string, Problem>();
  for (const warning of inspection.warnings) {
    const { range } = locateError(warning, source, module, undefined);
    if (range && isIgnored(comments, lines.pointAt(range.from).line + 1, warning.code)) continue;
    problems.set(`${range?.from} ${warning.reason}`, { message: warning.message, range, isWarning: true });
  }
  return [...problems.values()].sort((a, b) => (a.range?.from ?? 0) - (b.range?.from ?? 0));
}
