import type { ModuleNode } from "../load/graph.ts";
import { precompile } from "./instantiate.ts";

interface Job {
  readonly node: ModuleNode;
  /** Gives a promise only if it has to wait. */
  run(): Promise<unknown> | undefined;
  finish(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** More would keep the styles of a whole batch alive for no further gain. */
const BATCH_SIZE = 128;

/**
 * Modules that are ready at the same time are compiled together, run together and finished together. Each of these stages
 * is much code, and taking them in turns for each module would keep none of it in the processor's caches.
 */
export class RunQueue {
  readonly #jobs: Job[] = [];

  /** Gives what `finish` makes of the module, once `run` has nothing more to wait for. */
  add<T>(node: ModuleNode, run: Job["run"], finish: () => T): Promise<Awaited<T>> {
    return new Promise((resolve, reject) => {
      if (this.#jobs.push({ node, run, finish, resolve, reject }) === 1) setImmediate(() => this.#drain());
    });
  }

  /** One batch a turn, so that the bundler works on its results meanwhile. */
  #drain(): void {
    const batch = this.#jobs.splice(0, BATCH_SIZE);
    if (this.#jobs.length > 0) setImmediate(() => this.#drain());
    for (const { node } of batch) precompile(node);
    const ready = batch.filter((job) =>
      attempt(job, () => {
        const waiting = job.run();
        waiting?.then(() => job.resolve(this.add(job.node, job.run, job.finish)), job.reject);
        return !waiting;
      }),
    );
    for (const job of ready) attempt(job, () => job.resolve(job.finish()));
  }
}

function attempt<T>(job: Job, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    job.reject(error);
    return undefined;
  }
}
