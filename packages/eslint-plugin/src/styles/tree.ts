import type { Property } from "@menthol/transform/rules";
import type * as ES from "estree";
import type { Member, Node } from "../source/ast.ts";
import type { Dialect } from "../source/library.ts";

/**
 * What the language expects at a place. `data` is what only the compiler's errors apply to. `top` is a
 * recipe, whose styles stand among its options.
 */
export type Role =
  | { readonly is: "class" | "style" | "top" | "vars" | "frames" | "face" | "rules" | "sheet" | "data" }
  | { readonly is: "value"; readonly property: Property; readonly descriptor?: boolean }
  | { readonly is: "selectors"; readonly inner: Role }
  | { readonly is: "queries"; readonly kind: string; readonly inner: Role };

/** The argument, or the part of one, that the compiler reads in one go: a class, say, or one variant. */
export interface Site {
  readonly dialect: Dialect;
  readonly role: Role;
  readonly call: ES.CallExpression;
  /** Whether its selectors may style any element. */
  readonly global: boolean;
  /** The selector that `globalCss` is given beside it. */
  readonly selector?: { readonly node: Node; readonly text: string };
  /** The names that `%name` may have, if they can be seen. */
  readonly variants?: readonly string[];
  /** Whether a font face is given its family by the call. */
  readonly named?: boolean;
  /** Whether the style may have more, or fewer, keys than those that can be seen. */
  open: boolean;
}

interface Part {
  readonly role: Role;
  readonly site: Site;
  /** Whether other code may read it too, as with a constant. A change to it is then no safe fix. */
  readonly shared: boolean;
}

export interface Block extends Part {
  readonly type: "block";
  readonly node: ES.ObjectExpression;
  readonly entries: readonly Entry[];
}

export interface List extends Part {
  readonly type: "list";
  readonly node: ES.ArrayExpression;
  readonly items: readonly Content[];
}

/** A literal, or an expression whose value is not known. */
export interface Leaf extends Part {
  readonly type: "leaf";
  readonly node: Node;
  readonly inList: boolean;
  /** Whether `raw()` is around it. */
  readonly raw: boolean;
}

/** The branches of a conditional expression. */
export interface Choice {
  readonly type: "choice";
  readonly options: readonly Content[];
}

export type Content = Block | List | Leaf | Choice;

export interface Entry {
  readonly node: Member;
  /** The key's text, which may have holes. Empty for a spread. */
  readonly name: string;
  /**
   * A `group` is a key such as `selectors` or `@media` alone. A `named` key is a condition of `createCss`.
   * A `foreign` one means nothing to vanilla-extract, which prints it as it stands. An `option` stands
   * beside the styles at a recipe's top.
   */
  readonly kind:
    | "property"
    | "selector"
    | "at-rule"
    | "named"
    | "group"
    | "base"
    | "frame"
    | "spread"
    | "util"
    | "foreign"
    | "option"
    | "unknown";
  /** Whether the compiler needs more than can be seen here to judge the key. */
  readonly isPartial: boolean;
  /** What the key's value is to be. */
  readonly role: Role;
  readonly value: Content;
}

export interface Style {
  readonly site: Site;
  readonly root: Content;
}

/** `content` and all that it holds, outermost first. */
export function partsOf(content: Content): (Block | List | Leaf)[] {
  if (content.type === "choice") return content.options.flatMap(partsOf);
  if (content.type === "leaf") return [content];
  const inner = content.type === "list" ? content.items : content.entries.map(({ value }) => value);
  return [content, ...inner.flatMap(partsOf)];
}

export function blocksOf(content: Content): Block[] {
  return partsOf(content).filter((part) => part.type === "block");
}

export function entriesOf(content: Content): Entry[] {
  return blocksOf(content).flatMap(({ entries }) => entries);
}

export function propertyOf({ kind, role }: Entry): Property | undefined {
  return kind === "property" && role.is === "value" ? role.property : undefined;
}

export function keyOf({ node }: Entry): Node {
  return node.type === "Property" ? node.key : node;
}

/** The most branches that a conditional expression in a style has. */
export function branchCount(root: Content): number {
  const inner = partsOf(root).flatMap((part) => {
    if (part.type === "leaf") return [];
    return part.type === "list" ? part.items : part.entries.map(({ value }) => value);
  });
  return [root, ...inner].reduce(
    (most, one) => Math.max(most, one.type === "choice" ? one.options.length : 1),
    1,
  );
}
