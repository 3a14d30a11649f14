import { types } from "node:util";
import { moduleOf } from "../link/exports.ts";
import type { Import } from "../load/es-module.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { Bindings } from "./bindings.ts";
import { isPlainObject, type Run } from "./run.ts";

/** Notes all that the module could have read from others, for `isCurrent`. What it only passes on, it has not read. */
export function recordReads(run: Run, bindings: Bindings): void {
  const module = moduleOf(run.node);
  if (!module) return;
  for (const entry of module.imports.values()) {
    if (!run.dependencies[entry.request]!.isLibrary)
      run.reads.set(entry, currentValue(run.node, entry, bindings));
  }
  module.requests.forEach(({ hasNames }, index) => {
    const node = run.dependencies[index]!;
    if (!hasNames && !node.isStyleFile && node.resolved!.source.kind === "script")
      run.effects.set(node, node.run);
  });
}

/**
 * Whether running the module again would give the same result. Its dependencies have had their turn.
 * `equals` keeps the old objects that have proved equal to new ones, since all importers of a theme ask the same.
 */
export function isCurrent(run: Run, bindings: Bindings, equals: Map<unknown, unknown>): boolean {
  const { source, dependencies, lookups } = run.node.resolved!;
  if (!run.isFinished || run.isDiscarded || run.source !== source) return false;
  if (dependencies.some((node, index) => node !== run.dependencies[index])) return false;
  if (lookups.size !== run.lookups.size || [...lookups].some(([key, id]) => run.lookups.get(key) !== id))
    return false;
  for (const [node, then] of [...run.effects, ...run.lateDependencies]) {
    if (!node.evaluation?.hasRun || node.run !== then) return false;
  }
  return [...run.reads].every(([entry, before]) => {
    const value = currentValue(run.node, entry, bindings);
    run.reads.set(entry, value);
    if (equals.has(before) && equals.get(before) === value) return true;
    const isSame = sameData(before, value, new Map());
    if (isSame) equals.set(before, value);
    return isSame;
  });
}

/** A variable that may change, or that a cycle has not reached, gives a new symbol, which equals nothing. */
function currentValue(node: ModuleNode, entry: Import, bindings: Bindings): unknown {
  return bindings.isFixed(node, entry) ? bindings.imported(node, entry) : Symbol();
}

/** Plain data is compared by content and order. A function or a namespace may hide anything, so it equals only itself. */
function sameData(a: unknown, b: unknown, compared: Map<unknown, unknown>): boolean {
  if (Object.is(a, b)) return true;
  if (types.isProxy(a) || types.isProxy(b)) return false;
  const comparable = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!comparable) return false;
  if (compared.has(a)) return compared.get(a) === b;
  compared.set(a, b);
  const [keys, otherKeys] = [Reflect.ownKeys(a as object), Reflect.ownKeys(b as object)];
  return (
    keys.length === otherKeys.length &&
    keys.every((key, index) => {
      const [one, other] = [a, b].map((owner) => Object.getOwnPropertyDescriptor(owner, key));
      return (
        key === otherKeys[index] && one!.get === other!.get && sameData(one!.value, other!.value, compared)
      );
    })
  );
}
