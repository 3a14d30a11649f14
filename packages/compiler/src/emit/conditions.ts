import type { Declarations } from "./declarations.ts";
import { type Order, Precedence } from "./precedence.ts";
import { sortConditions } from "./sort-conditions.ts";

export interface Rule {
  readonly selector: string;
  readonly declarations: Declarations;
  block: number;
}

/** What stands inside one conditional at-rule, or at the top of a run of them. */
export class Group {
  readonly rules: Rule[] = [];
  /** The block that opened it. */
  readonly block: number;
  #children: Map<string, Group> | undefined;
  /** The orders that `#precedence` has yet to learn. Most groups never need one. */
  #orders: Order[] | undefined;
  #precedence: Precedence | undefined;

  constructor(block: number) {
    this.block = block;
  }

  child(condition: string, block: number): Group {
    this.#children ??= new Map();
    let child = this.#children.get(condition);
    if (!child) this.#children.set(condition, (child = new Group(block)));
    return child;
  }

  keepOrder(order: Order): void {
    if (order.length > 1) (this.#orders ??= []).push(order);
  }

  /** Whether a block's conditions can join these with no pair of them changing places. */
  accepts(incoming: Group): boolean {
    if (!this.#children || !incoming.#children) return true;
    if (incoming.#orders?.some((order) => this.#learnOrders()?.contradicts(order))) return false;
    for (const [condition, child] of incoming.#children) {
      if (this.#children.get(condition)?.accepts(child) === false) return false;
    }
    return true;
  }

  absorb(incoming: Group): void {
    for (const rule of incoming.rules) this.rules.push(rule);
    if (!incoming.#children) return;
    this.#children ??= new Map();
    if (incoming.#orders) for (const order of incoming.#orders) this.keepOrder(order);
    for (const [condition, child] of incoming.#children) {
      const existing = this.#children.get(condition);
      if (existing) existing.absorb(child);
      else this.#children.set(condition, child);
    }
  }

  /** One rule for each selector, where that selector first stood. Uses up the group's own rules. */
  mergeRules(): Iterable<Rule> {
    if (this.rules.length < 2) return this.rules;
    const merged = new Map<string, Rule>();
    for (const rule of this.rules) {
      const first = merged.get(rule.selector);
      if (!first) merged.set(rule.selector, rule);
      else {
        if (first.declarations.size === 0) first.block = rule.block;
        for (const [property, value] of rule.declarations) first.declarations.set(property, value);
      }
    }
    return merged.values();
  }

  sortedChildren(): Iterable<[condition: string, child: Group]> {
    const children = this.#children;
    if (!children) return [];
    const precedence = this.#learnOrders();
    if (!precedence) return children;
    return sortConditions(children.keys(), precedence.orders).map((name) => [name, children.get(name)!]);
  }

  #learnOrders(): Precedence | undefined {
    if (this.#orders) {
      this.#precedence ??= new Precedence();
      for (const order of this.#orders) this.#precedence.add(order);
      this.#orders = undefined;
    }
    return this.#precedence;
  }
}
