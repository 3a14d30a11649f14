import { problemsOf } from "@menthol/transform/check";
import { type At, type Comment, isIgnored, pathOf, type Problem } from "@menthol/transform/syntax";
import type { Rule, SourceCode } from "eslint";
import { type Change, defineRule } from "../rule.ts";
import type { Node } from "../source/ast.ts";
import { inspect, messageOf } from "../styles/compile.ts";
import { SOME_VALUE, StandIn } from "../styles/stand-in.ts";
import { branchCount, type Content, keyOf, partsOf, type Style } from "../styles/tree.ts";

/** These depend on keys or tokens that may be out of sight. */
const NEEDS_ALL_KEYS = ["overridden", "invalid-at-rule", "missing-unit"];
const NEEDS_TOKENS = "shadowed-token";
/** The rules about units say these more exactly, where they are switched on. */
const ABOUT_VALUE = ["invalid-value", "invalid-math"];

function commentsIn(source: SourceCode): Comment[] {
  return source.getAllComments().map(({ value, loc }) => ({
    text: value,
    firstLine: loc!.start.line,
    lastLine: loc!.end.line,
    trails: source.lines[loc!.start.line - 1]!.slice(0, loc!.start.column).trim() !== "",
  }));
}

function problemsIn(standIn: StandIn, { site }: Style): [At, Problem][] {
  const found: [At, Problem][] = [];
  inspect(standIn.value, site, {
    inspect: (subject) => problemsOf(subject).forEach((problem) => found.push([subject.at, problem])),
    warn: (at, problem) => void found.push([at, problem]),
    keepPlace() {},
  });
  return found.filter(
    ([, { code, reason }]) =>
      code !== NEEDS_TOKENS && !(site.open && NEEDS_ALL_KEYS.includes(code)) && !reason.includes(SOME_VALUE),
  );
}

/** A problem in a list of fallbacks is placed at the list. */
function valuesAt(content: Content, { culprit = "" }: Problem, source: SourceCode): Node[] {
  const [whole, ...items] = partsOf(content).map(({ node }) => node);
  return content.type === "list" ? items.filter((item) => source.getText(item).includes(culprit)) : [whole!];
}

function changesFor({ culprit, replacement }: Problem, value: Node, source: SourceCode): Change[] {
  const parts = value.type === "Literal" && culprit ? source.getText(value).split(culprit) : [];
  if (parts.length !== 2 || replacement === undefined) return [];
  return [
    { label: `Write \`${replacement}\`.`, edits: [{ range: value.range!, text: parts.join(replacement) }] },
  ];
}

export const validCss: Rule.RuleModule = defineRule({
  description: "Show the compiler's warnings about CSS that a browser would drop",
  type: "problem",
  last: true,
  check(styles, { report, source, hasUnitProblem }) {
    const comments = commentsIn(source);
    for (const style of styles) {
      for (let branch = 0, branches = branchCount(style.root); branch < branches; branch++) {
        const standIn = new StandIn(style, branch, new Set(), true);
        for (const [at, problem] of problemsIn(standIn, style)) {
          const { entry, content } = standIn.spotAt(pathOf(at));
          if (ABOUT_VALUE.includes(problem.code) && valuesAt(content, problem, source).some(hasUnitProblem))
            continue;
          const node = entry ? keyOf(entry) : (style.site.selector?.node ?? partsOf(content)[0]!.node);
          if (!isIgnored(comments, node.loc!.start.line, problem.code))
            report({
              at: node,
              message: messageOf(problem),
              changes: changesFor(problem, partsOf(content)[0]!.node, source),
            });
        }
      }
    }
  },
});
