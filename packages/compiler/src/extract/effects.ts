import type { ESTree } from "rolldown/utils";
import { walk } from "../load/walk.ts";
import type { Outline } from "./outline.ts";
import { contains, type Range, runnerOf, unwrapped } from "./places.ts";

/**
 * Whether code does nothing but make styles and fill variables of its own, so that the app loses nothing when it
 * runs at build time. A call whose value is used is taken to be for that value.
 */
export function onlyStyles(root: ESTree.Node, outline: Outline, styles: readonly Range[]): boolean {
  const isOwn = (target: ESTree.Node | undefined): boolean => {
    const node = target && unwrapped(target);
    if (node?.type === "MemberExpression") return isOwn(node.object);
    const binding = node?.type === "Identifier" ? outline.bindingOf(node) : undefined;
    return binding !== undefined && contains(root, binding.scope);
  };
  const isHarmless = (expression: ESTree.Node): boolean => {
    const node = unwrapped(expression);
    if (styles.includes(node)) return true;
    switch (node.type) {
      case "LogicalExpression":
        return isHarmless(node.right);
      case "ConditionalExpression":
        return isHarmless(node.consequent) && isHarmless(node.alternate);
      case "AssignmentExpression":
        return isOwn(node.left);
      case "UpdateExpression":
        return isOwn(node.argument);
      case "CallExpression": {
        const up = { node, up: undefined };
        const callback = [node.callee, ...node.arguments].find(
          (one) => "params" in one && runnerOf({ node: one, up }),
        );
        const body = (callback as ESTree.ArrowFunctionExpression | undefined)?.body;
        if (body) return body.type === "BlockStatement" || isHarmless(body);
        return node.callee.type === "MemberExpression" && isOwn(node.callee);
      }
      default:
        return false;
    }
  };
  let holds = true;
  walk(root, (node) => {
    if (node.type === "ExpressionStatement" && !styles.some((style) => contains(style, node)))
      holds &&= isHarmless(node.expression);
  });
  return holds;
}
