import { Failure } from "../load/failure.ts";
import { TYPESCRIPT_FILE } from "../file-kinds.ts";
import type { CompilerOptions } from "../host.ts";
import { type Binding, exportedNames, moduleOf, resolveExport, resolveImport } from "../link/exports.ts";
import type { Linker } from "../link/linker.ts";
import type { Import } from "../load/es-module.ts";
import { isUsers, type ModuleNode } from "../load/graph.ts";
import type { Packages } from "../load/packages.ts";
import { GOT_DEFAULT, watchedWhole } from "./compiled-default.ts";
import type { DebugNames } from "../load/debug-names.ts";
import { type ForeignExports, foreignExports } from "../link/foreign-exports.ts";
import { createNamespace } from "./namespace.ts";
import type { Export, Namespace, Run } from "./run.ts";

interface Parts {
  readonly packages: Packages;
  readonly linker: Linker;
  /** Undefined if names need no variable's name. */
  readonly debugNames: DebugNames | undefined;
  /** The run that holds a module's variables. For a module whose turn has not come, it makes one. */
  runOf(node: ModuleNode): Run;
  running(): Run | undefined;
}

/** Gives the values of linked names. */
export class Bindings {
  readonly #interop: CompilerOptions["nodeInterop"];
  readonly #parts: Parts;
  readonly #namespaces = new WeakMap<ForeignExports, Map<unknown, object>>();
  readonly #wholes = new WeakMap<ForeignExports, unknown>();

  constructor({ nodeInterop = "all" }: CompilerOptions, parts: Parts) {
    this.#interop = nodeInterop;
    this.#parts = parts;
  }

  /** Of an ambiguous name it takes the first, as vanilla-extract's plugin does. */
  imported(importer: ModuleNode, entry: Import): unknown {
    return this.#value(resolveImport(importer, entry).bindings[0]);
  }

  /** Whether an import has its final value already. */
  isFixed(importer: ModuleNode, entry: Import): boolean {
    const { bindings, isOpen } = resolveImport(importer, entry);
    const binding = bindings[0];
    if (isOpen || !binding) return !isOpen;
    if (binding.kind === "namespace" && moduleOf(binding.node)) return true;
    return binding.node.evaluation?.hasRun === true && !(binding.kind === "local" && binding.mayChange);
  }

  /** What a style file hands to the app. */
  exportsOf(node: ModuleNode): Export[] {
    const module = moduleOf(node);
    if (module) {
      const { read } = this.#parts.runOf(node);
      return Array.from(exportedNames(node), (name) => {
        const own = module.exports.get(name);
        return [
          name,
          own && "local" in own ? read!(own.local) : this.#value(resolveExport(node, name).bindings[0]),
        ];
      });
    }
    const foreign = foreignExports(node)!;
    const named = foreign.names
      .filter((name) => name !== "default")
      .map((name): Export => [name, foreign.get(name)]);
    return foreign.compiledDefault ? [...named, ["default", foreign.compiledDefault.value]] : named;
  }

  namespace(node: ModuleNode, importer: ModuleNode): object {
    if (moduleOf(node)) return (node.links!.namespace ??= this.#esNamespace(node));
    const foreign = foreignExports(node);
    if (!foreign) return createNamespace({ names: () => [], has: () => false, get: () => undefined });
    const view = foreign.compiledDefault && importer;
    const views = this.#namespaces.get(foreign) ?? new Map<unknown, object>();
    this.#namespaces.set(foreign, views);
    const get = (name: string): unknown => this.#value({ kind: "foreign", node, name, importer });
    if (!views.has(view))
      views.set(view, createNamespace({ names: () => foreign.names, has: foreign.has, get }));
    return views.get(view)!;
  }

  #esNamespace(node: ModuleNode): object {
    const has = (name: string): boolean => resolveExport(node, name).bindings.length === 1;
    return createNamespace({
      names: () => [...exportedNames(node)].filter(has),
      has,
      get: (name) => {
        const { bindings } = resolveExport(node, name);
        if (bindings.length < 2) return this.#value(bindings[0]);
        this.#warn((running) => this.#parts.linker.ambiguous(running, undefined, name, bindings));
        return undefined;
      },
    });
  }

  #value(binding: Binding | undefined): unknown {
    if (!binding) return undefined;
    if (binding.kind === "namespace") return this.namespace(binding.node, binding.importer);
    const { node, name } = binding;
    const { debugNames } = this.#parts;
    const value =
      binding.kind === "local"
        ? this.#parts.runOf(node).read!(name)
        : this.#foreign(node, name, binding.importer);
    return debugNames && node.isLibrary ? debugNames.watched(value) : value;
  }

  /** Has the functions of a library that has just run take debug names. */
  learn({ node, commonJs }: Run): void {
    const { debugNames, runOf } = this.#parts;
    debugNames?.learn((name) => {
      if (commonJs) return (commonJs.exports as Namespace | null | undefined)?.[name];
      const [binding] = resolveExport(node, name).bindings;
      const isThere = binding?.kind === "local" && (binding.node === node || binding.node.evaluation?.hasRun);
      return isThere ? runOf(binding.node).read!(binding.name) : undefined;
    });
  }

  #foreign(node: ModuleNode, name: string, importer: ModuleNode): unknown {
    const foreign = foreignExports(node);
    if (name !== "default" || !foreign?.compiledDefault) return foreign?.get(name);
    if (!this.#importsLikeNode(importer)) return foreign.compiledDefault.value;

    // Node and bundlers give all of `module.exports` here. vanilla-extract's plugin gives its `default`.
    const run = importer.nextRun ?? importer.run;
    if (run) run.doubt ??= Failure.at(importer, importer.imported.get(node), GOT_DEFAULT);
    if (importer.leniency) return foreign.compiledDefault.value;
    if (!this.#wholes.has(foreign)) {
      const warn = (message: string): void =>
        this.#warn((user) => Failure.at(user, user.imported.get(node), message));
      this.#wholes.set(
        foreign,
        watchedWhole(foreign.get(name) as object, foreign.compiledDefault.value, warn),
      );
    }
    return this.#wholes.get(foreign);
  }

  #importsLikeNode({ file, isLibrary }: ModuleNode): boolean {
    if (isLibrary || this.#interop === "none") return false;
    return (this.#interop === "all" || !TYPESCRIPT_FILE.test(file)) && this.#parts.packages.isModule(file);
  }

  #warn(make: (running: ModuleNode) => Failure): void {
    const run = this.#parts.running();
    if (!run || !isUsers(run.node)) return;
    const warning = make(run.node);
    if (!run.warnings.some(({ message }) => message === warning.message)) run.warnings.push(warning);
  }
}
