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

/** Under an anchor, vanilla-extract would read the `&` of this scope as the entry's selector. */
function mentionsClass({ kind, text }: AtRule): boolean {
  return kind === "@scope" && text.includes("&");
}

/** Nests at-rules in a way that vanilla-extract keeps, and emits in this order. */
function stepsFor(path: readonly AtRule[], global: boolean): readonly Step[] {
  if (path.length < 2) return path;
  // Global rules have no `selectors`.
  let canAnchor = !global && !path.some(mentionsClass);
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

function insideMedia(steps: readonly Step[]): readonly Step[] {
  return steps[0]!.kind === "@media" ? steps : [SPACER, ...steps];
}

function hasOutput({ output }: Declaration): boolean {
  return output !== undefined;
}

/** The block of an at-rule, or the root. */
interface Start {
  readonly block: Block;
  /** Whether its declarations need a selector, since they are not the root's. */
  readonly underSelector: boolean;
}

class Hoister {
  readonly result: Group;
  /** Set when a rule had to follow `@starting-style`, and could not go under an anchor. */
  isStuck = false;
  /** Whether every condition goes inside a `@media`, which unlike `@starting-style` can be started again. */
  wrapsInMedia = false;

  readonly #global: boolean;
  readonly #accepts: ((block: Block) => boolean) | undefined;
  readonly #budget = new Budget();

  constructor(root: Block, global: boolean, accepts: ((block: Block) => boolean) | undefined) {
    this.result = makeGroup({ kind: "selector", text: root.selector }, 0);
    this.#global = global;
    this.#accepts = accepts;
  }

  /** `path` has the at-rules around `start`, its own included. */
  visitAtRule(start: Block, underSelector: boolean, path: readonly AtRule[]): void {
    const inner: Start[] = [];
    this.#visitRule(start, underSelector, path, inner);
    if (inner.length > 1) sortByKind(inner, start);
    for (const { block, underSelector } of inner) {
      const innerPath = pathInto(path, block);
      if (!innerPath) continue;
      // A joined condition is made, and may be printed, once for each rule in it.
      for (const atRule of innerPath) {
        const queries = atRule.kind === "@media" ? atRule.queries.length : 1;
        this.#budget.spend(queries - 1, atRule.text.length, block.at);
      }
      this.visitAtRule(block, underSelector, innerPath);
    }
  }

  /** Adds the rules of a block and its selectors, and leaves their at-rules in `inner`. */
  #visitRule(block: Block, underSelector: boolean, path: readonly AtRule[], inner: Start[]): void {
    if (this.#accepts?.(block) ?? true) {
      const written = block.declarations;
      const declarations = written.every(hasOutput) ? written : written.filter(hasOutput);
      if (declarations.length > 0) this.#add(path, underSelector ? block.selector : undefined, declarations);
      else if (holdsItsPlace(block)) this.#add(path, undefined, declarations);
    }
    for (const child of orderedChildren(block)) {
      if (child.condition!.type === "selector") this.#visitRule(child, true, path, inner);
      else
        inner.push({
          block: child,
          underSelector: underSelector || changesSelector(child) || child.inGlobals,
        });
    }
  }

  #add(path: readonly AtRule[], selector: string | undefined, declarations: readonly Declaration[]): void {
    let steps = withSelector(stepsFor(path, this.#global), selector);
    if (path.length > 0 && this.wrapsInMedia) steps = insideMedia(steps);
    else if (path[0]?.kind === "@starting-style" && !fits(this.result, steps, declarations)) {
      // The outermost `@starting-style` can take no more, and only an anchor follows it.
      steps = withSelector([ANCHOR, ...insideMedia(stepsFor(path, true))], selector);
      this.isStuck ||= !this.#global && path.some(mentionsClass);
    }
    place(this.result, steps, declarations);
  }
}

function withSelector(steps: readonly Step[], text: string | undefined): readonly Step[] {
  return text === undefined ? steps : [...steps, { kind: "selector", text }];
}

function sortByKind(starts: Start[], outer: Block): void {
  const outerKind = (outer.condition as AtRule | undefined)?.kind;
  const rank = ({ block }: Start): number => rankOf((block.condition as AtRule).kind, outerKind);
  starts.sort((a, b) => rank(a) - rank(b));
}

/**
 * Turns a tree of blocks inside out, so that at-rules are outermost and selectors innermost.
 * `accepts` picks the rules to take.
 */
export function hoist(root: Block, global: boolean, accepts?: (block: Block) => boolean): Group {
  const first = new Hoister(root, global, accepts);
  first.visitAtRule(root, false, []);
  if (!first.isStuck) return first.result;
  const second = new Hoister(root, global, accepts);
  second.wrapsInMedia = true;
  second.visitAtRule(root, false, []);
  return second.result;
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
