import type { Results } from "./results.ts";

/** The figures of one run, by metric. Less is better in all of them. */
export type Sample = Record<string, number>;

export interface Metric {
  label: string;
  unit: "seconds" | "microseconds" | "bytes";
}

/** Where one tool does one scenario. */
export interface Workspace {
  /** An empty folder inside `app`, removed after the scenario. */
  dir: string;
  /** Holds the `node_modules` with Menthol's packed packages and the suite's `dependencies`. */
  app: string;
  timeoutSeconds: number;
}

/** Measures once, and throws if the tool did not really do the work. */
export type Run = () => Promise<Sample>;

/** Does the untimed preparation for a tool's runs. */
export type Contender = (workspace: Workspace) => Run | Promise<Run>;

export interface Scenario {
  id: string;
  title: string;
  /** Set on the scenarios that differ in nothing but one of the suite's `sizes`. */
  size?: number;
  runs: number;
  /** By tool id. Ratios are taken against the tool `menthol`. */
  contenders: Record<string, Contender>;
}

/** The median of a metric, or `NaN` where there is none. */
export type Median = (scenario: string, tool: string, metric: string) => number;

export type Target = { label: string; ratio: (median: Median) => number } & (
  { atMost: number } | { atLeast: number }
);

export interface Suite {
  /** Its name on the command line, in `results/` and in the markers of `docs/performance.md`. */
  name: string;
  /** npm packages at exact versions. */
  dependencies: Record<string, string>;
  /** Labels by tool id. */
  tools: Record<string, string>;
  metrics: Record<string, Metric>;
  sizes: readonly number[];
  timeoutSeconds: number;
  scenarios: (sizes: readonly number[]) => Scenario[];
  targets: readonly Target[];
  /** Further files to write into `docs/`, by name. */
  figures?: (results: Results) => Record<string, string>;
}
