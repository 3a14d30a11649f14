import { RawCss } from "@menthol/transform/rules";
import type { KeyPath } from "@menthol/transform/syntax";
import { literalOf, type Node } from "../source/ast.ts";
import { type Block, type Content, type Entry, type Leaf, partsOf, type Role, type Style } from "./tree.ts";

/** A word that every property takes. The checks let a vendor's word pass. */
export const SOME_VALUE = "-x-unknown";
const SOME_QUERY: Readonly<Record<string, string>> = { "@layer": "k", "@keyframes": "k" };

/** What a key path leads to in the source. */
export interface Spot {
  /** The innermost key on the way. */
  readonly entry: Entry | undefined;
  readonly content: Content;
  /** Whether the path ends in an element of an array. */
  readonly isItem: boolean;
}

/**
 * A style as a real value that the compiler can be run on. What cannot be seen is left out, or replaced by
 * something harmless, so that any error in the stand-in is an error in the real style.
 */
export class StandIn {
  readonly value: unknown;
  readonly #root: Content;
  readonly #branch: number;
  readonly #omitted: ReadonlySet<Node>;
  readonly #open: boolean;
  readonly #keepsVanillaValues: boolean;
  /** Properties with unseen values, which may hold nested names that a reference means. */
  readonly #unseen: string[];
  readonly #spots = new WeakMap<object, Map<string, Spot>>();
  #keys = 0;

  /** Takes option number `branch` of each conditional expression, and leaves out the `omitted` keys and items. */
  constructor({ root, site }: Style, branch: number, omitted: ReadonlySet<Node>, keepsVanillaValues = false) {
    this.#keepsVanillaValues = keepsVanillaValues;
    this.#root = root;
    this.#branch = branch;
    this.#omitted = omitted;
    this.#open = site.open || omitted.size > 0;
    this.#unseen = partsOf(root)
      .filter(isUnseen)
      .flatMap(({ role }) => (role.is === "value" ? role.property.name : []));
    // A function of the user's may take more than styles.
    this.value = this.#chosen(root).type === "leaf" ? unseenValue(site.role) : this.#build(root);
  }

  /** Goes as far along the path as the source does. */
  spotAt(path: KeyPath): Spot {
    let spot: Spot = { entry: undefined, content: this.#root, isItem: false };
    let value = this.value;
    for (const key of path) {
      const next = this.#spots.get(value as object)?.get(String(key));
      if (!next) break;
      spot = { ...next, entry: next.entry ?? spot.entry };
      value = (value as Record<string, unknown>)[key];
    }
    return { ...spot, content: this.#chosen(spot.content) };
  }

  #chosen(content: Content): Exclude<Content, { type: "choice" }> {
    if (content.type !== "choice") return content;
    return this.#chosen(content.options[Math.min(this.#branch, content.options.length - 1)]!);
  }

  #build(written: Content): unknown {
    const content = this.#chosen(written);
    if (content.type === "leaf") return this.#leaf(content);
    const spots = new Map<string, Spot>();
    let value: object;
    if (content.type === "list") {
      const items = content.items
        .map((item) => this.#chosen(item))
        .filter((item) => !this.#omitted.has(item.node) && (item.role.is === "value" || !isUnseen(item)));
      items.forEach((item, i) => spots.set(String(i), { entry: undefined, content: item, isItem: true }));
      value = items.map((item) => this.#build(item));
    } else {
      const entries = new Map<string, unknown>();
      this.#fill(content, entries, spots);
      if (content.role.is === "face" && this.#open && !entries.get("src")) entries.set("src", SOME_VALUE);
      value = Object.fromEntries(entries);
    }
    this.#spots.set(value, spots);
    return value;
  }

  #fill(block: Block, entries: Map<string, unknown>, spots: Map<string, Spot>): void {
    for (const entry of block.entries) {
      if (entry.kind === "spread") {
        const spread = this.#chosen(entry.value);
        if (spread.type === "block") this.#fill(spread, entries, spots);
        continue;
      }
      const key = this.#omitted.has(entry.node) ? undefined : this.#key(entry, block);
      if (key === undefined) continue;
      entries.set(key, this.#build(entry.value));
      spots.set(key, { entry, content: entry.value, isItem: false });
    }
  }

  #key({ name, kind, isPartial }: Entry, { role }: Block): string | undefined {
    if (kind === "util" || kind === "foreign" || kind === "option") return undefined;
    if (!isPartial) return name;

    const n = ++this.#keys;
    if (kind === "unknown") return undefined;
    if (kind === "frame") return `0.${n}%`;
    if (role.is === "queries") return `${SOME_QUERY[role.kind] ?? "(k)"}${" ".repeat(n)}`;
    if (kind === "selector") return `${role.is === "rules" || role.is === "sheet" ? "k" : "&"}.k${n}`;
    const atRule = /^@[\w-]+(?=[\s(])/.exec(name)?.[0];
    if (role.is === "sheet" && !atRule) return undefined;
    const head = atRule ?? "@supports";
    return `${head} ${SOME_QUERY[head] ?? "(k)"}${" ".repeat(n)}`;
  }

  #leaf({ node, role, site, raw }: Leaf): unknown {
    const literal = literalOf(node);
    // vanilla-extract prints any value, and skips what is no object where it wants one.
    if (literal && site.dialect.vanilla && this.#keepsVanillaValues) return literal.value;
    if (!literal || site.dialect.vanilla) return unseenValue(role);
    const { value } = literal;
    if (typeof value !== "string") return value;
    if (raw) return new RawCss(value);
    const mayBeSet = this.#open || this.#unseen.some((name) => value.includes(`@${name}`));
    return role.is === "value" && mayBeSet && value.includes("@") ? SOME_VALUE : value;
  }
}

function isUnseen(content: Content): boolean {
  return content.type === "leaf" && !literalOf(content.node);
}

function unseenValue(role: Role): unknown {
  if (role.is === "value") return SOME_VALUE;
  if (role.is === "face") return { src: SOME_VALUE };
  return role.is === "data" ? undefined : role.is === "sheet" ? [] : {};
}
