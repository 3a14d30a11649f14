import type { Failure } from "../load/failure.ts";
import type { Import } from "../load/es-module.ts";
import type { ModuleNode, Resolved } from "../load/graph.ts";
import type { Body } from "../load/script.ts";
import type { Styles } from "./collector.ts";
import type { Evaluation } from "./evaluation.ts";
import type { ForeignExports } from "../link/foreign-exports.ts";

export type Namespace = Record<string, unknown>;

export type Export = readonly [name: string, value: unknown];

/** One evaluation of a module. */
export interface Run extends Resolved {
  readonly node: ModuleNode;
  readonly styles: Styles;
  /** Runs the body. Only a module with a top-level `await` gives a promise. */
  start?: (() => unknown) | undefined;
  /** The evaluation that started it. */
  evaluation?: Evaluation | undefined;
  /** For a script: the code that its stack frames are in. */
  body?: Body;
  /** For an ES module: gives the value of an exported variable. */
  read?: (local: string) => unknown;
  /** For all other modules. `foreign` is there from the time that one is first imported. */
  commonJs?: { exports: unknown };
  foreign?: ForeignExports;
  /** The modules that it loaded with `require()` or `import()`, and their runs then. */
  readonly lateDependencies: Map<ModuleNode, Run>;
  /** The `import()`s that it has begun and that are not over, with the module of each once that is known. */
  readonly importing: Map<Promise<unknown>, ModuleNode | undefined>;
  /** The value that each import had. */
  readonly reads: Map<Import, unknown>;
  /** Imported for their effects alone, with their runs then. */
  readonly effects: Map<ModuleNode, Run | undefined>;
  readonly warnings: Failure[];
  /** Set if it got the app's view of a doubtful case: the warning to give if only the other view works. */
  doubt?: Failure;
  isFinished: boolean;
  isDiscarded: boolean;
}

export function createRun(node: ModuleNode, styles: Styles): Run {
  const { source, dependencies, lookups } = node.resolved!;
  return {
    node,
    source,
    dependencies,
    lookups,
    styles,
    start: undefined,
    evaluation: undefined,
    body: undefined,
    read: undefined,
    commonJs: undefined,
    foreign: undefined,
    doubt: undefined,
    lateDependencies: new Map(),
    importing: new Map(),
    reads: new Map(),
    effects: new Map(),
    warnings: [],
    isFinished: false,
    isDiscarded: false,
  };
}

/** A module and all that it has run, short of the styling libraries. */
export function ranUnder(entry: ModuleNode): Set<ModuleNode> {
  const nodes = new Set([entry]);
  const add = (other: ModuleNode): unknown => other.isLibrary || nodes.add(other);
  for (const { run } of nodes) {
    run?.dependencies.forEach(add);
    run?.lateDependencies.forEach((_, other) => add(other));
  }
  return nodes;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}
