import type { KeyPath } from "@menthol/transform";
import type { ESTree } from "rolldown/utils";
import { literalKey, walk } from "../load/walk.ts";

/**
 * The offset of a key that no path leads to, since a mixin or a library has moved it: the one property under
 * `scope` that has the last key of `keyPath`, and `culprit` in its text. In a call's own arguments either is enough.
 */
export function searchKey(
  scope: ESTree.Node,
  source: string,
  keyPath: KeyPath,
  culprit: string | undefined,
): number | undefined {
  const name = keyPath.findLast((step) => typeof step === "string");
  const [both, byName, byText]: [number[], number[], number[]] = [[], [], []];
  walk(scope, (node) => {
    if (node.type !== "Property") return;
    const hasName = literalKey(node) === name;
    const hasText = culprit !== undefined && source.slice(node.start, node.end).includes(culprit);
    if (hasName) (hasText ? both : byName).push(node.key.start);
    else if (hasText && node.value.type !== "ObjectExpression") byText.push(node.key.start);
  });
  const likeliest = scope.type === "Program" ? both : [both, byText, byName].find(({ length }) => length > 0);
  return likeliest?.length === 1 ? likeliest[0] : undefined;
}
