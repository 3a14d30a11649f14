import { LIBRARY } from "@menthol/compiler/build";
import type * as ES from "estree";
import { literalOf, type Member, type Node, plainName, unwrap } from "./ast.ts";
import { bindingOf, declaredBy } from "./bindings.ts";
import type { Module, Modules } from "./modules.ts";

/** An expression, with the module that its names are looked up in. */
export interface Located {
  readonly node: Node;
  readonly module: Module;
}

/** Where a value comes from: an expression or a package, and the keys that are then read from it. */
export type Origin = (Located | { readonly package: string }) & { readonly path: readonly string[] };

/** Follows names through constants, members, imports and re-exports. */
export class Origins {
  readonly modules: Modules;
  /** What is being followed, so that a cycle ends. */
  readonly #open = new Set<Node>();

  constructor(modules: Modules) {
    this.modules = modules;
  }

  of(written: Node, module: Module): Origin {
    const node = unwrap(written);
    return this.#once(node, () => this.#follow(node, module)) ?? { node, module, path: [] };
  }

  /** The expression that `node` stands for, if it is a whole one. */
  expression(node: Node, module: Module): Located | undefined {
    const origin = this.of(node, module);
    return "node" in origin && origin.path.length === 0 ? origin : undefined;
  }

  /** A string or a number that is known without running anything. */
  constant(node: Node, module: Module): string | undefined {
    const found = this.expression(node, module);
    const value = found && literalOf(found.node)?.value;
    return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
  }

  keyOf(member: Member, module: Module): string | undefined {
    if (member.type !== "Property") return undefined;
    return member.computed ? this.constant(member.key, module) : plainName(member.key);
  }

  select(origin: Origin, path: readonly string[]): Origin {
    return path.reduce(
      (outer, key) => this.#member(outer, key) ?? { ...outer, path: [...outer.path, key] },
      origin,
    );
  }

  /** The names that a module exports itself, without those of an `export *`. */
  exportNames({ program }: Module): string[] {
    return program.body.flatMap((statement) =>
      statement.type === "ExportNamedDeclaration"
        ? [
            ...declaredBy(statement).map(([name]) => name),
            ...statement.specifiers.map(({ exported }) => plainName(exported)),
          ]
        : [],
    );
  }

  named(name: string, place: Node, module: Module): Origin | undefined {
    const binding = bindingOf(name, place);
    if (binding?.type === "import") return this.select(this.#import(binding.source, module), binding.path);
    return binding?.type === "constant"
      ? this.select(this.of(binding.node, module), binding.path)
      : undefined;
  }

  #once(node: Node, follow: () => Origin | undefined): Origin | undefined {
    if (this.#open.has(node)) return undefined;
    this.#open.add(node);
    const origin = follow();
    this.#open.delete(node);
    return origin;
  }

  #follow(node: Node, module: Module): Origin | undefined {
    if (node.type === "Identifier") return this.named(node.name, node, module);
    if (node.type === "MemberExpression") {
      const key = node.computed ? this.constant(node.property, module) : plainName(node.property);
      return key === undefined ? undefined : this.select(this.of(node.object, module), [key]);
    }
    if (node.type !== "CallExpression" || plainName(node.callee) !== "require") return undefined;
    const source = node.arguments[0] && this.constant(node.arguments[0], module);
    return source === undefined ? undefined : this.#import(source, module);
  }

  #import(source: string, from: Module): Origin {
    const module = LIBRARY.test(source) ? undefined : this.modules.imported(source, from);
    return module ? { node: module.program, module, path: [] } : { package: source, path: [] };
  }

  #member(origin: Origin, key: string): Origin | undefined {
    if (!("node" in origin) || origin.path.length > 0) return undefined;
    const { node, module } = origin;
    if (node.type === "Program") return this.#export(node, module, key);
    if (node.type !== "ObjectExpression") return undefined;
    // A spread or an unknown key after it may replace it.
    const last = node.properties.findLast((member) => (this.keyOf(member, module) ?? key) === key);
    return last?.type === "Property" && last.kind === "init" && this.keyOf(last, module) === key
      ? this.of(last.value, module)
      : undefined;
  }

  #export(program: ES.Program, module: Module, name: string): Origin | undefined {
    const from = (statement: Node, source: ES.Literal, path: string[]): Origin | undefined =>
      this.#once(statement, () => this.select(this.#import(String(source.value), module), path));
    const starred: Origin[] = [];
    for (const statement of program.body) {
      if (statement.type === "ExportDefaultDeclaration" && name === "default")
        return this.of(statement.declaration as Node, module);
      if (statement.type === "ExportAllDeclaration" && statement.exported) {
        if (plainName(statement.exported) === name) return from(statement, statement.source, []);
      } else if (statement.type === "ExportAllDeclaration") {
        const origin = from(statement, statement.source, [name]);
        if (origin && !("node" in origin && origin.node.type === "Program")) starred.push(origin);
      } else if (statement.type === "ExportNamedDeclaration") {
        if (declaredBy(statement).some(([declared]) => declared === name))
          return this.named(name, program, module);
        const specifier = statement.specifiers.find(({ exported }) => plainName(exported) === name);
        if (!specifier) continue;
        const local = plainName(specifier.local);
        return statement.source
          ? from(specifier, statement.source, [local])
          : this.#once(specifier, () => this.named(local, program, module));
      }
    }
    // Whether a package has the name cannot be seen, so the project's own files come first.
    return starred.find((origin) => "node" in origin) ?? starred[0];
  }
}
