import type { Target } from "./suite.ts";

/** How many times as long `tool` takes as `other`. */
export const timeRatio =
  (scenario: string, tool: string, other: string): Target["ratio"] =>
  (median) =>
    median(scenario, tool, "time") / median(scenario, other, "time");
