import { describe } from "../model/input.ts";
import { differences } from "./differences.ts";
import { dump } from "./dump.ts";
import { snapshot } from "./snapshot.ts";

const CODES = {
  title: [1, 22],
  note: [2, 22],
  " ": [2, 22],
  "-": [31, 39],
  "+": [32, 39],
  string: [32, 39],
  number: [33, 39],
} as const;

interface Process {
  readonly env?: Record<string, string | undefined>;
  readonly stdout?: { readonly isTTY?: boolean };
}

let calls = 0;

/**
 * Prints a value under a number and a title, and returns it, so that it can wrap any expression.
 *
 * @example
 * export const card = css(debugLog("card", { ...surface, padding: 8 }));
 */
export function debugLog<const Value>(...args: [value: Value] | [title: string, value: Value]): Value;
/**
 * Prints the differences between two values, the order of keys included, and returns the second.
 *
 * @example
 * debugLog(style, transform(style));
 */
export function debugLog<const After>(
  ...args: [before: unknown, after: After] | [title: string, before: unknown, after: After]
): After;
export function debugLog(...args: unknown[]): unknown {
  const title = args.length > 1 && typeof args[0] === "string" ? String(args.shift()) : undefined;
  const colored = hasColor();
  const paint = (tone: keyof typeof CODES, text: string): string =>
    colored ? `\x1b[${CODES[tone][0]}m${text}\x1b[${CODES[tone][1]}m` : text;

  const [first, second] = args;
  let body: string;
  if (args.length < 2) body = dump(first, paint);
  else {
    const lines = differences(snapshot(first), snapshot(second));
    const differ = lines.some(({ mark }) => mark !== " ");
    body = differ
      ? lines.map(({ mark, text }) => paint(mark, `${mark} ${text}`)).join("\n")
      : "No differences.";
  }
  const heading = title ?? (args.length < 2 ? describe(first) : "differences");
  console.log(`${paint("title", `── debugLog #${++calls}: ${heading} ──`)}\n${body}`);
  return args.at(-1);
}

/** In a browser there is no `process`, and no colour. */
function hasColor(): boolean {
  const { env = {}, stdout } = (globalThis as { process?: Process }).process ?? {};
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return stdout?.isTTY === true && env.TERM !== "dumb";
}
