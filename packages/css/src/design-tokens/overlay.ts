// The merging of groups, in which each token keeps the type that it had.
import { wholeAlias } from "../theme/alias-syntax.ts";
import type { GroupNode, Node } from "./document.ts";
import { isPointer } from "./pointer.ts";

function typed<N extends Node>(node: N, type: string | undefined): N {
  // An alias has the type of its target, whatever group it is in.
  const isAlias =
    node.kind === "token" &&
    (wholeAlias(node.value) !== undefined ||
      (isPointer(node.value) && String(node.value.$ref).endsWith("/$value")));
  return node.type !== undefined || isAlias ? node : { ...node, type };
}

function mapMembers(group: GroupNode, change: (member: Node) => Node): GroupNode {
  return { ...group, members: new Map(Array.from(group.members, ([key, member]) => [key, change(member)])) };
}

/** Moves a group's type to its members. One that extends a group gets that group's. */
export function handDown(group: GroupNode): GroupNode {
  const change = (member: Node): Node =>
    member.kind === "group" && member.link ? member : typed(member, group.type);
  return { ...mapMembers(group, change), type: undefined };
}

/** Groups merge deeply. A token replaces whatever was in its place, and keeps its type if given none. */
export function overlay(under: GroupNode, over: GroupNode): GroupNode {
  const members = new Map((over.type === undefined ? under : handDown(under)).members);
  for (const [key, node] of over.members) {
    const old = members.get(key);
    if (old?.kind === "group" && node.kind === "group") members.set(key, overlay(old, node));
    else members.set(key, old?.kind === node.kind ? typed(node, over.type ?? old.type) : node);
  }
  return { ...over, type: over.type ?? under.type, link: over.link ?? under.link, members };
}

/** Gives each token the type of the nearest group that has one. */
export function withTypes(group: GroupNode): GroupNode {
  return mapMembers(group, (member) =>
    member.kind === "group" ? withTypes(typed(member, group.type)) : typed(member, group.type),
  );
}
