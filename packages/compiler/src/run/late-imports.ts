import { setImmediate as nextTurn } from "node:timers/promises";
import { moduleOf } from "../link/exports.ts";
import type { ModuleGraph, ModuleNode } from "../load/graph.ts";
import { type Loader, lookupKey } from "../load/loader.ts";
import type { Specifiers } from "../load/specifiers.ts";
import type { Bindings } from "./bindings.ts";
import type { Evaluation } from "./evaluation.ts";
import { lazyRequire } from "./lazy-require.ts";
import { requiredNamespace } from "./namespace.ts";
import { type Namespace, ranUnder, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";

interface Parts {
  readonly graph: ModuleGraph;
  readonly loader: Loader;
  readonly specifiers: Specifiers;
  readonly bindings: Bindings;
  readonly runner: Pick<Runner, "prepare" | "evaluate" | "evaluateNow" | "running">;
}

/** `require()` and `import()`: the modules that a module asks for while it runs. */
export class LateImports {
  readonly #parts: Parts;
  /** The runs that have an `import()` under way. */
  readonly #importers = new Set<Run>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  requireFor(run: Run): NodeJS.Require {
    const { specifiers } = this.#parts;
    const require = (specifier: string): unknown => {
      const native = (): unknown => specifiers.requireOf(run.node)(specifier);
      return lazyRequire(specifier, run.node.file, native) ?? this.#require(run, specifier);
    };
    // Its `resolve` and `cache` are made only when one is asked for.
    return new Proxy(require, {
      get: (_, key) => Reflect.get(key in require ? require : specifiers.requireOf(run.node), key) as unknown,
    }) as NodeJS.Require;
  }

  #require(run: Run, specifier: string): unknown {
    const { loader, specifiers, bindings, runner } = this.#parts;
    const importer = run.node;
    const id =
      run.lookups.get(lookupKey({ kind: "require", specifier })) ?? specifiers.byNode(specifier, importer);
    const uses =
      run.source.kind === "script" ? run.source.lookups.filter((one) => one.specifier === specifier) : [];
    const node = loader.connect(importer, { specifier, hasNames: uses.some(({ isBare }) => !isBare) }, id);
    runner.evaluateNow(node, specifier);
    if (node.run) run.lateDependencies.set(node, node.run);
    if (!moduleOf(node)) return node.run?.commonJs!.exports;
    return requiredNamespace(bindings.namespace(node, importer) as Namespace);
  }

  import(run: Run, specifier: string, type: string | undefined): Promise<object> {
    const { graph, loader, bindings, runner } = this.#parts;
    // A helper's `import()` is part of the module that called the helper.
    const owner = runner.running() ?? run;
    const load = async (): Promise<object> => {
      const node = await loader.find(run.node, { specifier, type, hasNames: true }, owner.node);
      for (let changes; changes !== graph.changes;) {
        ({ changes } = graph);
        await loader.load(node, owner.node);
        if (changes === graph.changes) await runner.prepare(node);
      }
      owner.importing.set(over, node);
      await runner.evaluate(node, this.#waitingFor(owner));
      if (node.run) owner.lateDependencies.set(node, node.run);
      if (owner !== run) loader.connect(owner.node, { specifier, type, hasNames: true }, node.id);
      return bindings.namespace(node, run.node);
    };
    const imported = load();
    const end = (): void => {
      owner.importing.delete(over);
      if (owner.importing.size === 0) this.#importers.delete(owner);
    };
    // The turn lets what follows the `import()` run, and begin more.
    const over: Promise<void> = Promise.allSettled([imported])
      .then(() => nextTurn())
      .then(end);
    owner.importing.set(over, undefined);
    this.#importers.add(owner);
    return imported;
  }

  /** A module is not done before its `import()`s are, awaited or not, since they may bring CSS. */
  pendingUnder(entry: ModuleNode): Promise<unknown>[] {
    if (this.#importers.size === 0) return [];
    const nodes = ranUnder(entry);
    return [...this.#importers].flatMap((run) =>
      run.node.run === run && nodes.has(run.node) ? [...run.importing.keys()] : [],
    );
  }

  /**
   * The modules that cannot go on before `run` does. In Node, an `import()` that leads back to one of them
   * never ends. Here it is a cycle like any other, as under vanilla-extract's plugin.
   */
  #waitingFor({ node }: Run): Set<Evaluation> {
    const waiting = new Set(node.evaluation?.turn === undefined ? [] : [node.evaluation]);
    for (const evaluation of waiting) {
      for (const importer of evaluation.waitingImporters) waiting.add(importer);
      for (const { importing, node: other } of this.#importers) {
        if (other.evaluation && [...importing.values()].includes(evaluation.node))
          waiting.add(other.evaluation);
      }
    }
    return waiting;
  }
}
