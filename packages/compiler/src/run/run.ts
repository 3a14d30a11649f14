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

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}
