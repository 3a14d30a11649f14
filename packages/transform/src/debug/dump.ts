import { type Snapshot, snapshot, type Tone } from "./snapshot.ts";

export type Paint = (tone: Tone, text: string) => string;

export const plain: Paint = (_, text) => text;

const WIDTH = 72;

/** A value as JavaScript would spell it. */
export function dump(value: unknown, paint: Paint = plain): string {
  return linesOf(snapshot(value), paint).join("\n");
}

export function labelOf(key: string | number): string {
  return typeof key === "string" ? key : "";
}

/** What holds only a few leaves stays on one line. */
export function linesOf(node: Snapshot, paint: Paint, label = "", end = ""): string[] {
  if ("text" in node) return [label + paint(node.tone, node.text) + end];
  const { open, close } = node;
  const entries = [...node.entries];
  if (entries.every(([, child]) => "text" in child)) {
    const gap = close === "}" && entries.length > 0 ? " " : "";
    const inline = (how: Paint): string =>
      label +
      open +
      gap +
      entries.flatMap(([key, child]) => linesOf(child, how, labelOf(key))).join(", ") +
      gap +
      close +
      end;
    if (entries.length === 0 || inline(plain).length <= WIDTH) return [inline(paint)];
  }
  const inner = entries.flatMap(([key, child]) => linesOf(child, paint, labelOf(key), ","));
  return [label + open, ...inner.map((line) => `  ${line}`), close + end];
}
