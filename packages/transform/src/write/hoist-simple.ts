import { type Block, orderedChildren } from "../tree.ts";
import { type Group, makeGroup, rankOf, type Step } from "./groups.ts";

const MOST_SIBLINGS = 16;

function append(siblings: Group[], step: Step): Group | undefined {
  if (siblings.length === MOST_SIBLINGS) return undefined;
  for (const { text } of siblings) if (text === step.text) return undefined;
  const group = makeGroup(step, rankOf(step.kind, "selector"));
  siblings.push(group);
  return group;
}

/** `atRules` collects those of the style, and is missing inside one. False if the style is not simple. */
function add(block: Block, into: Group, underSelector: boolean, atRules: Group[] | undefined): boolean {
  if (block.declarations.length > 0) {
    const group = underSelector ? append(into.children, { kind: "selector", text: block.selector }) : into;
    if (!group) return false;
    for (const declaration of block.declarations) {
      if (declaration.output === undefined) return false;
      group.own.push(declaration);
    }
  }
  for (const child of orderedChildren(block)) {
    const condition = child.condition!;
    if (condition.type === "selector") {
      if (!add(child, into, true, atRules)) return false;
      continue;
    }
    const { kind } = condition;
    if (!atRules || (kind !== "@media" && kind !== "@supports" && kind !== "@container")) return false;
    if (atRules.length > 0 && atRules[0]!.kind !== kind) return false;
    const group = append(atRules, condition);
    if (!group || !add(child, group, underSelector, undefined)) return false;
    if (group.own.length + group.children.length === 0) return false;
  }
  return true;
}

/**
 * What `hoist` gives for most styles, at a fraction of its cost: those in which no condition occurs twice
 * and the at-rules are of one kind and not nested. There, no rule can share a group or change its place.
 */
export function hoistSimple(root: Block): Group | undefined {
  const result = makeGroup({ kind: "selector", text: root.selector }, 0);
  const atRules: Group[] = [];
  if (!add(root, result, false, atRules)) return undefined;
  for (const group of atRules) result.children.push(group);
  return result;
}
