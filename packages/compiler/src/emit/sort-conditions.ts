import type { Order } from "./precedence.ts";

/** A link of the sorted list. Ranks rise towards the front, so two links compare in one step. */
interface Link {
  readonly condition: string;
  rank: number;
  previous: Link | undefined;
}

/** A Fenwick tree over one order, last condition first: which link is foremost among a condition's followers? */
type Followers = (Link | undefined)[];

const RANK_GAP = 2 ** 20;

/**
 * Takes the conditions in turn, and puts each just before the foremost one that some order wants after
 * it, or else at the end. This is the cascade that vanilla-extract gives, in n log n steps.
 */
export function sortConditions(conditions: Iterable<string>, orders: Iterable<Order>): string[] {
  const places = new Map<string, { tree: Followers; slot: number }[]>();
  for (const condition of conditions) places.set(condition, []);
  for (const order of orders) {
    const tree: Followers = new Array<undefined>(order.length + 1).fill(undefined);
    order.forEach((condition, index) => places.get(condition)!.push({ tree, slot: order.length - index }));
  }

  const end: Link = { condition: "", rank: 0, previous: undefined };
  for (const [condition, ownPlaces] of places) {
    let next = end;
    for (const { tree, slot } of ownPlaces) {
      for (let index = slot - 1; index > 0; index -= index & -index) next = foremost(next, tree[index]);
    }
    const link = insertBefore(next, condition);
    for (const { tree, slot } of ownPlaces) {
      for (let index = slot; index < tree.length; index += index & -index)
        tree[index] = foremost(link, tree[index]);
    }
  }

  const sorted: string[] = [];
  for (let link = end.previous; link; link = link.previous) sorted.push(link.condition);
  return sorted.reverse();
}

function foremost(link: Link, other: Link | undefined): Link {
  return other && other.rank > link.rank ? other : link;
}

/** Makes room as Dietz and Sleator's order-maintenance list does: respace the nearest stretch that is sparse. */
function insertBefore(next: Link, condition: string): Link {
  const link: Link = { condition, rank: 0, previous: next.previous };
  next.previous = link;
  let bound = link.previous;
  let steps = 2;
  for (; bound && bound.rank - next.rank < steps * steps; bound = bound.previous) steps++;
  const gap = bound ? Math.floor((bound.rank - next.rank) / steps) : RANK_GAP;
  for (let spaced = next; spaced.previous !== bound; spaced = spaced.previous!)
    spaced.previous!.rank = spaced.rank + gap;
  return link;
}
