import type { Linked, ModuleNode } from "../load/graph.ts";
import type { Styles } from "./collector.ts";

export type Namespace = Record<string, unknown>;

/** A value that a module imported. `name` is undefined for a copy of the whole namespace. */
export interface Read {
  readonly from: ModuleNode;
  readonly name: string | undefined;
  value: unknown;
}

/** One evaluation of a module. */
export interface Run extends Linked {
  namespace: Namespace;
  /** For all but ES modules: what `require` gives. */
  commonJs?: { exports: unknown };
  readonly styles: Styles;
  /** The modules that it loaded with `require()` or `import()`, and their runs then. */
  readonly lateDependencies: Map<ModuleNode, Run>;
  readonly reads: Read[];
  /** Imported for their effects alone, with their runs then. */
  readonly effects: Map<ModuleNode, Run>;
  /** Its exports may change after it has run. */
  mutable: boolean;
  finished: boolean;
}

export function createRun({ source, dependencies }: Linked, styles: Styles): Run {
  return {
    source,
    dependencies,
    namespace: Object.create(null) as Namespace,
    styles,
    lateDependencies: new Map(),
    reads: [],
    effects: new Map(),
    mutable: false,
    finished: false,
  };
}

/** The namespace that `import` gives for a CommonJS module's exports, or for JSON. */
export function toNamespace(exports: unknown): Namespace {
  if (Object(exports) !== exports) return { default: exports };
  const named = { ...(exports as Namespace) };
  return (exports as Namespace).__esModule && "default" in named ? named : { ...named, default: exports };
}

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

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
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
