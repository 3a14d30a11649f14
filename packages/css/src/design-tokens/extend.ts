import { checkDepth } from "@menthol/transform/rules";
import { type At, excerpt, fail } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { wholeAlias } from "../theme/alias-syntax.ts";
import type { GroupNode, Node } from "./document.ts";
import { overlay, withTypes } from "./overlay.ts";
import { isPointer, pointerKeys } from "./pointer.ts";

const MOST_NODES = 1_000_000;

/** The tree with each `$extends` and `$ref` of a group followed, and with types handed down. */
export function extendGroups(root: GroupNode, findings: Findings): GroupNode {
  const done = new Map<GroupNode, Node>();
  const open = new Set<GroupNode>();
  const sizes = new Map<Node, number>();

  function sizeOf(node: Node): number {
    if (node.kind === "token") return 1;
    if (!sizes.has(node))
      sizes.set(
        node,
        [...node.members.values()].reduce((sum, member) => sum + sizeOf(member), 1),
      );
    return sizes.get(node)!;
  }

  /** A pointer may go on into a token's value; the token is then the result. */
  function find(keys: readonly string[], at: At): Node | undefined {
    let node: Node | undefined = root;
    let type: string | undefined;
    for (const key of keys) {
      // What a group inherits can be a target too. Inside that very group, only its own members are known.
      if (node?.kind === "group" && node.link && !open.has(node)) node = extend(node, at);
      if (node?.kind !== "group") return node;
      type = node.type ?? type;
      node = node.members.get(key);
    }
    const found = node && extend(node, at);
    return found && { ...found, type: found.type ?? type };
  }

  function inherit(group: GroupNode, { key, target, at }: NonNullable<GroupNode["link"]>): Node {
    const written = isPointer(target) ? target.$ref : target;
    const found = find(wholeAlias(written)?.split(".") ?? pointerKeys(written, at), at);
    const name = `\`${excerpt(String(written))}\``;
    if (!found)
      fail(at, `${name} names nothing.`, "Correct it, or pass the file that has it as the `base` option.");
    if (found.kind === "group") return overlay(found, group);
    if (key === "$extends" || group.members.size > 0)
      fail(
        at,
        `${name} is a token, and a group can only extend a group.`,
        "To reuse a token, make its alias the `$value`.",
      );
    const value = { $ref: written };
    return { kind: "token", type: group.type, value, valueAt: at, written: {}, isOld: false, at: group.at };
  }

  /** `from` is the reference that led here. */
  function extend(node: Node, from: At): Node {
    if (node.kind === "token") return node;
    let result = done.get(node);
    if (result) return result;
    if (open.has(node))
      fail(
        from,
        "this reference is circular.",
        "A group cannot extend itself, a group around it, or one that extends it.",
      );
    findings.endIf(() => checkDepth(open.add(node).size, from));
    try {
      const members = new Map(Array.from(node.members, ([key, member]) => [key, extend(member, from)]));
      const unlinked = { ...node, members, link: undefined };
      const { link } = node;
      result = (link && findings.attempt(() => inherit(unlinked, link))) ?? unlinked;
    } finally {
      open.delete(node);
    }
    if (sizeOf(result) > MOST_NODES)
      findings.endIf(() =>
        fail(node.at, `this grows past the limit of ${MOST_NODES} tokens.`, "Extend fewer groups."),
      );
    done.set(node, result);
    return result;
  }

  return withTypes(extend(root, undefined) as GroupNode);
}
