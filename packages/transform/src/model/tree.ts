import type { AtRule } from "../keys/at-rules.ts";
import type { Property } from "../keys/properties.ts";
import type { SelectorKey } from "../keys/selectors.ts";
import type { At, Place } from "../errors/place.ts";
import type { Scanned } from "../text/scanner.ts";

/** One finished value. A declaration has several when it has fallbacks. */
export interface Value {
  readonly text: string;
  readonly important: boolean;
}

export interface Declaration extends Place {
  readonly property: Property;
  readonly input: unknown;
  /** Which object of a composition it came from. */
  readonly part: number;
  /** The property whose conditions it is one of. */
  readonly series: Place | undefined;
  block: Block;
  /** What it took the place of in a composition. */
  replaced: Declaration | undefined;
  /** Whether a warning has said what is wrong with its value. */
  isReported: boolean;
  /** Set when the style is resolved. */
  values: readonly Value[] | undefined;
  /** What the result holds: a number or bare `content` stays one if vanilla-extract would finish it alike. */
  output: string | number | string[] | undefined;
}

/** How a condition was written: as a key of a style, of a `selectors` or `globals` block, or under a property. */
export type Origin = "style" | "selectors" | "globals" | "property";

/** The declarations under one mention of a condition. A second mention is a second block. */
export interface Block {
  readonly parent: Block | undefined;
  readonly at: At;
  readonly condition: SelectorKey | AtRule | undefined;
  readonly origin: Origin;
  /** Whether it is in the `globals` of a class, and so may style any element. */
  readonly inGlobals: boolean;
  readonly part: number;
  /** What it styles, with the enclosing selectors filled in. In a class, `&` is the class. */
  readonly selectors: readonly Scanned[];
  readonly selector: string;
  declarations: Declaration[];
  readonly children: Block[];
}

export const AMPERSAND: readonly Scanned[] = [{ text: "&", mask: "&" }];

export function rootBlock(selectors: readonly Scanned[], selector: string): Block {
  return {
    parent: undefined,
    at: undefined,
    condition: undefined,
    origin: "style",
    inGlobals: false,
    part: 0,
    selectors,
    selector,
    declarations: [],
    children: [],
  };
}

function isLate({ origin }: Block): boolean {
  return origin === "selectors";
}

/** A `selectors` block comes after its siblings, even after those of a later object in a composition. */
export function orderedChildren({ children }: Block): readonly Block[] {
  return children.some(isLate)
    ? children.toSorted((a, b) => Number(isLate(a)) - Number(isLate(b)))
    : children;
}

export function eachDeclaration(block: Block, visit: (declaration: Declaration) => void): void {
  for (const declaration of block.declarations) visit(declaration);
  for (const child of block.children) eachDeclaration(child, visit);
}

/** Whether a block styles other elements than the one around it. A scope does if its root is given by `&`. */
export function changesSelector({ condition, parent, selectors }: Block): boolean {
  return condition?.type !== "at-rule" || selectors !== parent!.selectors;
}

/** The at-rules around a block, outermost first. */
export function atRulesOf(block: Block): string[] {
  const atRules: string[] = [];
  for (let step: Block | undefined = block; step; step = step.parent) {
    if (step.condition?.type === "at-rule") atRules.unshift(`${step.condition.kind} ${step.condition.text}`);
  }
  return atRules;
}
