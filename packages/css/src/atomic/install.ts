import type { ClassValue, Join, WithMerge } from "../runtime/cx.ts";
import { type Lists, mergeLists, readWords } from "./merge.ts";

/** Leads from each argument to the next, so that a call that was made before builds no string. */
interface Step extends Lists {
  next: Map<string, Step> | undefined;
  merged: string | undefined;
}

const newStep = (words: Lists["words"], before?: Step): Step => ({
  words,
  before,
  next: undefined,
  merged: undefined,
});

/** An app may make up names without end. */
const MOST_STEPS = 10_000;

/**
 * Makes `cx` merge atomic classes, in every copy of the runtime. A compiled style file that has such classes calls it,
 * so an app without them does not ship it. Call it yourself where they arrive only as text, as from a server.
 *
 * @example
 * mergeAtoms();
 */
export function mergeAtoms(): void {
  let first: Step | undefined;
  let steps = 0;
  const stepTo = (before: Step, key: string): Step => {
    let step = (before.next ??= new Map()).get(key);
    if (!step) {
      steps++;
      // Each list is read once, whatever comes before it.
      const words = before === first ? readWords(key) : stepTo(first!, key).words;
      before.next.set(key, (step = newStep(words, before)));
    }
    return step;
  };
  const follow = (from: Step, classes: readonly ClassValue[], join: Join): Step => {
    for (const one of classes) {
      if (!one) continue;
      from = Array.isArray(one)
        ? follow(from, one, join)
        : stepTo(from, typeof one === "string" ? one : join([one]));
    }
    return from;
  };
  (globalThis as WithMerge).__menthol ??= (classes, join) => {
    if (!first || steps > MOST_STEPS) [first, steps] = [newStep([]), 0];
    const last = follow(first, classes, join);
    return (last.merged ??= mergeLists(last));
  };
}
