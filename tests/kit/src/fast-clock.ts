/** A script to load ahead of a process. The compiler gives up on a wait after ten ticks of a second each. */
export const FAST_CLOCK: string =
  "const { setInterval } = globalThis; globalThis.setInterval = (tick) => setInterval(tick, 20);";
