import { AT_RULE_KINDS, type AtRuleKind, orderInside } from "../keys/at-rules.ts";
import type { Declaration } from "../model/tree.ts";
import { compete } from "./compete.ts";

/**
 * One level of the result. An anchor is no rule: it stands for the `selectors` entries through which
 * vanilla-extract takes an at-rule that it would drop, or emit too early, if it were nested directly.
 */
export interface Step {
  readonly kind: AtRuleKind | "selector" | "anchor";
  readonly text: string;
}

interface Load {
  /** Its own declarations and those of everything in it. */
  readonly all: readonly Declaration[];
  /** Whether a layer is in it: the first mention of a layer sets its priority. */
  readonly layered: boolean;
}

export interface Group extends Step, Load {
  readonly rank: number;
  declarations: Declaration[];
  all: Declaration[];
  layered: boolean;
  /** In the order in which vanilla-extract emits them. */
  children: Group[];
}

/** How far back a rule looks for one to share. Past it a new one starts, which is never wrong. */
const LOOK_BACK = 256;
/** So it does where more rules than this would have to make way. */
const MOST_MOVED = 32;

/**
 * Where vanilla-extract emits a kind among its siblings.
 * It reads `selectors` after the at-rules of a style, but ahead of those of a condition.
 */
export function rankOf(kind: Step["kind"], parent: Step["kind"] | undefined): number {
  if (kind === "selector") return 0;
  if (kind === "anchor") return parent === "selector" ? AT_RULE_KINDS.length + 1 : 0.5;
  return orderInside(parent === "anchor" ? "selectors" : parent).indexOf(kind) + 1;
}

/** Most lists stay as short as they start, while a first `push` makes room for 17. So an empty list is replaced. */
function extended<T>(list: T[], items: readonly T[]): T[] {
  if (list.length === 0) return items.slice();
  for (const item of items) list.push(item);
  return list;
}

export function makeGroup({ kind, text }: Step, rank: number): Group {
  // `app.base` is a layer inside `app`, and takes its place among the others there.
  const layered = kind === "@layer" && text.includes(".");
  return { kind, text, rank, declarations: [], all: [], layered, children: [] };
}

/** Selectors keep their written order even where specificity makes it moot; at-rules only where it counts. */
function conflict(a: Load, b: Load, kind: Step["kind"]): boolean {
  return (a.layered && b.layered) || compete(a.all, b.all, kind === "selector");
}

/**
 * Moves what has to precede `load` from behind the group at `index` to in front of it, if nothing is
 * changed by that. So `700px, 1200px` and then `400px, 700px` become three rules, not four.
 */
function clearWay(siblings: Group[], index: number, end: number, load: Load): boolean {
  const group = siblings[index]!;
  const moving: Group[] = [];
  const staying: Group[] = [];
  for (let i = end - 1; i > index; i--) {
    const sibling = siblings[i]!;
    const blocks =
      conflict(sibling, load, group.kind) || moving.some((other) => conflict(sibling, other, group.kind));
    if (blocks && (group.kind === "@layer" || conflict(sibling, group, group.kind))) return false;
    (blocks ? moving : staying).unshift(sibling);
    if (moving.length > MOST_MOVED) return false;
  }
  if (moving.length > 0) siblings.splice(index, end - index, ...moving, group, ...staying);
  return true;
}

/** These have no condition that could be spelt a second way. */
function isOnlyChild({ kind }: Step): boolean {
  return kind === "anchor" || kind === "@starting-style";
}

/** Whether `group` has something that would follow `load` at `steps` inside it, and has to precede it. */
function isOverridden(group: Group, steps: readonly Step[], load: Load, kind: Step["kind"]): boolean {
  const { children } = group;
  const rank = steps[0] ? rankOf(steps[0].kind, group.kind) : -1;
  let i = children.length - 1;
  for (; i >= 0 && children[i]!.rank > rank; i--) {
    const child = children[i]!;
    if ((load.layered && child.kind === "@layer") || conflict(child, load, kind)) return true;
  }
  // What does not fit in the only child of its kind needs another group.
  const only = children[i];
  return only?.rank === rank && isOnlyChild(only) && isOverridden(only, steps.slice(1), load, kind);
}

/** The child of `parent` for `steps[depth]` in which `load` would follow everything that it has to override. */
function childFor(parent: Group, steps: readonly Step[], depth: number, load: Load): Group {
  const step = steps[depth]!;
  const siblings = parent.children;
  const rank = rankOf(step.kind, parent.kind);
  let end = siblings.length;
  while (end > 0 && siblings[end - 1]!.rank > rank) end--;

  for (let i = end - 1; i >= 0 && i >= end - LOOK_BACK && siblings[i]!.rank === rank; i--) {
    const group = siblings[i]!;
    if (group.text !== step.text) continue;
    if (isOnlyChild(step)) return group;
    if (!isOverridden(group, steps.slice(depth + 1), load, step.kind) && clearWay(siblings, i, end, load))
      return group;
    break;
  }
  const group = makeGroup(step, rank);
  if (end === siblings.length) parent.children = extended(siblings, [group]);
  else siblings.splice(end, 0, group);
  return group;
}

function isLayer({ kind }: Step): boolean {
  return kind === "@layer";
}

/** Whether a rule at `steps` would follow all that it has to override. Only the root cannot be started again. */
export function fits(root: Group, steps: readonly Step[], declarations: readonly Declaration[]): boolean {
  const layered = steps.some(isLayer);
  return !isOverridden(root, steps, { all: declarations, layered }, "@starting-style");
}

/** Adds one rule, sharing groups with earlier rules wherever the cascade stays as it was written. */
export function place(root: Group, steps: readonly Step[], declarations: readonly Declaration[]): void {
  const lastLayer = steps.findLastIndex(isLayer);
  let group = root;
  for (let i = 0; i < steps.length; i++) {
    const layered = i < lastLayer;
    group = childFor(group, steps, i, { all: declarations, layered });
    group.layered ||= layered;
    group.all = extended(group.all, declarations);
  }
  group.declarations = extended(group.declarations, declarations);
}
