import { Failure } from "./load/failure.ts";
import type { ModuleNode } from "./load/graph.ts";

interface Wait {
  readonly node: ModuleNode;
  readonly entry: ModuleNode;
  readonly subject: string;
  seconds: number;
}

const PATIENCE = 10;

/** Names a module that has been waiting for ten seconds, and fails it once nothing is left that could wake it. */
export class Watchdog {
  readonly #waits = new Set<Wait>();
  readonly #warn: (failure: Failure, entry: ModuleNode) => void;
  readonly #giveUp: (failure: Failure) => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(warn: (failure: Failure, entry: ModuleNode) => void, giveUp: (failure: Failure) => void) {
    this.#warn = warn;
    this.#giveUp = giveUp;
  }

  /** Returns the function to call when the wait is over. */
  watch(node: ModuleNode, entry: ModuleNode, subject: string): () => void {
    const wait = { node, entry, subject, seconds: 0 };
    this.#waits.add(wait);
    // Ticks are counted, and not time, so that a process that is merely busy is not taken for a stuck one.
    this.#timer ??= setInterval(this.#tick, 1000);
    return () => void this.#waits.delete(wait);
  }

  /** No request is open, so nothing that still waits is of any concern. */
  rest(): void {
    this.#waits.clear();
    this.#stopTicking();
    process.off("beforeExit", this.#onIdleProcess);
  }

  #stopTicking(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  readonly #tick = (): void => {
    const overdue = [...this.#waits].filter((wait) => ++wait.seconds === PATIENCE);
    // If a thousand modules wait for one plugin, a few of them tell as much as all.
    for (const { node, entry, subject } of overdue.slice(-3)) {
      const message = `This module has been waiting for ${subject} for ${PATIENCE} seconds.\nNo style that needs it can be built until that ends.`;
      this.#warn(Failure.at(node, undefined, message), entry);
    }
    if ([...this.#waits].some(({ seconds }) => seconds < PATIENCE)) return;
    this.#stopTicking();
    process.off("beforeExit", this.#onIdleProcess).once("beforeExit", this.#onIdleProcess);
  };

  readonly #onIdleProcess = (): void => {
    const wait = [...this.#waits].at(-1);
    if (!wait) return;
    const message = `This module waits for ${wait.subject}, which never ends.\nLook for a promise that nothing settles.`;
    this.#giveUp(Failure.at(wait.node, undefined, message));
  };
}
