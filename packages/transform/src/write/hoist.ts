import { type AtRule, joinAtRules, parseAtRule } from "../keys/at-rules.ts";
import { boundsOf } from "../keys/scope.ts";
import { Budget } from "../errors/limits.ts";
import { AMPERSAND, type Block, changesSelector, type Declaration, orderedChildren } from "../model/tree.ts";
import { fits, type Group, makeGroup, place, rankOf, type Step } from "./groups.ts";

const ANCHOR: Step = { kind: "anchor", text: "" };
/** Always true. It parts two at-rules of one kind where no anchor can. */
const SPACER: Step = { kind: "@media", text: "all" };

function conditionOf({ condition, parent, selectors, at }: Block): AtRule {
  const atRule = condition as AtRule;
  if (atRule.kind !== "@scope" || selectors === AMPERSAND || selectors.length === 0) return atRule;
  return parseAtRule(atRule.kind, boundsOf(atRule.text, parent!.selectors, selectors, at), at);
}

/** The at-rules around `block`, given those around its parent. Nothing if they can never match. */
function pathInto(path: readonly AtRule[], block: Block): readonly AtRule[] | undefined {
  const inner = conditionOf(block);
  // A layer under a condition is only declared when that holds, so it joins no layer outside it.
  const index =
    inner.kind === "@layer" ? path.length - 1 : path.findLastIndex(({ kind }) => kind === inner.kind);
  const joined = index < 0 ? undefined : joinAtRules(path[index]!, inner, block.at);
  if (joined === "never") return undefined;
  return joined ? path.with(index, joined) : [...path, inner];
}

/** Nests at-rules in a way that vanilla-extract keeps, and emits in this order. */
function stepsFor(path: readonly AtRule[], global: boolean): readonly Step[] {
  if (path.length < 2) return path;
  // Global rules have no `selectors`, and under an anchor `&` would not be the class.
  let canAnchor = !global && !path.some(({ kind, text }) => kind === "@scope" && text.includes("&"));
  const steps: Step[] = [];
  let postponed: Step | undefined;
  for (const atRule of path) {
    const previous = steps.at(-1)?.kind;
    if (previous === atRule.kind || previous === "@starting-style") {
      if (canAnchor) steps.push(ANCHOR);
      else if (previous === "@starting-style") postponed = steps.pop();
      if (steps.at(-1)?.kind === atRule.kind) steps.push(SPACER);
      canAnchor = false;
    }
    steps.push(atRule);
  }
  return postponed ? [...steps, postponed] : steps;
}

/** For what is in an outermost `@starting-style`, when that can take no more: a place after all other rules. */
function lastStepsFor(path: readonly AtRule[]): readonly Step[] {
  const steps = stepsFor(path, true);
  return steps[0]!.kind === "@media" ? [ANCHOR, ...steps] : [ANCHOR, SPACER, ...steps];
}

/**
 * Turns a tree of blocks inside out, so that at-rules are outermost and selectors innermost.
 * `accepts` picks the rules to take.
 */
export function hoist(root: Block, global: boolean, accepts?: (block: Block) => boolean): Group {
  const result = makeGroup({ kind: "selector", text: root.selector }, 0);

  const budget = new Budget();

  const visitAtRule = (start: Block, path: readonly AtRule[], nested: boolean): void => {
    const steps = stepsFor(path, global);
    const inner: [block: Block, nested: boolean][] = [];
    const add = (selector: readonly Step[], declarations: readonly Declaration[]): void => {
      const usual = [...steps, ...selector];
      const isLate = path[0]?.kind === "@starting-style" && !fits(result, usual, declarations);
      place(result, isLate ? [...lastStepsFor(path), ...selector] : usual, declarations);
    };
    const visitRule = (block: Block, underSelector: boolean): void => {
      const declarations = block.declarations.filter(({ output }) => output !== undefined);
      const accepted = accepts?.(block) ?? true;
      if (accepted && declarations.length > 0) {
        add(underSelector ? [{ kind: "selector", text: block.selector }] : [], declarations);
      } else if (accepted && block === start && holdsItsPlace(block)) add([], []);
      for (const child of orderedChildren(block)) {
        if (child.condition!.type === "selector") visitRule(child, true);
        else inner.push([child, underSelector || changesSelector(child) || child.inGlobals]);
      }
    };
    visitRule(start, nested);

    const outerKind = (start.condition as AtRule | undefined)?.kind;
    const rank = ([block]: (typeof inner)[number]): number =>
      rankOf((block.condition as AtRule).kind, outerKind);
    if (inner.length > 1) inner.sort((a, b) => rank(a) - rank(b));
    for (const [block, underSelector] of inner) {
      const innerPath = pathInto(path, block);
      if (!innerPath) continue;
      // A joined condition is made, and may be printed, once for each rule in it.
      for (const atRule of innerPath)
        budget.spend(atRule.kind === "@media" ? atRule.queries.length - 1 : 0, atRule.text.length, block.at);
      visitAtRule(block, innerPath, underSelector);
    }
  };
  visitAtRule(root, [], false);
  return result;
}

function isOrHoldsAtRule({ condition, children }: Block): boolean {
  return condition?.type === "at-rule" || children.some(isOrHoldsAtRule);
}

function isLayer({ condition }: Block): boolean {
  return condition?.type === "at-rule" && condition.kind === "@layer";
}

/** An empty at-rule still counts: it declares a layer, or sets the order of a condition in the module. */
function holdsItsPlace(block: Block): boolean {
  if (isLayer(block)) return !block.children.some(isLayer);
  return (
    block.condition?.type === "at-rule" &&
    block.origin !== "property" &&
    !block.children.some(isOrHoldsAtRule)
  );
}
