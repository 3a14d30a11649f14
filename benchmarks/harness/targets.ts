import type { Target } from "./suite.ts";

/** How many times as long `tool` takes as `other`. */
export const timeRatio =
  (scenario: string, tool: string, other: string): Target["ratio"] =>
  (median) =>
    median(scenario, tool, "time") / median(scenario, other, "time");

export const scenarioId = (bundler: string, size: number): string => `${bundler.toLowerCase()}-${size}`;

/** Under this bundler, 200 modules build at least so many times as fast as with vanilla-extract. */
export const fasterThanVanilla = (bundler: string, atLeast: number): Target => ({
  label: `${bundler}, 200 modules, time: vanilla-extract to Menthol`,
  atLeast,
  ratio: timeRatio(scenarioId(bundler, 200), "vanilla", "menthol"),
});
