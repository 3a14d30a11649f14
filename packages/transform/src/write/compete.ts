import type { Declaration } from "../model/tree.ts";
import { overlaps } from "./overlap.ts";
import { canTie } from "./specificity.ts";

/** Pairs of declarations to compare before a conflict is assumed. */
const MOST_PAIRS = 65_536;
/** A longer list is looked up by name. */
const MOST_SCANNED = 32;

/** For a list that only grows: one declaration for each property and selector, by property. */
interface Index {
  read: number;
  readonly variables: Map<string, Map<string, Declaration>>;
  readonly others: Map<string, Declaration>;
}

const indexes = new WeakMap<readonly Declaration[], Index>();

/** Those of `list` that could override `declaration`, or be overridden. A theme has thousands that cannot. */
function candidates(list: readonly Declaration[], { property }: Declaration): Iterable<Declaration> {
  if (list.length <= MOST_SCANNED) return list;
  let index = indexes.get(list);
  if (!index) indexes.set(list, (index = { read: 0, variables: new Map(), others: new Map() }));
  for (; index.read < list.length; index.read++) {
    const declaration = list[index.read]!;
    const { name, custom } = declaration.property;
    if (custom && !index.variables.has(name)) index.variables.set(name, new Map());
    (custom ? index.variables.get(name)! : index.others).set(
      `${name} ${declaration.block.selector}`,
      declaration,
    );
  }
  return (property.custom ? index.variables.get(property.name) : index.others)?.values() ?? [];
}

/**
 * Whether the order of two lists of declarations can decide anything. When in doubt, yes.
 * With `anySpecificity`, it counts even where the selectors' specificity would decide.
 */
export function compete(
  a: readonly Declaration[],
  b: readonly Declaration[],
  anySpecificity: boolean,
): boolean {
  if (a.length > b.length) return compete(b, a, anySpecificity);
  let pairs = 0;
  for (const x of a) {
    for (const y of candidates(b, x)) {
      if (++pairs > MOST_PAIRS) return true;
      if (overlaps(x.property, y.property) && (anySpecificity || canTie(x.block, y.block))) return true;
    }
  }
  return false;
}
