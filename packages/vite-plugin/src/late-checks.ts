import { setImmediate as nextTurn } from "node:timers/promises";
import type { Finding } from "@menthol/compiler";
import type { Build } from "@menthol/compiler/build";

/** A page asks for its modules in waves. This long without one, it has them all. */
const QUIET_MS = 300;

/** Holds CSS against the grammar once the dev server has served it, so that no start or save waits for that. */
export class LateChecks {
  readonly #build: Build;
  readonly #warn: (warning: Finding) => void;
  readonly #files = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(build: Build, warn: (warning: Finding) => void) {
    this.#build = build;
    this.#warn = warn;
  }

  add(file: string): void {
    this.#files.add(file);
    this.postpone();
  }

  postpone(): void {
    if (this.#files.size === 0) return;
    clearTimeout(this.#timer);
    const timer = (this.#timer = setTimeout(() => void this.#run(timer), QUIET_MS).unref());
  }

  /** Gives way as soon as it is postponed. */
  async #run(timer: NodeJS.Timeout): Promise<void> {
    for (const file of this.#files) {
      if (this.#timer !== timer) return;
      this.#files.delete(file);
      // A fault in a check must not take the server down.
      (await this.#build.check(file).catch((error: unknown) => (console.error(error), []))).forEach(
        this.#warn,
      );
      await nextTurn();
    }
  }
}
