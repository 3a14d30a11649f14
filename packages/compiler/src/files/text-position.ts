/** Both count from 0. */
export interface Point {
  readonly line: number;
  readonly column: number;
}

/** What ends a line of JavaScript. */
export const LINE_BREAK: RegExp = /\r\n?|[\n\u2028\u2029]/g;
const WIDEST_LINE = 120;

/** Converts between offsets and points. */
export class Lines {
  readonly #starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(LINE_BREAK)) this.#starts.push(match.index + match[0].length);
  }

  offsetOf({ line, column }: Point): number {
    return (this.#starts[line] ?? this.#starts.at(-1)!) + column;
  }

  pointAt(offset: number): Point {
    const line = this.#starts.findLastIndex((start) => start <= offset);
    return { line, column: offset - this.#starts[line]! };
  }
}

export function codeFrame(text: string, { line, column }: Point): string {
  const lines = text.trimEnd().split(LINE_BREAK);
  const [first, last] = [Math.max(0, line - 2), Math.max(line, Math.min(lines.length - 1, line + 1))];
  const width = String(last + 1).length;
  // A minified line is shown around the column only.
  const left = column < WIDEST_LINE ? 0 : column - WIDEST_LINE / 2;
  const frame: string[] = [];
  for (let index = first; index <= last; index++) {
    const shown = (lines[index] ?? "").slice(left, left + WIDEST_LINE);
    frame.push(`${index === line ? ">" : " "} ${String(index + 1).padStart(width)} | ${shown}`.trimEnd());
    if (index !== line) continue;
    frame.push(`  ${" ".repeat(width)} | ${shown.slice(0, column - left).replace(/[^\t]/g, " ")}^`);
  }
  return frame.join("\n");
}
