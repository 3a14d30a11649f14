import { withDeepStacks } from "../errors/stack.ts";
import type { ModuleNode } from "../load/graph.ts";
import { precompile } from "./instantiate.ts";
import type { Runner } from "./runner.ts";

interface Job {
  readonly node: ModuleNode;
  finish(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** More would keep the styles of a whole batch alive for no further gain. */
const BATCH_SIZE = 128;

/**
 * Styles go to whichever module is running, so modules run one at a time, even those that `await`.
 * Those that are waiting are compiled together, run together and finished together. Each of these stages
 * is much code, and taking them in turns for each module would keep none of it in the processor's caches.
 */
export class RunQueue {
  readonly #runner: Runner;
  readonly #jobs: Job[] = [];
  #isDraining = false;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  /** Brings a module up to date, and gives what `finish` then makes of it. */
  add<T>(node: ModuleNode, finish: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#jobs.push({ node, finish, resolve, reject });
      if (this.#isDraining) return;
      this.#isDraining = true;
      void withDeepStacks(() => this.#drain());
    });
  }

  async #drain(): Promise<void> {
    while (this.#jobs.length > 0) {
      const evaluated: Job[] = [];
      const batch = this.#jobs.splice(0, BATCH_SIZE);
      for (const { node } of batch) precompile(node);
      for (const job of batch) {
        try {
          await this.#runner.evaluate(job.node);
          evaluated.push(job);
        } catch (error) {
          job.reject(error);
        }
      }
      for (const job of evaluated) {
        try {
          job.resolve(await job.finish());
        } catch (error) {
          job.reject(error);
        }
      }
    }
    this.#isDraining = false;
  }
}
