import { problemsOf, type Subject } from "@menthol/transform/check";
import { toCamelCase } from "@menthol/transform/rules";
import { excerpt } from "@menthol/transform/syntax";
import { resolveNested } from "./flatten.ts";
import { type Declaration, headOf, isKeyframes, type Node, type Note } from "./source.ts";

interface Context {
  readonly selector: string | undefined;
  readonly descriptorOf: string | undefined;
  readonly guard: string;
  readonly inFrames: boolean;
}

/** A selector that repeats its parent doubles at each level, and is not judged past this length. */
const LONGEST_SELECTOR = 10_000;
const CONDITIONS = /^@(?:media|supports|container|layer|scope|starting-style)$/;

function valuesIn(nodes: readonly Node[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const { property, value } of nodes.filter(
    (node): node is Declaration => node.type === "declaration",
  )) {
    if (!values.get(property)?.push(value)) values.set(property, [value]);
  }
  return values;
}

/** What the checks find in the rules that were kept: it was dead in the stylesheet, and stays so in the module. */
export function findDead(source: readonly Node[], leftOut: readonly Note[]): Note[] {
  const notes: Note[] = [];
  const linesLeftOut = new Map<number, string>();
  for (const { line, message } of leftOut) linesLeftOut.set(line, (linesLeftOut.get(line) ?? "") + message);

  const judge = (node: Node, subject: Subject): void => {
    for (const { code, reason, fix } of problemsOf(subject)) {
      // Repeated declarations are fallbacks, which nobody takes for a list.
      if (code === "array-as-list") continue;
      notes.push({
        line: node.line,
        message: `In \`${excerpt(headOf(node))}\`: ${reason} [${code}]\n${fix}`,
      });
    }
  };

  const visit = (nodes: readonly Node[], context: Context): void => {
    const kept = nodes.filter(
      (node) => !linesLeftOut.get(node.line)?.includes(`\`${excerpt(headOf(node))}\``),
    );
    const values = valuesIn(kept);
    const { selector: outer, descriptorOf, guard, inFrames } = context;
    for (const node of kept) {
      if (node.type === "declaration") {
        const { property } = node;
        const all = values.get(property);
        values.delete(property);
        if (all)
          judge(node, {
            type: "declaration",
            property,
            value: all.length > 1 ? all : all[0]!,
            descriptorOf,
            guard,
            at: undefined,
          });
      } else if (node.type === "rule") {
        const text = outer === undefined ? node.selector : resolveNested(node.selector, outer);
        const isJudged = !inFrames && text.length <= LONGEST_SELECTOR;
        if (isJudged) judge(node, { type: "selector", text, outer: outer ?? "", at: undefined });
        visit(node.nodes, { ...context, selector: isJudged ? text : undefined });
      } else {
        const { name, prelude, nodes: inner = [] } = node;
        const descriptors = Object.fromEntries(
          Array.from(valuesIn(inner), ([key, all]) => [toCamelCase(key), all.at(-1)!]),
        );
        judge(node, {
          type: "at-rule",
          name,
          prelude,
          ...(name === "@property" && { descriptors }),
          at: undefined,
        });
        if (name === "@property") continue;
        visit(inner, {
          ...context,
          descriptorOf: CONDITIONS.test(name) || isKeyframes(node) ? descriptorOf : name,
          guard: name === "@supports" ? `${guard} ${prelude}` : guard,
          inFrames: isKeyframes(node),
        });
      }
    }
  };
  visit(source, { selector: undefined, descriptorOf: undefined, guard: "", inFrames: false });
  return notes;
}
