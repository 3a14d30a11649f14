/** Sibling conditions in the order that one style wrote them. */
export type Order = readonly string[];

/** Up to this length an order is kept as pairs, which any number of orders can share. */
const SHORT = 32;

interface Constraints {
  /** The conditions that follow this one in some short order. */
  readonly followers: Set<string>;
  /** Its index in each long order. */
  readonly places: Map<Order, number>;
}

/** Which conditions were written before which. Only direct pairs count: a < b and b < c allow c < a. */
export class Precedence {
  readonly #orders = new Map<string, Order>();
  readonly #constraints = new Map<string, Constraints>();

  /** Without repeats. */
  get orders(): Iterable<Order> {
    return this.#orders.values();
  }

  add(order: Order): void {
    const key = order.join("\0");
    if (this.#orders.has(key)) return;
    this.#orders.set(key, order);
    order.forEach((condition, index) => {
      let known = this.#constraints.get(condition);
      if (!known) this.#constraints.set(condition, (known = { followers: new Set(), places: new Map() }));
      if (order.length > SHORT) known.places.set(order, index);
      else for (let later = index + 1; later < order.length; later++) known.followers.add(order[later]!);
    });
  }

  contradicts(order: Order): boolean {
    const earlier = new Set<string>();
    let reached: Map<Order, number> | undefined;
    for (const condition of order) {
      const known = this.#constraints.get(condition);
      if (!known) continue;
      if (intersect(known.followers, earlier)) return true;
      for (const [long, index] of known.places) {
        reached ??= new Map();
        if (index < (reached.get(long) ?? 0)) return true;
        reached.set(long, index);
      }
      earlier.add(condition);
    }
    return false;
  }
}

function intersect(a: Set<string>, b: Set<string>): boolean {
  if (a.size > b.size) return intersect(b, a);
  for (const item of a) if (b.has(item)) return true;
  return false;
}
