import type { Suite } from "./harness/suite.ts";

/** Each suite is the default export of its file. */
export const suites: readonly Suite[] = [
  // One line for each suite, in the order of docs/performance.md.
  (await import("./build.ts")).default,
  (await import("./components.ts")).default,
  (await import("./atomic.ts")).default,
  (await import("./transform.ts")).default,
  (await import("./dev-server.ts")).default,
  (await import("./types.ts")).default,
  (await import("./bundlers.ts")).default,
  (await import("./next.ts")).default,
  (await import("./limits.ts")).default,
];
