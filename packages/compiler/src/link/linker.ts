import { Failure } from "../load/failure.ts";
import { labelOf } from "../files/paths.ts";
import type { Import } from "../load/es-module.ts";
import { isUsers, type ModuleNode } from "../load/graph.ts";
import type { Loader } from "../load/loader.ts";
import type { Syntax } from "../load/syntax.ts";
import { foreignExports } from "./foreign-exports.ts";
import {
  type Binding,
  exportedNames,
  moduleOf,
  resolveExport,
  resolveImport,
  starClosure,
} from "./exports.ts";

/**
 * Checks each imported name before anything runs. Only a plainly missing name is an error. Projects build
 * with the other mistakes, under vanilla-extract's plugins too, so those are warnings.
 */
export class Linker {
  readonly #loader: Loader;
  readonly #syntax: Syntax;
  readonly #root: string;

  constructor(loader: Loader, syntax: Syntax, root: string) {
    this.#loader = loader;
    this.#syntax = syntax;
    this.#root = root;
  }

  /** Links a module and all under it. Returns those that were not linked yet, dependencies first. */
  link(entry: ModuleNode): ModuleNode[] {
    if (entry.links) return [];
    /** With the position of each in the order of evaluation, which is -1 while its imports are visited. */
    const order = new Map<ModuleNode, number>();
    const nodes: ModuleNode[] = [];
    const visit = (node: ModuleNode): void => {
      if (node.links || order.has(node)) return;
      order.set(node, -1);
      for (const dependency of this.#loader.resolved(node).dependencies) visit(dependency);
      order.set(node, nodes.push(node));
    };
    visit(entry);
    for (const node of nodes) node.links = { resolutions: new Map(), warnings: [] };
    try {
      for (const node of nodes) this.#check(node, (other) => (order.get(other) ?? 0) >= order.get(node)!);
    } catch (error) {
      for (const node of nodes) node.links = undefined;
      throw error;
    }
    return nodes;
  }

  #check(node: ModuleNode, runsLater: (other: ModuleNode) => boolean): void {
    const module = moduleOf(node);
    if (!module || node.isLibrary) return;
    let passedOn: ReadonlySet<unknown> | undefined;
    for (const entry of module.imports.values()) {
      const { bindings, isOpen } = resolveImport(node, entry);
      const first = bindings[0];
      const source = first?.kind === "foreign" ? first.node.resolved!.source : undefined;
      if (source?.kind === "values" && source.refusal && node.isStyleFile)
        throw Failure.at(node, entry.offset, source.refusal);
      if (first || isOpen || (passedOn ??= new Set(module.exports.values())).has(entry)) continue;
      const searched = [...starClosure(targetOf(node, entry))];
      const isPlain = (other: ModuleNode): boolean =>
        !runsLater(other) &&
        !moduleOf(other)?.exports.has(entry.name!) &&
        (searched.length === 1 || !moduleOf(other)?.hasVariables);
      if (searched.every(isPlain)) throw missing(node, entry);
    }
  }

  /** The warnings about a module's imports. Those of CommonJS can be judged only when that has run. */
  warn(node: ModuleNode): void {
    const module = moduleOf(node);
    if (!module || !isUsers(node)) return;
    const { warnings } = node.links!;
    warnings.length = 0;
    const judge = (entry: Import, isUnused: boolean): void => {
      const { bindings } = resolveImport(node, entry);
      if (bindings.length > 1) warnings.push(this.ambiguous(node, entry.offset, entry.name!, bindings));
      else if (
        !exists(bindings[0], node) &&
        !(isUnused && this.#mayBeType(targetOf(node, entry), entry.name!))
      )
        warnings.push(missing(node, entry));
    };
    module.imports.forEach((entry) => judge(entry, module.onlyPassedOn.has(entry)));
    let imports: ReadonlySet<Import> | undefined;
    module.exports.forEach((entry) => {
      if ("request" in entry && !(imports ??= new Set(module.imports.values())).has(entry))
        judge(entry, true);
    });
    for (const [local, entry] of node.isExtracted ? module.imports : []) {
      const [binding] = resolveImport(node, entry).bindings;
      if (binding?.kind !== "local" || !binding.mayChange || !isUsers(binding.node)) continue;
      const message =
        `\`${local}\` is assigned again in ${labelOf(binding.node.id, this.#root)}, but styles keep the value that it has at build time.\n` +
        "For a value from the app, declare it in the `props` of a recipe and pass it there.";
      warnings.push(Failure.at(node, entry.offset, message));
    }
    // The app imports these, and gets no `export *` by which its bundler could tell.
    for (const name of node.isStyleFile && module.stars.length > 0 ? exportedNames(node) : []) {
      const { bindings } = resolveExport(node, name);
      const { offset } = module.requests[module.stars.at(-1)!]!;
      if (bindings.length > 1) warnings.push(this.ambiguous(node, offset, name, bindings));
    }
  }

  ambiguous(
    node: ModuleNode,
    offset: number | undefined,
    name: string,
    bindings: readonly Binding[],
  ): Failure {
    const origins = bindings.map((binding) => labelOf(binding.node.id, this.#root)).join(" and ");
    const message = `\`${name}\` is ambiguous: \`export *\` brings it from ${origins}.\nRename one, or export the right one by its name.`;
    return Failure.at(node, offset, message);
  }

  /** TypeScript may pass a type on without saying `type`. */
  #mayBeType(node: ModuleNode, name: string): boolean {
    return [...starClosure(node)].some((other) => {
      const { source } = other.resolved!;
      if (source.kind !== "script") return false;
      // A package's types lie in files of their own, and a plugin may have stripped them.
      if (!isUsers(other) || source.loaded.original) return true;
      if (!source.recipe.language.startsWith("ts")) return false;
      const { module } = this.#syntax.parse(other.file, source.loaded.code!, source.recipe.language);
      return module.staticExports.some(({ entries }) =>
        entries.some(
          ({ exportName, isType }) => exportName.name === name || (isType && exportName.kind !== "Name"),
        ),
      );
    });
  }
}

function targetOf(node: ModuleNode, { request }: Import): ModuleNode {
  return node.resolved!.dependencies[request]!;
}

function exists(binding: Binding | undefined, asker: ModuleNode): boolean {
  if (binding?.kind !== "foreign") return binding !== undefined;
  // The module that passes it on has the warning.
  if (binding.importer !== asker && isUsers(binding.importer)) return true;
  return foreignExports(binding.node)?.has(binding.name) ?? true;
}

function missing(node: ModuleNode, entry: Import): Failure {
  const { specifier } = moduleOf(node)!.requests[entry.request]!;
  const isScript = targetOf(node, entry).resolved!.source.kind === "script";
  const fix = isScript ? "Check the name; a type needs `import type`." : "Check the name.";
  return Failure.at(node, entry.offset, `"${specifier}" has no export \`${entry.name}\`.\n${fix}`);
}
