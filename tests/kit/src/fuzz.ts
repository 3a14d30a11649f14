import { appendFileSync } from "node:fs";
import { relative } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";

function integerFrom(variable: string, fallback: number): number {
  const text = process.env[variable];
  if (!text) return fallback;
  if (!/^-?\d+$/.test(text)) throw new Error(`${variable} must be an integer, but is "${text}".`);
  return Number(text);
}

function replayCommand({ seed, counterexamplePath }: fc.RunDetails<unknown>): string {
  const { testPath = "", currentTestName = "" } = expect.getState();
  // As a pattern, a dot stands in for whatever a shell or a regular expression would read as syntax.
  const name = currentTestName.replaceAll(" > ", " ").replace(/[^\w ,:-]/g, ".");
  const file = relative(process.cwd(), testPath).replaceAll("\\", "/");
  return `npm run fuzz -- --seed=${seed} --path=${counterexamplePath} --test "${name}" ${file}`;
}

function report(details: fc.RunDetails<unknown>): void {
  if (process.env.FUZZ_TALLY) appendFileSync(process.env.FUZZ_TALLY, `${details.numRuns}\n`);
  if (!details.failed) return;
  if (details.counterexample === null) throw new Error(fc.defaultReportMessage(details));
  const input = fc.stringify(details.counterexample);
  throw new Error(`Fails for ${input}\nReplay: ${replayCommand(details)}`, { cause: details.errorInstance });
}

/**
 * Parameters for `fc.assert` that make a property test repeat exactly. `npm run fuzz` gives it fresh seeds
 * and more runs. A failure prints the shrunk input, and the command that replays it.
 *
 * @example
 * fc.assert(fc.property(fc.string(), (text) => { ... }), fuzz(500));
 */
export function fuzz(runs: number): fc.Parameters<unknown> {
  const path = process.env.FUZZ_PATH;
  return {
    seed: integerFrom("FUZZ_SEED", 1),
    ...(path ? { path, numRuns: 1, endOnFailure: true } : { numRuns: runs * integerFrom("FUZZ_SCALE", 1) }),
    plugins: [() => ({ onAllRunsComplete: report })],
  };
}
