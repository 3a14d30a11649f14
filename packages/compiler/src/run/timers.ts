/** The timers that modules have started. A component's clock must not keep a finished build from exiting. */
export class Timers {
  readonly #started = new Set<NodeJS.Timeout>();
  #isResting = false;

  /** What modules get in place of the globals. */
  readonly globals: Pick<typeof globalThis, "setTimeout" | "setInterval"> = {
    setTimeout: this.#watch(setTimeout),
    setInterval: this.#watch(setInterval),
  };

  wake(): void {
    this.#isResting = false;
  }

  rest(): void {
    this.#isResting = true;
    for (const timer of this.#started) timer.unref();
    this.#started.clear();
  }

  #watch<Start extends (...args: never[]) => NodeJS.Timeout>(start: Start): Start {
    return new Proxy(start, {
      apply: (_, __, args: never[]) => {
        const timer = start(...args);
        if (this.#isResting) timer.unref();
        else this.#started.add(timer);
        return timer;
      },
    });
  }
}
