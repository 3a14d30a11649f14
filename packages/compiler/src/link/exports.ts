// https://tc39.es/ecma262/#sec-resolveexport and https://tc39.es/ecma262/#sec-getexportednames
import type { Failure } from "../load/failure.ts";
import type { EsModule, Import, Local } from "../load/es-module.ts";
import type { ModuleNode } from "../load/graph.ts";
import { foreignExports } from "./foreign-exports.ts";

/** Where a name comes from, past all re-exports. */
export type Binding =
  | { readonly kind: "local"; readonly node: ModuleNode; readonly name: string; readonly mayChange: boolean }
  | { readonly kind: "namespace"; readonly node: ModuleNode; readonly importer: ModuleNode }
  /** Of CommonJS, JSON or the like. What `default` means depends on the module that imports it. */
  | {
      readonly kind: "foreign";
      readonly node: ModuleNode;
      readonly name: string;
      readonly importer: ModuleNode;
    };

export interface Resolution {
  /** None if the name is missing, and several if `export *` makes it ambiguous. */
  readonly bindings: readonly Binding[];
  /** The search met CommonJS that has not run, whose names may still change the answer. */
  readonly isOpen: boolean;
}

/** What linking has found out about a module. */
export interface Links {
  readonly resolutions: Map<string, Resolution>;
  readonly warnings: Failure[];
  namespace?: object;
}

export function moduleOf({ resolved }: ModuleNode): EsModule | undefined {
  return resolved?.source.kind === "script" ? resolved.source.module : undefined;
}

export function resolveImport(importer: ModuleNode, { request, name }: Import): Resolution {
  const node = importer.resolved!.dependencies[request]!;
  if (name === undefined) return { bindings: [{ kind: "namespace", node, importer }], isOpen: false };
  if (moduleOf(node)) return resolveExport(node, name);
  return { bindings: [{ kind: "foreign", node, name, importer }], isOpen: false };
}

/** `node` is an ES module. */
export function resolveExport(node: ModuleNode, name: string): Resolution {
  let resolution = node.links?.resolutions.get(name);
  if (resolution) return resolution;
  resolution = new Search().run(node, name);
  if (!resolution.isOpen) node.links?.resolutions.set(name, resolution);
  return resolution;
}

function localBinding(node: ModuleNode, { local, mayChange }: Local): Binding {
  return { kind: "local", node, name: local, mayChange };
}

/** The modules through which `name` comes, from `node` to those that declare it. */
export function routeOf(node: ModuleNode, name: string): Set<ModuleNode> {
  const search = new Search();
  search.run(node, name);
  return search.route;
}

class Search {
  readonly route = new Set<ModuleNode>();
  readonly #bindings: Binding[] = [];
  readonly #asked = new Map<string, Set<ModuleNode>>();
  #isOpen = false;

  run(node: ModuleNode, name: string): Resolution {
    this.#visit(node, name);
    return { bindings: this.#bindings, isOpen: this.#isOpen };
  }

  #visit(node: ModuleNode, name: string): boolean {
    const asked = this.#asked.get(name) ?? new Set();
    if (asked.has(node)) return false;
    this.#asked.set(name, asked.add(node));
    const isFound = this.#search(node, moduleOf(node)!, name);
    if (isFound) this.route.add(node);
    return isFound;
  }

  #search(importer: ModuleNode, { exports, stars }: EsModule, name: string): boolean {
    const { dependencies } = importer.resolved!;
    const entry = exports.get(name);
    if (entry && "local" in entry) return this.#add(localBinding(importer, entry));
    if (entry) {
      const node = dependencies[entry.request]!;
      if (entry.name === undefined) return this.#add({ kind: "namespace", node, importer });
      if (moduleOf(node)) return this.#visit(node, entry.name);
      return this.#add({ kind: "foreign", node, name: entry.name, importer });
    }
    let isFound = false;
    for (const request of name === "default" ? [] : stars) {
      const node = dependencies[request]!;
      if (moduleOf(node)) isFound = this.#visit(node, name) || isFound;
      else if (!foreignExports(node)) this.#isOpen = true;
      else if (foreignExports(node)!.passesOn(name))
        isFound = this.#add({ kind: "foreign", node, name, importer });
    }
    return isFound;
  }

  #add(binding: Binding): true {
    const nameOf = (one: Binding): string | undefined => (one.kind === "namespace" ? undefined : one.name);
    if (!this.#bindings.some((other) => other.node === binding.node && nameOf(other) === nameOf(binding)))
      this.#bindings.push(binding);
    this.route.add(binding.node);
    return true;
  }
}

/** A module, then all that its `export *`s reach, depth first. */
export function starClosure(node: ModuleNode, found: Set<ModuleNode> = new Set()): Set<ModuleNode> {
  if (found.has(node)) return found;
  found.add(node);
  for (const request of moduleOf(node)?.stars ?? [])
    starClosure(node.resolved!.dependencies[request]!, found);
  return found;
}

/**
 * In the order of vanilla-extract's plugin, which is the cascade order of variants that are made of a
 * namespace: the written exports as they stand, then those of each `export *`. Some may be ambiguous.
 */
export function exportedNames(node: ModuleNode): Set<string> {
  const names = new Set<string>();
  for (const other of starClosure(node)) {
    for (const name of moduleOf(other)?.exports.keys() ?? foreignExports(other)?.names ?? [])
      if (other === node || name !== "default") names.add(name);
  }
  return names;
}
