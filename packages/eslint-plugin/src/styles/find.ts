import type * as ES from "estree";
import {
  branchesOf,
  descendants,
  type FunctionNode,
  isFunction,
  type Node,
  parentOf,
  returnedBy,
} from "../source/ast.ts";
import { bindingOf } from "../source/bindings.ts";
import type { Dialect, Library, LibraryFunction } from "../source/library.ts";
import type { Module } from "../source/modules.ts";
import { StyleReader } from "./read.ts";
import { type Shape, signatureOf } from "./signatures.ts";
import { partsOf, type Site, type Style } from "./tree.ts";

/** How a function takes one of its arguments. */
interface Parameter {
  readonly shape: Shape;
  readonly dialect: Dialect;
  /** Whether it passes through a function of the user's, which may add to it. */
  readonly wrapped: boolean;
  /** Whether that function does more with it than pass it on. */
  readonly shared: boolean;
}

/** A function of the user's that hands arguments to the library: all of them to `forwards`, or one by one. */
interface Wrapper {
  readonly parameters: (Parameter | undefined)[];
  rest?: Parameter;
  forwards?: LibraryFunction;
}

/** What a call holds: styles, and expressions that stand for styles which cannot be seen. */
interface Found {
  readonly styles: Style[];
  readonly unseen: [Node, Parameter][];
}

const WHOLE_ROLES = new Set(["class", "style", "frames", "face", "rules"]);

function isChanged(use: Node): boolean {
  const parent = parentOf(use)!;
  if (parent.type === "MemberExpression") return parent.object === use && isChanged(parent);
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  return parent.type === "AssignmentExpression" && parent.left === use;
}

/** Finds the styles in calls, whatever name or wrapper they go through. */
export class StyleFinder {
  readonly #library: Library;
  readonly #wrappers = new Map<Node, Wrapper>();

  constructor(library: Library) {
    this.#library = library;
  }

  stylesIn(call: ES.CallExpression, module: Module): Style[] {
    return this.#search(call, module).styles;
  }

  #search(call: ES.CallExpression, module: Module): Found {
    const found: Found = { styles: [], unseen: [] };
    const parameters = call.arguments.length > 0 ? this.#parametersOf(call, module) : [];
    for (const [i, argument] of call.arguments.entries()) {
      if (argument.type === "SpreadElement") break;
      const parameter = parameters[i];
      if (parameter) this.#collect(argument, parameter, call, module, found);
    }
    return found;
  }

  #parametersOf(call: ES.CallExpression, module: Module): (Parameter | undefined)[] {
    const origin = this.#library.origins.of(call.callee, module);
    const wrapper =
      "node" in origin && origin.path.length === 0 && isFunction(origin.node)
        ? this.#wrapper(origin.node, origin.module)
        : undefined;
    const called = wrapper ? wrapper.forwards : this.#library.functionAt(origin);
    if (!called) {
      const { parameters = [], rest } = wrapper ?? {};
      return call.arguments.map((_, i) => (i < parameters.length ? parameters[i] : rest));
    }
    return signatureOf(called, call, this.#library, module).map(
      (shape) => shape && { shape, dialect: called.dialect, wrapped: false, shared: false },
    );
  }

  #collect(
    written: Node,
    parameter: Parameter,
    call: ES.CallExpression,
    module: Module,
    found: Found,
    isSpread = false,
  ): void {
    const { shape, dialect, wrapped, shared } = parameter;
    if (shape.is === "site") {
      const isSheet =
        shape.role.is === "rules" &&
        branchesOf(written).some(
          (one) => this.#library.origins.expression(one, module)?.node.type === "ArrayExpression",
        );
      const site: Site = {
        ...shape,
        role: isSheet ? { is: "sheet" } : shape.role,
        dialect,
        call,
        open: wrapped || shape.open === true,
      };
      // A util that cannot be seen may have the name of any property.
      const mayBeUtil = dialect.vocabulary !== undefined && !dialect.vocabulary.utils;
      const root = new StyleReader(this.#library, module, site).read(written, site.role, shared || mayBeUtil);
      found.styles.push({ site, root });
      for (const { type, node, role } of partsOf(root)) {
        if (type !== "leaf" || !WHOLE_ROLES.has(role.is)) continue;
        const named = shape.named && role === shape.role;
        found.unseen.push([node, { ...parameter, shape: { is: "site", role, global: shape.global, named } }]);
      }
      return;
    }

    for (const branch of branchesOf(written)) {
      const origin = this.#library.origins.expression(branch, module);
      const node = origin?.module === module ? origin.node : branch;
      const visit = (inner: Node, innerShape: Shape | undefined): void => {
        // A constant that is spread into a constant is not followed, so that a cycle ends.
        if (!innerShape || (innerShape === shape && shared && node !== branch)) return;
        const next = { ...parameter, shape: innerShape, shared: shared || node !== branch };
        this.#collect(inner, next, call, module, found, innerShape === shape);
      };
      if (shape.is === "results") {
        if (isFunction(node)) for (const result of returnedBy(node)) visit(result, shape.of);
      } else if (node.type === "ObjectExpression" || node.type === "ArrayExpression") {
        for (const member of node.type === "ObjectExpression" ? node.properties : node.elements) {
          if (member?.type === "SpreadElement") visit(member.argument, shape);
          else if (member?.type === "Property") {
            const key = this.#library.origins.keyOf(member, module) ?? "";
            visit(member.value, shape.is === "fields" ? shape.fields.get(key) : shape.of);
          } else if (member && shape.is === "each") visit(member, shape.of);
        }
        // What is spread into the top is read with it.
        if (shape.is === "fields" && shape.top && node.type === "ObjectExpression" && !isSpread)
          visit(node, shape.top);
      } else found.unseen.push([node, parameter]);
    }
  }

  #wrapper(node: FunctionNode, module: Module): Wrapper {
    const held = this.#wrappers.get(node);
    if (held) return held;
    const last = node.params.at(-1);
    const rest = last?.type === "RestElement" ? last.argument : undefined;
    const names = node.params
      .filter((one) => one !== last || !rest)
      .map((one) => (one.type === "AssignmentPattern" ? one.left : one));
    const wrapper: Wrapper = { parameters: names.map(() => undefined) };
    // Set first, since a function may call itself.
    this.#wrappers.set(node, wrapper);

    const inside = descendants(node.body);
    const declarationOf = (use: Node): Node | undefined => {
      const binding = use.type === "Identifier" ? bindingOf(use.name, use) : undefined;
      return binding?.type === "parameter" ? binding.node : undefined;
    };
    for (const call of inside) {
      if (call.type !== "CallExpression") continue;
      const [first] = call.arguments;
      if (
        rest &&
        names.length === 0 &&
        first?.type === "SpreadElement" &&
        declarationOf(first.argument) === rest
      )
        wrapper.forwards ??= this.#library.calledBy(call, module);

      for (const [use, inner] of this.#search(call, module).unseen) {
        const declaration = declarationOf(use);
        if (!declaration) continue;
        const uses = inside.filter((other) => declarationOf(other) === declaration);
        if (uses.some(isChanged)) continue;
        const parameter = { ...inner, wrapped: true, shared: inner.shared || uses.length > 1 };
        const index = names.indexOf(declaration as ES.Pattern);
        if (index >= 0) wrapper.parameters[index] ??= parameter;
        else if (declaration === rest) wrapper.rest ??= parameter;
      }
    }
    return wrapper;
  }
}
