/** Sibling conditions in the order that one style wrote them. */
export type Order = readonly string[];

interface Constraints {
  /** The conditions that follow this one in an order that is kept as pairs. */
  readonly followers: Set<string>;
  /** Its index in each order that is kept whole. */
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
    const members = order.map((condition) => this.#constraintsOf(condition));
    // Pairs cost the square of an order's length, once. A whole order costs a step in every later check.
    const crowded = members.some(({ places }) => places.size >= order.length);
    // Two spellings of one scope give it two places.
    const asPairs = crowded || new Set(members).size < members.length;
    members.forEach(({ followers, places }, index) => {
      if (!asPairs) places.set(order, index);
      else for (let later = index + 1; later < order.length; later++) followers.add(order[later]!);
    });
  }

  contradicts(order: Order): boolean {
    const earlier = new Set<string>();
    let reached: Map<Order, number> | undefined;
    for (const condition of order) {
      const known = this.#constraints.get(condition);
      if (!known) continue;
      if (intersect(known.followers, earlier)) return true;
      for (const [whole, index] of known.places) {
        reached ??= new Map();
        if (index < (reached.get(whole) ?? 0)) return true;
        reached.set(whole, index);
      }
      earlier.add(condition);
    }
    return false;
  }

  #constraintsOf(condition: string): Constraints {
    let known = this.#constraints.get(condition);
    if (!known) this.#constraints.set(condition, (known = { followers: new Set(), places: new Map() }));
    return known;
  }
}

function intersect(a: Set<string>, b: Set<string>): boolean {
  if (a.size > b.size) return intersect(b, a);
  for (const item of a) if (b.has(item)) return true;
  return false;
}
