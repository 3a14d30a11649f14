import type { ESTree } from "rolldown/utils";

/**
 * Calls `visit` for each node, parents first. The compiler's walk is out of reach: an install from git
 * runs `rewriteImports` from source, where no package can import another.
 */
export function walk(node: ESTree.Node, visit: (node: ESTree.Node) => void): void {
  visit(node);
  for (const child of Object.values(node).flat()) {
    if (typeof child === "object" && child !== null && "type" in child) walk(child, visit);
  }
}
