// https://tc39.es/ecma262/#sec-innermoduleevaluation
import { Failure } from "../load/failure.ts";
import type { ModuleNode } from "../load/graph.ts";

/** How far a module has come. One that has failed or changed has none, and starts anew when it is next asked for. */
export interface Evaluation {
  readonly node: ModuleNode;
  /** The modules that have been entered and are not yet known to be a cycle or none. */
  readonly stack: Evaluation[];
  readonly index: number;
  /** The lowest index that it leads back to. */
  earliest: number;
  /** The member of its cycle that was entered first, once the cycle is known. That one has the `members`. */
  root?: Evaluation;
  members?: Evaluation[];
  /** Set while it awaits or waits for an import that does: its place among the modules that wait. */
  turn?: number | undefined;
  pendingImports: number;
  readonly waitingImporters: Evaluation[];
  listeners?: { resolve(): void; reject(failure: Failure): void }[];
  hasRun: boolean;
}

export interface Executor {
  awaits(node: ModuleNode): boolean;
  /** Runs the body. It gives a promise if and only if the module `awaits`. */
  execute(node: ModuleNode): Promise<unknown> | undefined;
  /** That promise has settled. This is not chained to it, since one more tick would change the order of modules. */
  settled(node: ModuleNode, failure?: Failure): void;
}

/** Runs linked modules in ECMAScript's order: each after its imports, and others while one awaits. */
export class Evaluator {
  readonly #executor: Executor;
  #turns = 0;

  constructor(executor: Executor) {
    this.#executor = executor;
  }

  /** Gives a promise only if something awaits. The modules of `waiting` wait for this call, so it does not for them. */
  evaluate(entry: ModuleNode, waiting?: ReadonlySet<Evaluation>): Promise<void> | undefined {
    const stack: Evaluation[] = [];
    let own: Evaluation;
    try {
      own = this.#enter(entry, stack, waiting);
    } catch (error) {
      for (const evaluation of stack) abandon(evaluation);
      throw error;
    }
    const { root } = own;
    if (root?.turn === undefined || waiting?.has(root)) return undefined;
    return new Promise((resolve, reject) => (root.listeners ??= []).push({ resolve, reject }));
  }

  #enter(node: ModuleNode, stack: Evaluation[], waiting: ReadonlySet<Evaluation> | undefined): Evaluation {
    if (node.evaluation) return node.evaluation;
    const index = stack.length;
    const own: Evaluation = {
      node,
      stack,
      index,
      earliest: index,
      root: undefined,
      members: undefined,
      turn: undefined,
      listeners: undefined,
      pendingImports: 0,
      waitingImporters: [],
      hasRun: false,
    };
    stack.push((node.evaluation = own));

    for (const dependency of node.resolved!.dependencies) {
      const entered = this.#enter(dependency, stack, waiting);
      // A module of another stack is one whose `require()` led here.
      if (!entered.root && entered.stack !== stack) continue;
      if (!entered.root) own.earliest = Math.min(own.earliest, entered.earliest);
      const awaited = entered.root ?? entered;
      if (awaited.turn === undefined || waiting?.has(awaited)) continue;
      own.pendingImports++;
      awaited.waitingImporters.push(own);
    }
    if (own.pendingImports > 0 || this.#executor.awaits(node)) own.turn = this.#turns++;
    if (own.pendingImports === 0) this.#execute(own);

    if (own.earliest === index) {
      own.members = stack.splice(index);
      for (const member of own.members) member.root = own;
    }
    return own;
  }

  #execute(own: Evaluation): void {
    const awaiting = this.#executor.execute(own.node);
    if (!awaiting) finish(own);
    awaiting?.then(
      () => this.#resume(own),
      (error: unknown) => {
        const failure = Failure.from(error, own.node);
        if (isLive(own)) this.#executor.settled(own.node, failure);
        fail(own, failure);
      },
    );
  }

  /** A module's last `await` is over. */
  #resume(own: Evaluation): void {
    if (!isLive(own)) return;
    this.#executor.settled(own.node);
    finish(own);
    const ready: Evaluation[] = [];
    const gather = ({ waitingImporters }: Evaluation): void => {
      for (const importer of waitingImporters) {
        if (!isLive(importer) || --importer.pendingImports > 0) continue;
        ready.push(importer);
        if (!this.#executor.awaits(importer.node)) gather(importer);
      }
    };
    gather(own);
    for (const next of ready.sort((a, b) => a.turn! - b.turn!)) {
      try {
        if (isLive(next)) this.#execute(next);
      } catch (error) {
        fail(next, Failure.from(error, next.node));
      }
    }
  }
}

function isLive(evaluation: Evaluation): boolean {
  return evaluation.node.evaluation === evaluation;
}

function finish(own: Evaluation): void {
  own.hasRun = true;
  own.turn = undefined;
  own.listeners?.splice(0).forEach(({ resolve }) => resolve());
}

function abandon(evaluation: Evaluation): void {
  if (isLive(evaluation)) evaluation.node.evaluation = undefined;
}

/** A cycle fails as a whole, even its members that have run. */
function fail(own: Evaluation, failure: Failure): void {
  if (!isLive(own)) return;
  abandon(own);
  for (const { reject } of own.listeners?.splice(0) ?? []) reject(failure);
  for (const other of [...own.waitingImporters, ...(own.root?.members ?? [])]) fail(other, failure);
}
