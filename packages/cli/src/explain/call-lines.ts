import { dialectOf, Lines } from "@menthol/compiler/module-text";
import { parseSync } from "rolldown/utils";
import { walk } from "../syntax-tree.ts";

interface Point {
  readonly line: number;
  readonly column: number;
}

/** The compiler knows one point in each call. This finds the first and last line of the call around it. */
export function callLines(file: string, text: string): (point: Point) => [first: number, last: number] {
  const lines = new Lines(text);
  const lineOf = (offset: number): number => lines.pointAt(offset).line + 1;
  const calls: { start: number; end: number }[] = [];
  walk(parseSync(file, text, { lang: dialectOf(file) }).program, (node) => {
    if (node.type === "CallExpression" || node.type === "TaggedTemplateExpression") calls.push(node);
  });
  return ({ line, column }) => {
    const offset = lines.offsetOf({ line: line - 1, column: column - 1 });
    const call = calls.findLast(({ start, end }) => start <= offset && offset < end);
    return call ? [lineOf(call.start), lineOf(call.end)] : [line, line];
  };
}
