import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Metric } from "./suite.ts";

export class TimeoutError extends Error {
  constructor(seconds: number) {
    super(`over ${seconds} s`);
  }
}

export type ProcessSample = { time: number; cpu: number; memory: number };

export const processMetrics: Record<keyof ProcessSample, Metric> = {
  time: { label: "Time", unit: "seconds" },
  cpu: { label: "CPU time", unit: "seconds" },
  memory: { label: "Peak memory", unit: "bytes" },
};

export interface NodeOptions {
  /** The working directory. */
  dir: string;
  timeoutSeconds: number;
}

// Workers and forks inherit `--import`. A worker's usage is already part of its process's.
// On Linux, `maxRSS` starts from the size of the process that spawned this one, and `VmHWM` does not.
const probe = `
  import { appendFileSync, readFileSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  const file = process.env.BENCH_USAGE_FILE;
  if (isMainThread && file) process.on("exit", () => {
    const usage = process.resourceUsage();
    if (process.platform === "linux") usage.maxRSS = Number(/VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
    appendFileSync(file, JSON.stringify(usage) + "\\n");
  });
`;

/** Times `node ...args` from spawn to exit. Rejects if it fails, and with a `TimeoutError` if it overruns. */
export async function measureNode(args: readonly string[], options: NodeOptions): Promise<ProcessSample> {
  const folder = mkdtempSync(join(tmpdir(), "menthol-usage-"));
  const file = join(folder, "usage");
  try {
    const start = performance.now();
    await runNode(["--import", `data:text/javascript,${encodeURIComponent(probe)}`, ...args], options, {
      BENCH_USAGE_FILE: file,
    });
    const sample = { time: (performance.now() - start) / 1000, cpu: 0, memory: 0 };
    for (const line of readFileSync(file, "utf8").trim().split("\n")) {
      const usage = JSON.parse(line) as NodeJS.ResourceUsage;
      sample.cpu += (usage.userCPUTime + usage.systemCPUTime) / 1e6;
      sample.memory += usage.maxRSS * 1024;
    }
    return sample;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `node ...args` and gives its standard output. Rejects as `measureNode` does. */
export function runNode(
  args: readonly string[],
  { dir, timeoutSeconds }: NodeOptions,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, {
      cwd: dir,
      // pnpm's NODE_PATH leads into the workspace, which a user's project cannot see.
      env: { ...process.env, NODE_PATH: undefined, NODE_ENV: undefined, NO_COLOR: "1", ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    let [stdout, stderr] = ["", ""];
    child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr += text));

    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      child.kill("SIGKILL");
      // A grandchild may hold the pipes open, which would hold back "close".
      child.stdout.destroy();
      child.stderr.destroy();
    }, timeoutSeconds * 1000);

    child.on("error", reject).on("close", (code, signal) => {
      clearTimeout(timer);
      if (timedOut) reject(new TimeoutError(timeoutSeconds));
      else if (code === 0) resolve(stdout);
      else
        reject(
          new Error(
            `exited with ${signal ?? `code ${code}`}\n${stdout.slice(-2000)}${stderr.slice(0, 2000)}`,
          ),
        );
    });
  });
}
