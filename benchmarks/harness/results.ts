import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { dirname } from "node:path";
import type { Median, Sample } from "./suite.ts";

export type Outcome =
  { status: "measured"; samples: Sample[] } | { status: "timed out" | "not run" | "failed"; reason: string };

export interface ScenarioResult {
  title: string;
  size?: number;
  machine: string;
  versions: Record<string, string>;
  /** By tool id. */
  outcomes: Record<string, Outcome>;
}

/** By scenario id. */
export type Results = Record<string, ScenarioResult>;

/** The major version that the tools run on. */
export const NODE: number = Number.parseInt(process.versions.node);

export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? process.arch;
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${processor}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${process.arch}, Node ${process.versions.node}`;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length === 0 ? NaN : (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export function mediansOf(results: Results, rounds: number = Infinity): Median {
  return (scenario, tool, metric) => {
    const outcome = results[scenario]?.outcomes[tool];
    return outcome?.status === "measured"
      ? median(outcome.samples.slice(0, rounds).flatMap((sample) => sample[metric] ?? []))
      : NaN;
  };
}

/** For each round: its figures in the place of medians, so that a ratio shows how it varied. */
export function roundsOf(results: Results): Median[] {
  const samplesOf = (outcome: Outcome | undefined): Sample[] =>
    outcome?.status === "measured" ? outcome.samples : [];
  const outcomes = Object.values(results).flatMap((result) => Object.values(result.outcomes));
  return Array.from(
    { length: Math.max(0, ...outcomes.map((outcome) => samplesOf(outcome).length)) },
    (_, round) => (scenario, tool, metric) =>
      samplesOf(results[scenario]?.outcomes[tool])[round]?.[metric] ?? NaN,
  );
}

/** Takes only the rounds in which all sides ran: the machine may change its speed once a slow tool sits out. */
export function inSharedRounds(results: Results, ratio: (median: Median) => number): number {
  const last = roundsOf(results).map(ratio).findLastIndex(Number.isFinite);
  return ratio(mediansOf(results, last + 1));
}

export function readResults(file: string): Results {
  if (!existsSync(file)) return {};
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Results;
  } catch (cause) {
    throw new Error(`${file} is not valid JSON. Restore it, or delete it to start afresh.`, { cause });
  }
}

/** An interrupted run leaves the old file or the new one, never a part. */
export function replaceFile(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.partial`, text);
  renameSync(`${file}.partial`, file);
}
