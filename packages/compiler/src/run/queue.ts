interface Job {
  /** Gives a promise only if it has to wait. */
  run(): Promise<unknown> | undefined;
  finish(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** More would keep the styles of a whole batch alive for no further gain. */
const BATCH_SIZE = 128;

/**
 * Modules that are ready at the same time are run together, and then finished together. Each of these stages
 * is much code, and taking them in turns for each module would keep none of it in the processor's caches.
 */
export class RunQueue {
  readonly #jobs: Job[] = [];

  /** Gives what `finish` makes of the module, once `run` has nothing more to wait for. */
  add<T>(run: Job["run"], finish: () => T): Promise<Awaited<T>> {
    return new Promise((resolve, reject) => {
      if (this.#jobs.push({ run, finish, resolve, reject }) === 1) setImmediate(() => this.#drain());
    });
  }

  #drain(): void {
    const jobs = this.#jobs.splice(0);
    while (jobs.length > 0) {
      const ready = jobs.splice(0, BATCH_SIZE).filter((job) =>
        attempt(job, () => {
          const waiting = job.run();
          waiting?.then(() => job.resolve(this.add(job.run, job.finish)), job.reject);
          return !waiting;
        }),
      );
      for (const job of ready) attempt(job, () => job.resolve(job.finish()));
    }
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
