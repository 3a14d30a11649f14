import type { ESTree } from "rolldown/utils";

/** Calls `visit` for each node, parents first. */
export function walk(
  node: ESTree.Node,
  visit: (node: ESTree.Node, ancestors: readonly ESTree.Node[]) => void,
  ancestors: ESTree.Node[] = [],
): void {
  visit(node, ancestors);
  ancestors.push(node);
  for (const key in node) {
    const value: unknown = node[key as keyof typeof node];
    if (typeof value !== "object") continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) walk(item, visit, ancestors);
    } else if (isNode(value)) walk(value, visit, ancestors);
  }
  ancestors.pop();
}

function isNode(value: unknown): value is ESTree.Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** The name of a property whose key is written out. */
export function literalKey(property: { key: ESTree.Node; computed: boolean }): string | undefined {
  const { key, computed } = property;
  if (key.type === "Identifier" && !computed) return key.name;
  if (key.type === "Literal") return String(key.value);
  if (key.type === "TemplateLiteral" && key.expressions.length === 0) return key.quasis[0]!.value.cooked!;
  return undefined;
}
