import type { ClassValue, Join, WithMerge } from "../runtime/cx.ts";
import { merge } from "./merge.ts";

/** Leads from each argument to the next, so that a call that was made before builds no string. */
interface Step extends Map<string, Step> {
  merged?: string;
}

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
  const follow = (from: Step, classes: readonly ClassValue[], join: Join): Step => {
    for (const one of classes) {
      if (!one) continue;
      if (Array.isArray(one)) from = follow(from, one, join);
      else {
        const key = typeof one === "string" ? one : join([one]);
        from = from.get(key) ?? (steps++, from.set(key, new Map()).get(key)!);
      }
    }
    return from;
  };
  (globalThis as WithMerge).__menthol ??= (classes, join) => {
    if (!first || steps > MOST_STEPS) [first, steps] = [new Map(), 0];
    return (follow(first, classes, join).merged ??= merge(join(classes)));
  };
}
