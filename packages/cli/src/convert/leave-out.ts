import { excerpt } from "@menthol/transform/syntax";
import { headOf, type Node, type Note } from "./source.ts";

/** Adds the note, and gives the comment that stands in the module in the node's place. */
export function leaveOut(node: Node, reason: string, notes: Note[]): string {
  notes.push({ line: node.line, message: `Left out \`${excerpt(headOf(node))}\`: ${reason}` });
  return `Left out from line ${node.sourceLine ?? node.line}: ${headOf(node)}`;
}

type ReasonFor = (node: Node) => string | undefined;

/** `orphans` receives the comments of a block in which nothing stays. */
function keep(nodes: readonly Node[], reasonFor: ReasonFor, notes: Note[], orphans: string[]): Node[] {
  const kept: Node[] = [];
  let waiting: string[] = [];
  for (const node of nodes) {
    waiting.push(...node.comments);
    const reason = reasonFor(node);
    if (reason !== undefined) {
      waiting.push(leaveOut(node, reason, notes), ...(node.after ?? []));
      continue;
    }
    const inner = node.type !== "declaration" &&
      node.nodes && { nodes: keep(node.nodes, reasonFor, notes, waiting) };
    kept.push({ ...node, ...inner, comments: waiting });
    waiting = [];
  }
  const last = kept.pop();
  if (!last) orphans.push(...waiting);
  return last ? [...kept, { ...last, after: [...(last.after ?? []), ...waiting] }] : [];
}

/** The nodes for which there is no reason to leave them out, at any depth. */
export function without(nodes: readonly Node[], reasonFor: ReasonFor, notes: Note[]): Node[] {
  return keep(nodes, reasonFor, notes, []);
}
