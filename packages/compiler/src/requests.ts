import { setImmediate as nextTurn } from "node:timers/promises";
import { Failure } from "./load/failure.ts";
import { withDeepStacks } from "./errors/stack.ts";
import { discardRun, type ModuleGraph, type ModuleNode, reachableFrom } from "./load/graph.ts";
import type { Runner } from "./run/runner.ts";
import type { Watchdog } from "./watchdog.ts";

/** Ends a piece of work during which a file has changed. */
const OUTDATED = Symbol("outdated");

interface Parts {
  readonly graph: ModuleGraph;
  readonly runner: Runner;
  readonly watchdog: Watchdog;
}

/** The questions that hosts are waiting for. Each is tried until it has an answer that no change has overtaken. */
export class Requests {
  /** The modules that a host has asked about. */
  readonly nodes: Set<ModuleNode> = new Set();
  readonly #parts: Parts;
  /** Each ends an attempt at an open request. */
  readonly #interrupts = new Set<(reason: unknown) => void>();
  #open = 0;
  #gathering: Promise<void> | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async answer<T>(
    node: ModuleNode,
    task: () => Promise<T>,
    explain: (failure: Failure) => Promise<Error>,
  ): Promise<T> {
    const { runner, watchdog } = this.#parts;
    this.nodes.add(node);
    if (this.#open++ === 0) runner.timers.wake();
    try {
      if (!node.run) await this.#gathered();
      return await withDeepStacks(() => this.#withLeniency(task));
    } catch (error) {
      throw error instanceof Failure ? await explain(error) : error;
    } finally {
      if (--this.#open === 0) {
        watchdog.rest();
        runner.rest();
      }
    }
  }

  /** Gives a function that starts the request again if a file has changed since. */
  guard(): () => void {
    const { graph } = this.#parts;
    const { changes } = graph;
    return () => {
      if (changes !== graph.changes) throw OUTDATED;
    };
  }

  /** Modules have been forgotten. A request may be waiting for an `await` that this change has mended. */
  restart(): void {
    this.#parts.runner.failures.clear();
    this.fail(OUTDATED);
  }

  fail(reason: unknown): void {
    for (const interrupt of this.#interrupts) interrupt(reason);
  }

  /** Tries until no file changes meanwhile, since such an answer may mix old and new. */
  async #whenStill<T>(task: () => Promise<T>): Promise<T> {
    for (;;) {
      let interrupt!: (reason: unknown) => void;
      try {
        return await new Promise<T>((resolve, reject) => {
          this.#interrupts.add((interrupt = reject));
          task().then(resolve, reject);
        });
      } catch (error) {
        if (error !== OUTDATED) throw error;
      } finally {
        this.#interrupts.delete(interrupt);
      }
    }
  }

  /**
   * In two cases vanilla-extract's plugins see a module otherwise than the app does, and projects depend on it.
   * The app's view comes first. If it fails and the other works, the result has a warning.
   */
  async #withLeniency<T>(task: () => Promise<T>): Promise<T> {
    const { graph } = this.#parts;
    const { changes } = graph;
    try {
      return await this.#whenStill(task);
    } catch (error) {
      // Another request that met the same failure has just turned to the other view.
      if (changes !== graph.changes) return this.#withLeniency(task);
      const doubtful = error instanceof Failure ? [...reachableFrom(error.node)].filter(isDoubtful) : [];
      if (doubtful.length === 0) throw error;
      this.#setLeniency(doubtful, true);
      return this.#withLeniency(task).catch(() => {
        this.#setLeniency(doubtful, false);
        throw error;
      });
    }
  }

  #setLeniency(nodes: readonly ModuleNode[], isLenient: boolean): void {
    for (const node of nodes) {
      node.leniency = isLenient ? node.run!.doubt : undefined;
      node.hasTriedLeniency = true;
      discardRun(node);
    }
    this.#parts.graph.forget(nodes);
    this.restart();
  }

  /** A bundler asks for one module at a time. Waiting for the rest lets each stage take them together. */
  #gathered(): Promise<void> {
    return (this.#gathering ??= nextTurn().then(() => (this.#gathering = undefined)));
  }
}

function isDoubtful({ run, hasTriedLeniency }: ModuleNode): boolean {
  return run?.doubt !== undefined && !hasTriedLeniency;
}
