import { outline, replaceSyntax, scan, type Scanned, splitList } from "@menthol/transform/syntax";
import type { AtRule, Declaration, Node } from "./source.ts";

/** A style rule with nothing nested in it, and the at-rules around it. */
export interface FlatRule {
  readonly atRules: readonly AtRule[];
  readonly selector: string;
  readonly declarations: readonly Declaration[];
  readonly line: number;
  readonly comments: readonly string[];
}

const CONDITIONS = /^@(?:media|supports|container|starting-style)$/;

export function partsOf(selector: string): Scanned[] {
  return splitList(scan(selector, undefined));
}

/** As in native nesting, where `&` is `:is()` of the parent. The plain parent stands in where that is the same. */
export function resolveNested(selector: string, parent: string): string {
  const top = outline(scan(parent, undefined).mask);
  const resolved = partsOf(selector).map((written) => {
    const part =
      written.mask.includes("&") && !/^[>+~]/.test(written.mask)
        ? written
        : scan(`& ${written.text}`, undefined);
    let leads = part.mask.startsWith("&");
    return replaceSyntax(part, /&/g, () => {
      const fits = leads ? !top.includes(",") : /^[.#[:][^\s,]*$/.test(top);
      leads = false;
      return fits ? parent : `:is(${parent})`;
    });
  });
  return resolved.join(", ");
}

/** Whether a node means the same as its flat rules, each in its own copy of the at-rules around it. */
export function canFlatten(node: Node, inLayer = false): boolean {
  if (node.type === "declaration") return true;
  const isLayer = node.type === "at-rule" && node.name === "@layer";
  const plain =
    node.type === "rule" ||
    CONDITIONS.test(node.name) ||
    (isLayer && !inLayer && /^[\w-]+$/.test(node.prelude));
  return (
    plain && node.nodes !== undefined && node.nodes.every((inner) => canFlatten(inner, inLayer || isLayer))
  );
}

export function flatten(node: Node, atRules: readonly AtRule[] = [], parent?: string): FlatRule[] {
  if (node.type === "declaration") return [];
  const inner = node.type === "at-rule" ? [...atRules, node] : atRules;
  const selector =
    node.type !== "rule"
      ? parent
      : parent === undefined
        ? node.selector
        : resolveNested(node.selector, parent);
  const rules: FlatRule[] = [];
  let declarations: Declaration[] | undefined;
  let { comments } = node;
  for (const child of node.nodes ?? []) {
    if (child.type !== "declaration") {
      rules.push(...flatten({ ...child, comments: [...comments, ...child.comments] }, inner, selector));
      declarations = undefined;
    } else if (declarations) declarations.push(child);
    else
      rules.push({
        atRules: inner,
        selector: selector ?? "",
        declarations: (declarations = [child]),
        line: node.line,
        comments,
      });
    comments = [];
  }
  return rules;
}

/** The comments that `flatten` gives to no rule. */
export function strayComments(node: Node): string[] {
  if (node.type === "declaration") return [];
  const inside = node.nodes?.length ? node.nodes.flatMap(strayComments) : node.comments;
  return [...inside, ...(node.after ?? [])];
}

/** The reverse of `flatten`, as far as the at-rules go: neighbours share the ones that they came from. */
export function regroup(entries: readonly (FlatRule | Node)[], depth = 0): Node[] {
  const nodes: Node[] = [];
  for (let i = 0; i < entries.length;) {
    const entry = entries[i++]!;
    if ("type" in entry) {
      nodes.push(entry);
      continue;
    }
    const { atRules, selector, declarations, line, comments } = entry;
    const atRule = atRules[depth];
    const run = [entry];
    while (atRule && (entries[i] as FlatRule | undefined)?.atRules?.[depth] === atRule)
      run.push(entries[i++] as FlatRule);
    if (atRule) nodes.push({ ...atRule, comments: [], after: [], nodes: regroup(run, depth + 1) });
    else if (selector === "") nodes.push(...declarations);
    else nodes.push({ type: "rule", selector, nodes: declarations, line, comments });
  }
  return nodes;
}
