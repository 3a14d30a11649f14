import { AT_RULE_KINDS, type AtRuleKind } from "../keys/at-rules.ts";
import type { Declaration } from "../tree.ts";
import { overlaps } from "./overlap.ts";
import { canTie } from "./specificity.ts";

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
  readonly own: Declaration[];
  readonly all: Declaration[];
  layered: boolean;
  /** In the order in which vanilla-extract emits them. */
  readonly children: Group[];
}

/** How far back a rule looks for one to share. Past it a new one starts, which is never wrong. */
const LOOK_BACK = 64;
/** Pairs of declarations to compare before a conflict is assumed. */
const MOST_PAIRS = 65_536;

/** Where vanilla-extract emits a kind among its siblings. In two places, it has supports before media. */
export function rankOf(kind: Step["kind"], parent: Step["kind"] | undefined): number {
  if (kind === "selector") return 0;
  if (kind === "anchor") return AT_RULE_KINDS.length + 1;
  const swapped = parent === "@container" || parent === "anchor";
  const effective =
    swapped && kind === "@media" ? "@supports" : swapped && kind === "@supports" ? "@media" : kind;
  return AT_RULE_KINDS.indexOf(effective) + 1;
}

export function makeGroup({ kind, text }: Step, rank: number): Group {
  return { kind, text, rank, own: [], all: [], layered: false, children: [] };
}

/** Selectors keep their written order even where specificity makes it moot; at-rules only where it counts. */
function conflict(a: Load, b: Load, kind: Step["kind"]): boolean {
  if ((a.layered && b.layered) || a.all.length * b.all.length > MOST_PAIRS) return true;
  for (const x of a.all) {
    for (const y of b.all) {
      if (overlaps(x.property, y.property) && (kind === "selector" || canTie(x.block, y.block))) return true;
    }
  }
  return false;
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
  }
  if (moving.length > 0) siblings.splice(index, end - index, ...moving, group, ...staying);
  return true;
}

/** The child of `parent` for `step` in which `load` would follow everything that it has to override. */
function childFor(parent: Group, step: Step, next: Step | undefined, load: Load): Group {
  const siblings = parent.children;
  const rank = rankOf(step.kind, parent.kind);
  let end = siblings.length;
  while (end > 0 && siblings[end - 1]!.rank > rank) end--;

  for (let i = end - 1; i >= 0 && i >= end - LOOK_BACK && siblings[i]!.rank === rank; i--) {
    const group = siblings[i]!;
    if (group.text !== step.text) continue;
    const nextRank = next ? rankOf(next.kind, step.kind) : -1;
    let overridden = false;
    for (
      let j = group.children.length - 1;
      j >= 0 && group.children[j]!.rank > nextRank && !overridden;
      j--
    ) {
      overridden = conflict(group.children[j]!, load, step.kind);
    }
    if (step.kind === "anchor" || (!overridden && clearWay(siblings, i, end, load))) return group;
    break;
  }
  const group = makeGroup(step, rank);
  if (end === siblings.length) siblings.push(group);
  else siblings.splice(end, 0, group);
  return group;
}

/** Adds one rule, sharing groups with earlier rules wherever the cascade stays as it was written. */
export function place(root: Group, steps: readonly Step[], declarations: readonly Declaration[]): void {
  const lastLayer = steps.findLastIndex(({ kind }) => kind === "@layer");
  let group = root;
  for (let i = 0; i < steps.length; i++) {
    const layered = i < lastLayer;
    group = childFor(group, steps[i]!, steps[i + 1], { all: declarations, layered });
    group.layered ||= layered;
    for (const declaration of declarations) group.all.push(declaration);
  }
  for (const declaration of declarations) group.own.push(declaration);
}
