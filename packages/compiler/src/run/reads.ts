import type { Linked, ModuleNode } from "../load/graph.ts";
import { isPlainObject, type Run } from "./run.ts";

/** Notes all that the module could have read from others, for `isCurrent`. */
export function recordReads(run: Run): void {
  const module = run.source.kind === "script" ? run.source.module : undefined;
  if (!module) return;
  const stars = module.starExports.map((specifier) => ({ specifier, name: undefined }));
  const unread = new Set(run.dependencies.values());
  for (const { specifier, name } of [...module.imports, ...module.reexports, ...stars]) {
    const from = run.dependencies.get(specifier)!;
    unread.delete(from);
    if (!from.isLibrary) run.reads.push({ from, name, value: currentValue(from, name) });
  }
  for (const node of unread) {
    if (!node.isStyleFile && node.run?.source.kind === "script") run.effects.set(node, node.run);
  }
}

/** Whether running the module again would give the same result. Its dependencies are up to date. */
export function isCurrent(run: Run, { source, dependencies }: Linked): boolean {
  if (!run.finished || run.source !== source) return false;
  for (const [specifier, node] of dependencies) if (run.dependencies.get(specifier) !== node) return false;
  for (const [node, then] of [...run.effects, ...run.lateDependencies]) {
    if (node.suspect || node.run !== then) return false;
  }
  return run.reads.every((read) => {
    const before = read.value;
    read.value = currentValue(read.from, read.name);
    return sameData(before, read.value, new Map());
  });
}

function currentValue({ run }: ModuleNode, name: string | undefined): unknown {
  // In a cycle, a dependency may not have its values yet. A new symbol equals nothing.
  if (!run?.finished) return Symbol();
  try {
    return name === undefined ? { ...run.namespace } : run.namespace[name];
  } catch {
    return Symbol();
  }
}

/** Plain data is compared by content and order. A function may hide anything, so it equals only itself. */
function sameData(a: unknown, b: unknown, compared: Map<unknown, unknown>): boolean {
  if (Object.is(a, b)) return true;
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
