import { styleText } from "node:util";

export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** All that a command takes from its process. Results go to `stdout`, errors and progress to `stderr`. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
}

export type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";
export type Paint = (style: Style, text: string) => string;

/** Follows https://no-color.org and https://force-color.org. */
function hasColor(output: Output, { NO_COLOR, FORCE_COLOR, TERM }: Terminal["env"]): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return output.isTTY === true && TERM !== "dumb";
}

export function painter(output: Output, env: Terminal["env"]): Paint {
  if (!hasColor(output, env)) return (_, text) => text;
  return (style, text) => styleText(style, text, { validateStream: false });
}
