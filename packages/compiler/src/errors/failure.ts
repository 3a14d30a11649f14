import type { ModuleNode } from "../load/graph.ts";

/** Something thrown while a module was loaded or run, on its way to becoming a `CompileError`. */
export class Failure extends Error {
  readonly node: ModuleNode;
  /** Where in the module's JavaScript, for a mistake that has no stack trace. */
  readonly offset: number | undefined;

  constructor(cause: unknown, node: ModuleNode, offset?: number) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
    this.node = node;
    this.offset = offset;
  }

  static from(error: unknown, node: ModuleNode): Failure {
    return error instanceof Failure ? error : new Failure(error, node);
  }
}
