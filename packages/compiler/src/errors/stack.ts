import { compileFunction } from "node:vm";
import type { ModuleNode } from "../load/graph.ts";

/** A place in the body of a module that the runner compiled. Both count from 1. */
export interface Frame {
  readonly node: ModuleNode;
  readonly line: number;
  readonly column: number;
}

/** The suffix finds the module again, and keeps other tools from applying their own map of the file. */
export function scriptName({ file, index }: ModuleNode): string {
  return `${file}#menthol${index}`;
}

let lineShift: number | undefined;

/** Bun counts a line of its own, and ignores the `lineOffset` that takes ours off. */
function measureShift(): number {
  const probe = compileFunction("\nreturn new Error().stack", [], { filename: "#probe", lineOffset: -1 });
  return Number(/#probe:(\d+)/.exec(String(probe()))?.[1] ?? 1) - 1;
}

/** The frames in modules of ours, innermost first. */
export function framesOf(stack: string, nodes: readonly ModuleNode[]): Frame[] {
  return [...stack.matchAll(/#menthol(\d+):(\d+)(?::(\d+))?/g)].flatMap(([, index, line, column = 1]) => {
    const node = nodes[Number(index)];
    return node ? { node, line: Number(line) - (lineShift ??= measureShift()), column: Number(column) } : [];
  });
}

/** A mistake deep in a nested style is many calls away from the user's code. */
const STACK_DEPTH = 500;
let deepened = 0;
let usualDepth = 0;

export async function withDeepStacks<T>(task: () => Promise<T>): Promise<T> {
  if (deepened++ === 0) usualDepth = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_DEPTH;
  try {
    return await task();
  } finally {
    if (--deepened === 0) Error.stackTraceLimit = usualDepth;
  }
}
