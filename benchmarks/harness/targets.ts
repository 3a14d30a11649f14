import type { Target } from "./suite.ts";

/** The figure of `tool` as a multiple of that of `other`. */
export const toolRatio =
  (scenario: string, tool: string, other: string, metric = "time"): Target["ratio"] =>
  (median) =>
    median(scenario, tool, metric) / median(scenario, other, metric);

export const scenarioId = (bundler: string, size: number): string => `${bundler.toLowerCase()}-${size}`;

/** Under this bundler, 200 modules build at least so many times as fast as with vanilla-extract. */
export const fasterThanVanilla = (bundler: string, atLeast: number): Target => ({
  label: `${bundler}, 200 modules, time: vanilla-extract to Menthol`,
  atLeast,
  ratio: toolRatio(scenarioId(bundler, 200), "vanilla", "menthol"),
});
