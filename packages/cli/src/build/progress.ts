import { painter, type Terminal } from "../terminal.ts";

export interface Progress {
  show(step: string, done: number, total: number): void;
  clear(): void;
}

const QUIET_START = 300;
const INTERVAL = 80;
const BAR = 20;
const ERASE_LINE = "\r\x1b[2K";

/** One line that is drawn over itself, in a terminal, once a build has taken a noticeable time. */
export function createProgress(
  { stderr, env }: Terminal,
  now: () => number = () => performance.now(),
): Progress {
  const paint = painter(stderr, env);
  let next = stderr.isTTY && env.TERM !== "dumb" ? now() + QUIET_START : Infinity;
  let shown: string | undefined;
  return {
    show(step, done, total) {
      // The first part of a step may take long, so the line must not name the last one meanwhile.
      if (now() < next && (shown === undefined || shown === step)) return;
      next = now() + INTERVAL;
      shown = step;
      const text = `${step} ${done}/${total}`;
      // A line that wraps cannot be erased.
      const room = (stderr.columns || 80) - 1;
      const filled = Math.floor((BAR * done) / total);
      const bar = `${paint("cyan", "━".repeat(filled))}${paint("dim", "─".repeat(BAR - filled))} `;
      stderr.write(`${ERASE_LINE}${room > text.length + BAR ? bar : ""}${text.slice(0, room)}\r`);
    },
    clear() {
      if (shown !== undefined) stderr.write(ERASE_LINE);
      shown = undefined;
    },
  };
}
