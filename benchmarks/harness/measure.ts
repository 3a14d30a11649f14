import { TimeoutError } from "./process.ts";
import { mediansOf, type Outcome, type Results } from "./results.ts";
import type { Run, Sample, Scenario } from "./suite.ts";

/**
 * Runs every tool once in each round, so that a change in the machine's load falls on all alike.
 * Each round starts with another tool. A tool that fails or times out is not tried again.
 */
export async function interleave(
  contenders: Record<string, () => Run | Promise<Run>>,
  {
    runs: rounds,
    secondsPerTool = Infinity,
    leastRuns = 1,
  }: Pick<Scenario, "runs" | "secondsPerTool" | "leastRuns">,
  onSample: (tool: string, sample: Sample) => void = () => {},
): Promise<Record<string, Outcome>> {
  const outcomes: Record<string, Outcome> = {};
  const runs: Record<string, Run> = {};
  const tools = Object.keys(contenders);
  for (let round = 0; round < rounds; round++) {
    const first = round % tools.length;
    for (const tool of [...tools.slice(first), ...tools.slice(0, first)]) {
      const outcome = (outcomes[tool] ??= { status: "measured", samples: [] });
      if (outcome.status !== "measured") continue;
      const spent = outcome.samples.reduce((sum, { time = 0 }) => sum + time, 0);
      if (spent >= secondsPerTool && round >= leastRuns) continue;
      try {
        const sample = await (runs[tool] ??= await contenders[tool]!())();
        outcome.samples.push(sample);
        onSample(tool, sample);
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        outcomes[tool] = { status: error instanceof TimeoutError ? "timed out" : "failed", reason };
      }
    }
  }
  return outcomes;
}

/** Says why `tool` cannot be expected to finish at `size`, if its results at smaller sizes show that. */
export function predictTimeout(
  results: Results,
  tool: string,
  size: number,
  timeoutSeconds: number,
): string | undefined {
  const median = mediansOf(results);
  const smaller = Object.entries(results)
    .filter(([, result]) => result.size !== undefined && result.size < size)
    .map(([id, result]) => ({ ...result, size: result.size!, time: median(id, tool, "time") }))
    .sort((a, b) => b.size - a.size);

  const overrun = smaller.find(({ outcomes }) => outcomes[tool]?.status === "timed out");
  if (overrun) return `timed out at ${overrun.title}`;

  // A line through two sizes, since scaling one time would multiply the start-up cost too.
  const [last, previous] = smaller.filter(({ time }) => !Number.isNaN(time));
  if (!last || !previous) return undefined;
  const predicted =
    last.time + ((last.time - previous.time) / (last.size - previous.size)) * (size - last.size);
  return predicted > timeoutSeconds
    ? `its time at ${last.title} predicts over ${timeoutSeconds} s`
    : undefined;
}
