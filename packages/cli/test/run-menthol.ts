import { Readable } from "node:stream";
import { run } from "../src/run.ts";
import type { Terminal } from "../src/terminal.ts";

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

interface Settings {
  readonly cwd?: string;
  readonly env?: Terminal["env"];
  readonly stdin?: string | Uint8Array;
  readonly isTTY?: boolean;
}

/** Runs a command line in this process. A string is split at its spaces. */
export async function runMenthol(
  line: string | readonly string[],
  settings: Settings = {},
): Promise<Outcome> {
  const { cwd = process.cwd(), env = {}, stdin = "", isTTY = false } = settings;
  const outcome = { code: 0, stdout: "", stderr: "" };
  const terminal: Terminal = {
    cwd,
    env,
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: { isTTY, write: (text) => (outcome.stdout += text) },
    stderr: { isTTY, write: (text) => (outcome.stderr += text) },
  };
  outcome.code = await run(
    typeof line === "string" ? line.split(" ").filter(Boolean) : line,
    terminal,
    "1.2.3",
  );
  return outcome;
}
