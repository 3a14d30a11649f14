import type { ESTree } from "rolldown/utils";
import type { Edit } from "./edits.ts";
import { CONTEXT } from "./es-module.ts";
import { literalKey, walk } from "./walk.ts";

/**
 * Rewrites `const card = css(style)` to `const card = $$menthol.named(css, "card")(style)`.
 * Only at run time is it known whether the function is one that takes a debug name.
 */
export function nameCalls(
  program: ESTree.Program,
  takesName: (method: string) => boolean,
  onObject?: (object: ESTree.ObjectExpression) => void,
): Edit[] {
  const edits: Edit[] = [];
  walk(program, (node, ancestors) => {
    if (node.type === "ObjectExpression") onObject?.(node);
    if (node.type !== "CallExpression" || node.optional) return;
    const { callee } = node;
    const called = calleeText(callee, takesName);
    // The variables that hold the styles of a component file end in a number.
    const name = called && inferName(ancestors)?.replace(/\$\$\d.*/, "");
    if (!name) return;
    const [label, owner = "undefined"] = called;
    const text = `${CONTEXT}.named(${label}, "${name.replace(/[^\p{L}\d_-]+/gu, "_")}", "${label}", ${owner})`;
    edits.push({ start: callee.start, end: callee.end, text });
  });
  return edits;
}

function calleeText(
  callee: ESTree.Node,
  takesName: (method: string) => boolean,
): [label: string, owner?: string] | undefined {
  if (callee.type === "Identifier") return callee.name === "eval" ? undefined : [callee.name];
  if (callee.type !== "MemberExpression" || callee.computed || callee.optional) return undefined;
  const { object, property } = callee;
  if (object.type !== "Identifier" || !takesName(property.name)) return undefined;
  return [`${object.name}.${property.name}`, object.name];
}

/** The variable that receives the result, or else the names of all that encloses the call. */
export function inferName(ancestors: readonly ESTree.Node[]): string | undefined {
  const parent = ancestors.findLast(({ type }) => type !== "CallExpression" && type !== "SequenceExpression");
  if (parent?.type === "VariableDeclarator" || parent?.type === "AssignmentExpression") return nameOf(parent);
  return ancestors.flatMap((node) => nameOf(node) ?? []).join("_");
}

function nameOf(node: ESTree.Node): string | undefined {
  switch (node.type) {
    case "Property":
      return literalKey(node);
    case "ExportDefaultDeclaration":
      return "default";
    case "FunctionDeclaration":
      return node.id?.name;
    case "AssignmentExpression":
      return boundName(node.left);
    case "VariableDeclarator":
      return boundName(node.id);
    default:
      return undefined;
  }
}

function boundName(target: ESTree.Node | null | undefined): string | undefined {
  if (target?.type === "ArrayPattern") return boundName(target.elements[0]);
  if (target?.type === "MemberExpression")
    return literalKey({ key: target.property, computed: target.computed });
  return target?.type === "Identifier" ? target.name : undefined;
}
