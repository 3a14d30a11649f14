import type { Results } from "./results.ts";

/** The id of the tool that ratios are taken against. */
export const SUBJECT = "menthol";

/** The figures of one run, by metric. Less is better in all of them. */
export type Sample = Record<string, number>;

export interface Metric {
  label: string;
  unit: "seconds" | "microseconds" | "bytes";
  /** Metrics that share a name here get a table of their own. */
  table?: string;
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
  /** A tool sits out the remaining runs once its `time` adds up to this, unless `--runs` is given. */
  secondsPerTool?: number;
  /** It does not before it has had so many. A headline ratio rests on five. */
  leastRuns?: number;
  /** It is run only on this major version of Node. */
  node?: number;
  /** By tool id. */
  contenders: Record<string, Contender>;
}

/** The median of a metric, or `NaN` where there is none. */
export type Median = (scenario: string, tool: string, metric: string) => number;

export type Target = { label: string; ratio: (median: Median) => number } & (
  { atMost: number } | { atLeast: number }
);

/** The figures that answer one question of the manual. */
export interface Summary {
  scenarios: readonly string[];
  metrics: readonly string[];
  /** By default, all that have figures. */
  tools?: readonly string[];
}

export interface Suite {
  /** Its name on the command line and in `results/`. */
  name: string;
  /** npm packages at exact versions. */
  dependencies: Record<string, string>;
  /** Labels by tool id. */
  tools: Record<string, string>;
  /** The tool that stands for the least possible cost, and so is no peer. `plain` by default. */
  floor?: string;
  metrics: Record<string, Metric>;
  sizes: readonly number[];
  timeoutSeconds: number;
  scenarios: (sizes: readonly number[]) => Scenario[];
  targets: readonly Target[];
  /** By the name of their markers in `docs/performance.md`. */
  summaries?: Record<string, Summary>;
  /** Images to write into `docs/`, by file name. */
  figures?: (results: Results) => Record<string, string>;
}

export const floorOf = (suite: Suite): string => suite.floor ?? "plain";
