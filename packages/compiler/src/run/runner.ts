import { AsyncLocalStorage } from "node:async_hooks";
import { dirname } from "node:path";
import { Failure } from "../load/failure.ts";
import type { CompilerOptions } from "../host.ts";
import { moduleOf } from "../link/exports.ts";
import type { Linker } from "../link/linker.ts";
import { type Constants, typeofIn } from "../load/constants.ts";
import { isUsers, type ModuleGraph, type ModuleNode } from "../load/graph.ts";
import type { Loader } from "../load/loader.ts";
import type { Packages } from "../load/packages.ts";
import type { Script } from "../load/script.ts";
import type { Specifiers } from "../load/specifiers.ts";
import type { Syntax } from "../load/syntax.ts";
import type { Watchdog } from "../watchdog.ts";
import { Bindings } from "./bindings.ts";
import { builtinExports } from "./builtins.ts";
import { Collector } from "./collector.ts";
import { DebugNames } from "../load/debug-names.ts";
import { type Evaluation, Evaluator } from "./evaluation.ts";
import { foreignExports } from "../link/foreign-exports.ts";
import { instantiate, instantiateCommonJs, type Scope } from "./instantiate.ts";
import { LateImports } from "./late-imports.ts";
import { ModuleContext } from "./module-context.ts";
import { isCurrent, recordReads } from "./reads.ts";
import { createRun, type Run } from "./run.ts";
import { Timers } from "./timers.ts";

interface Parts {
  readonly graph: ModuleGraph;
  readonly loader: Loader;
  readonly linker: Linker;
  readonly specifiers: Specifiers;
  readonly packages: Packages;
  readonly constants: Constants;
  readonly syntax: Syntax;
  readonly watchdog: Watchdog;
}

/** Runs loaded modules in this process. */
export class Runner {
  readonly collector: Collector;
  readonly bindings: Bindings;
  readonly late: LateImports;
  readonly timers: Timers = new Timers();
  /** So that a broken theme is not run again for each of its importers. */
  readonly failures: Map<ModuleNode, Failure> = new Map();
  readonly #parts: Parts;
  readonly #debugNames = new DebugNames();
  readonly #evaluator = new Evaluator({
    awaits,
    execute: (node) => this.#execute(node),
    settled: (node, failure) => this.#settle(node, failure),
  });
  /** Says whose code goes on after an `await`. It slows every promise of the process, so few modules use it. */
  readonly #resumed = new AsyncLocalStorage<Run>();
  /** For `isCurrent`. Any module that runs may change an object. */
  readonly #equals = new Map<unknown, unknown>();
  #current: Run | undefined;
  #entry: ModuleNode | undefined;

  constructor(options: CompilerOptions, parts: Parts) {
    this.#parts = parts;
    this.collector = new Collector(options, () => this.running()?.styles);
    this.bindings = new Bindings(options, {
      ...parts,
      debugNames: options.identifiers === "short" ? undefined : this.#debugNames,
      runOf: (node) => this.#runOf(node),
      running: () => this.running(),
    });
    this.late = new LateImports({ ...parts, bindings: this.bindings, runner: this });
  }

  /** The run that styles go to. */
  running(): Run | undefined {
    return this.#current ?? this.#resumed.getStore();
  }

  /** Runs `task` as part of a module. */
  within<T>(run: Run, task: () => T): T {
    const outer = this.#current;
    this.#current = run;
    try {
      return task();
    } finally {
      this.#current = outer;
    }
  }

  /** Links a module. Those under it that `await` are set up a tick ahead, so that they start without one. */
  async prepare(entry: ModuleNode): Promise<void> {
    for (const node of this.#parts.linker.link(entry).filter(awaits)) {
      try {
        this.#runOf(node);
      } catch (error) {
        throw Failure.from(error, node);
      }
    }
  }

  evaluate(entry: ModuleNode, waiting?: ReadonlySet<Evaluation>): Promise<void> | undefined {
    this.#parts.linker.link(entry);
    if (!waiting) this.#entry = entry;
    return this.#evaluator.evaluate(entry, waiting);
  }

  evaluateNow(node: ModuleNode, specifier: string): void {
    this.#parts.linker.link(node);
    const awaiting = this.#evaluator.evaluate(node);
    if (!awaiting) return;
    awaiting.catch(() => {});
    throw new Error(
      `"${specifier}" has a top-level \`await\`, which \`require()\` cannot wait for.\nUse \`import\`.`,
    );
  }

  /** No request is open. */
  rest(): void {
    this.#resumed.disable();
    this.#equals.clear();
    this.timers.rest();
  }

  #execute(node: ModuleNode): Promise<unknown> | undefined {
    const known = this.failures.get(node);
    if (known) throw known;
    try {
      // Node takes the values of CommonJS when it is imported, which may be long after it was required.
      for (const dependency of node.resolved!.dependencies) foreignExports(dependency);
      this.#parts.linker.warn(node);
      if (!node.nextRun && !awaits(node) && node.run && isCurrent(node.run, this.bindings, this.#equals))
        return undefined;
      this.#equals.clear();
      const run = node.nextRun ?? this.#open(node);
      this.collector.retire(node.run?.styles);
      node.nextRun = undefined;
      node.run = run;
      run.evaluation = node.evaluation;
      const result = run.start && this.#asModule(run, run.start);
      if (!awaits(node)) return void this.#settle(node);
      const stopWatching = this.#parts.watchdog.watch(node, this.#entry ?? node, "its top-level `await`");
      (result as Promise<unknown>).then(stopWatching, stopWatching);
      return result as Promise<unknown>;
    } catch (error) {
      const failure = Failure.from(error, node);
      this.#settle(node, failure);
      throw failure;
    }
  }

  #settle(node: ModuleNode, failure?: Failure): void {
    if (failure?.node === node) this.failures.set(node, failure);
    if (failure) return;
    const run = node.run!;
    run.isFinished = true;
    if (node.isLibrary) this.bindings.learn(run);
    else recordReads(run, this.bindings);
  }

  #asModule<T>(run: Run, task: () => T): T {
    const { source } = run;
    const goesOnLater = source.kind === "script" && (source.module?.awaits || source.hasDynamicImport);
    return this.within(run, goesOnLater ? () => this.#resumed.run(run, task) : task);
  }

  #runOf(node: ModuleNode): Run {
    if (node.nextRun) return node.nextRun;
    const { run, evaluation } = node;
    return evaluation && (evaluation.hasRun || run?.evaluation === evaluation) ? run! : this.#open(node);
  }

  #open(node: ModuleNode): Run {
    const run = (node.nextRun = createRun(node, this.collector.open(node)));
    const { source } = run;
    try {
      if (source.kind === "values") run.commonJs = { exports: source.required };
      else if (source.kind === "native") run.commonJs = { exports: this.#native(node) };
      else this.#asModule(run, () => this.#instantiate(run, source));
    } catch (error) {
      node.nextRun = undefined;
      throw error;
    }
    return run;
  }

  #instantiate(run: Run, script: Script): void {
    const key = typeofIn(script.recipe.define);
    if (key) {
      const message = `With the app's \`${key}\`, this module needs a browser, so it ran without that constant.\nKeep what styles need in a module that does not.`;
      run.doubt = Failure.at(run.node, undefined, message);
    }
    const scope = this.#scopeFor(run);
    if (script.module)
      instantiate(run, script, script.module, scope, { syntax: this.#parts.syntax, bindings: this.bindings });
    else instantiateCommonJs(run, script, scope);
  }

  #scopeFor(run: Run): Scope {
    const { constants, specifiers } = this.#parts;
    const { file } = run.node;
    const { setTimeout, setInterval } = this.timers.globals;
    return {
      context: new ModuleContext(run, {
        constants,
        specifiers,
        debugNames: this.#debugNames,
        late: this.late,
      }),
      globals: [this.late.requireFor(run), file, dirname(file), setTimeout, setInterval],
    };
  }

  #native(node: ModuleNode): unknown {
    return (
      this.collector.seam(node.id) ??
      builtinExports(node.id, this.#parts.specifiers.requireOf(node), (file) => {
        const reader = this.running()?.node;
        if (reader && isUsers(reader)) reader.inputs.files.add(file);
      })
    );
  }
}

function awaits(node: ModuleNode): boolean {
  return moduleOf(node)?.awaits === true;
}
