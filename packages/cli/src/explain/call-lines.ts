import { parseSync } from "rolldown/utils";
import { LINE_BREAK } from "../source-text.ts";
import { walk } from "../syntax-tree.ts";

interface Point {
  readonly line: number;
  readonly column: number;
}

/** The compiler knows one point in each call. This finds the first and last line of the call around it. */
export function callLines(file: string, text: string): (point: Point) => [first: number, last: number] {
  const starts = [
    0,
    ...[...text.matchAll(new RegExp(LINE_BREAK, "g"))].map((end) => end.index + end[0].length),
  ];
  const lineOf = (offset: number): number => starts.findLastIndex((start) => start <= offset) + 1;
  const calls: { start: number; end: number }[] = [];
  walk(parseSync(file, text).program, (node) => {
    if (node.type === "CallExpression" || node.type === "TaggedTemplateExpression") calls.push(node);
  });
  return ({ line, column }) => {
    const offset = starts[line - 1]! + column - 1;
    const call = calls.findLast(({ start, end }) => start <= offset && offset < end);
    return call ? [lineOf(call.start), lineOf(call.end)] : [line, line];
  };
}
