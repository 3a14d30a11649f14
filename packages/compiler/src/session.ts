import { isAbsolute } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Failure } from "./errors/failure.ts";
import { report, type Surroundings } from "./errors/report.ts";
import type { CompilerOptions } from "./host.ts";
import { ModuleGraph, type ModuleNode, reachableFrom } from "./load/graph.ts";
import { Syntax } from "./load/syntax.ts";
import { usesStyling } from "./load/uses-styling.ts";
import { ModuleOutput } from "./output/module-output.ts";
import type { Call, CompiledModule, Compiler, Stylesheet } from "./results.ts";
import { Collector } from "./run/collector.ts";
import { RunQueue } from "./run/queue.ts";
import { Runner } from "./run/runner.ts";

/** The compiler itself, which `createCompiler` makes on first use. */
export class Session implements Compiler {
  readonly #options: CompilerOptions;
  readonly #graph: ModuleGraph;
  readonly #runner: Runner;
  readonly #output: ModuleOutput;
  readonly #surroundings: Surroundings;
  /** The modules that a host has asked about. */
  readonly #requested = new Set<ModuleNode>();
  readonly #queue: RunQueue;
  #gathering: Promise<void> | undefined;
  #invalidations = 0;
  #tracing: Session | undefined;

  constructor(options: CompilerOptions) {
    const syntax = new Syntax(options.define ?? {});
    const collector = new Collector(options);
    this.#options = options;
    this.#graph = new ModuleGraph(options, syntax);
    this.#runner = new Runner(this.#graph, collector, options);
    this.#queue = new RunQueue(this.#runner);
    this.#surroundings = { root: options.root, nodes: this.#graph.nodes, syntax };
    this.#output = new ModuleOutput(this.#graph, collector, this.#surroundings);
  }

  compile(id: string): Promise<CompiledModule | undefined> {
    return this.#answer(id, async (node) =>
      (await usesStyling(node, this.#graph))
        ? this.#queue.add(node, () => this.#output.module(node))
        : undefined,
    );
  }

  stylesheet(id: string): Promise<Stylesheet> {
    return this.#answer(id, (node) => this.#queue.add(node, () => this.#output.stylesheet(node)));
  }

  explain(id: string): Promise<Call[]> {
    return this.#answer(id, (node) => this.#queue.add(node, () => this.#output.calls(node)));
  }

  watchFiles(id: string): string[] {
    const node = this.#graph.find(id);
    const files = [...(node ? reachableFrom(node) : [])].flatMap(({ file, watchFiles }) => [
      file,
      ...watchFiles,
    ]);
    return [...new Set(files)].filter((file) => isAbsolute(file));
  }

  invalidate(file: string, change: "update" | "create" | "delete" = "update"): string[] {
    const affected = this.#graph.invalidate(file, change !== "update");
    if (affected.size > 0) this.#invalidations++;
    this.#runner.failures.clear();
    this.#tracing = undefined;
    return [...affected].filter((node) => this.#requested.has(node)).map(({ id }) => id);
  }

  async #answer<T>(id: string, task: (node: ModuleNode) => Promise<T>): Promise<T> {
    const node = this.#graph.node(id);
    this.#requested.add(node);
    if (!node.run) await this.#gathered();
    for (;;) {
      // An answer that was worked out while a file changed may mix old and new.
      const before = this.#invalidations;
      try {
        const result = await task(node);
        if (before === this.#invalidations) return result;
      } catch (error) {
        if (before !== this.#invalidations) continue;
        if (!(error instanceof Failure)) throw error;
        await this.#traceCall(error, node);
        throw report(error, node, this.#surroundings);
      }
    }
  }

  /** The emitter only knows which block is wrong. Running again with tracing tells which call made it. */
  async #traceCall({ cause }: Failure, node: ModuleNode): Promise<void> {
    if (this.#options.sourcemap || !(cause instanceof Error && "block" in cause)) return;
    this.#tracing ??= new Session({ ...this.#options, sourcemap: true });
    await this.#tracing.compile(node.id);
  }

  /** A bundler asks for one module at a time. Waiting for the rest lets each stage take them together. */
  #gathered(): Promise<void> {
    return (this.#gathering ??= nextTurn().then(() => (this.#gathering = undefined)));
  }
}
