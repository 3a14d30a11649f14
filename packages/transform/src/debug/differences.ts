import { labelOf, linesOf, plain } from "./dump.ts";
import type { Snapshot } from "./snapshot.ts";

export interface Difference {
  readonly mark: " " | "-" | "+";
  readonly text: string;
}

/** The lines that turn `before` into `after`. Order counts, as it does in CSS: a moved key goes and comes. */
export function differences(before: Snapshot, after: Snapshot, label = "", end = ""): Difference[] {
  const marked = (mark: Difference["mark"], lines: string[]): Difference[] =>
    lines.map((text) => ({ mark, text }));
  const [old, fresh] = [linesOf(before, plain, label, end), linesOf(after, plain, label, end)];
  if (old.join("\n") === fresh.join("\n")) {
    return marked(" ", old.length > 1 ? [`${old[0]} … ${old.at(-1)}`] : old);
  }
  if ("text" in before || "text" in after || before.open !== after.open) {
    return [...marked("-", old), ...marked("+", fresh)];
  }

  const oldKeys = [...before.entries.keys()];
  const freshKeys = [...after.entries.keys()];
  const inner: Difference[][] = [];
  let [oldIndex, freshIndex] = [0, 0];
  for (const kept of [...keysInOrder(oldKeys, freshKeys), undefined]) {
    for (let key; (key = oldKeys[oldIndex++]) !== kept;) {
      inner.push(marked("-", linesOf(before.entries.get(key!)!, plain, labelOf(key!), ",")));
    }
    for (let key; (key = freshKeys[freshIndex++]) !== kept;) {
      inner.push(marked("+", linesOf(after.entries.get(key!)!, plain, labelOf(key!), ",")));
    }
    if (kept !== undefined)
      inner.push(differences(before.entries.get(kept)!, after.entries.get(kept)!, labelOf(kept), ","));
  }
  return [
    { mark: " ", text: label + before.open },
    ...inner.flat().map(({ mark, text }) => ({ mark, text: `  ${text}` })),
    { mark: " ", text: before.close + end },
  ];
}

interface Chain<Key> {
  readonly key: Key;
  readonly index: number;
  readonly previous: Chain<Key> | undefined;
}

/** The most keys that both lists have in the same order: a longest increasing subsequence. */
function keysInOrder<Key>(first: readonly Key[], second: readonly Key[]): Key[] {
  const indexes = new Map(second.map((key, index) => [key, index]));
  // For each length, the chain that ends earliest.
  const chains: Chain<Key>[] = [];
  for (const key of first) {
    const index = indexes.get(key);
    if (index === undefined) continue;
    const length = chains.findLastIndex((chain) => chain.index < index) + 1;
    chains[length] = { key, index, previous: chains[length - 1] };
  }
  const keys: Key[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.previous) keys.push(chain.key);
  return keys.reverse();
}
