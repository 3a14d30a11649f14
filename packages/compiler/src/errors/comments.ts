import type { Comment } from "@menthol/transform/syntax";
import type { Lines } from "../files/text-position.ts";

/** A parser's comments, with lines that count from 1. */
export function commentsOf(
  parsed: readonly { value: string; start: number; end: number }[],
  source: string,
  lines: Lines,
): Comment[] {
  return parsed.map(({ value, start, end }) => {
    const { line, column } = lines.pointAt(start);
    const trails = source.slice(start - column, start).trim() !== "";
    return { text: value, firstLine: line + 1, lastLine: lines.pointAt(end).line + 1, trails };
  });
}
