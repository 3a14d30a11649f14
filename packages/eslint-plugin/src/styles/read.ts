import type * as ES from "estree";
import {
  branchesOf,
  isFunction,
  literalOf,
  type Member,
  type Node,
  plainName,
  returnedBy,
  unwrap,
} from "../source/ast.ts";
import { HOLE, type Library } from "../source/library.ts";
import type { Module } from "../source/modules.ts";
import { meaningOf, objectRole } from "./keys.ts";
import type { Block, Content, Entry, Role, Site } from "./tree.ts";

/** Far past any real style. Constants that each use the last one twice would otherwise never finish. */
const MOST_PARTS = 20_000;

/** Reads the source of one style into a tree that says what each key and value is. */
export class StyleReader {
  readonly #library: Library;
  readonly #module: Module;
  readonly #site: Site;
  readonly #open = new Set<Node>();
  #parts = 0;

  constructor(library: Library, module: Module, site: Site) {
    this.#library = library;
    this.#module = module;
    this.#site = site;
  }

  read(written: Node, role: Role, shared: boolean, inList = false): Content {
    const branches = branchesOf(written);
    if (branches[0] === unwrap(written)) return this.#single(branches[0], role, shared, inList);
    // Which keys the style has then depends on the branch.
    if (role.is !== "value") this.#site.open = true;
    return { type: "choice", options: branches.map((node) => this.#single(node, role, shared, inList)) };
  }

  /** The object or array in this file that `node` is, or names. */
  #container(node: Node): ES.ObjectExpression | ES.ArrayExpression | undefined {
    const found = this.#library.origins.expression(node, this.#module);
    if (found?.module !== this.#module || this.#open.has(found.node)) return undefined;
    return found.node.type === "ObjectExpression" || found.node.type === "ArrayExpression"
      ? found.node
      : undefined;
  }

  #single(written: Node, role: Role, outerShared: boolean, inList: boolean): Content {
    const site = this.#site;
    const node = ++this.#parts > MOST_PARTS ? undefined : this.#container(written);
    const actualRole =
      node?.type === "ObjectExpression" && role.is === "value" ? objectRole(role, this.#names(node)) : role;
    if (!node || !actualRole) return this.#leaf(written, role, outerShared, inList);

    // Code may have added to a constant since it was made.
    if (node !== written) site.open = true;
    const shared = outerShared || node !== written;
    this.#open.add(node);
    let content: Content;
    if (node.type === "ObjectExpression") content = this.#block(node, actualRole, shared);
    else {
      const items = node.elements.flatMap((element) =>
        element
          ? this.read(element.type === "SpreadElement" ? element.argument : element, role, shared, true)
          : [],
      );
      content = { type: "list", node, role, site, shared, items };
    }
    this.#open.delete(node);
    return content;
  }

  #leaf(written: Node, role: Role, shared: boolean, inList: boolean): Content {
    const site = this.#site;
    const isRaw =
      written.type === "CallExpression" && this.#library.calledBy(written, this.#module)?.name === "raw";
    const node = isRaw && written.arguments[0] ? unwrap(written.arguments[0]) : written;
    const hidesKeys = role.is !== "value" && !literalOf(node) && !this.#library.isClass(node, this.#module);
    if (hidesKeys) site.open = true;
    return { type: "leaf", node, role, site, shared, inList, raw: isRaw };
  }

  #name(member: Member): string {
    if (member.type !== "Property") return "";
    return member.computed ? this.#library.textOf(member.key, this.#module) : plainName(member.key);
  }

  #names(node: ES.ObjectExpression): string[] {
    return node.properties.map((member) => this.#name(member));
  }

  #block(node: ES.ObjectExpression, outer: Role, shared: boolean): Block {
    const role: Role = outer.is === "class" ? { is: "style" } : outer;
    const entries = node.properties.map((member) => this.#entry(member, role, shared));
    return { type: "block", node, role, site: this.#site, shared, entries };
  }

  #entry(node: Member, outer: Role, shared: boolean): Entry {
    const site = this.#site;
    if (node.type === "SpreadElement") {
      site.open = true;
      return {
        node,
        name: "",
        kind: "spread",
        isPartial: true,
        role: outer,
        value: this.read(node.argument, outer, shared),
      };
    }
    const name = this.#name(node);
    const returned = node.kind === "get" && isFunction(node.value) ? returnedBy(node.value) : [];
    const value = returned.length === 1 ? returned[0]! : node.value;
    const object = branchesOf(value)
      .map((branch) => this.#container(branch))
      .find((found) => found?.type === "ObjectExpression");
    const { kind, role } = meaningOf(name, outer, site.dialect, object && this.#names(object));
    if (kind === "option") {
      const unread: Content = { type: "leaf", node: value, role, site, shared, inList: false, raw: false };
      return { node, name, kind, isPartial: false, role, value: unread };
    }
    const mayNameVariant = !site.variants && kind !== "frame" && name.includes("%");
    const isPartial = mayNameVariant || name.includes(HOLE) || kind === "named" || kind === "util";
    site.open ||= isPartial;
    return { node, name, kind, isPartial, role, value: this.read(value, role, shared) };
  }
}
