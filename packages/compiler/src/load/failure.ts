import type { ModuleNode } from "./graph.ts";

/** Something wrong with a module, on its way to becoming an error or a warning with a position. */
export class Failure extends Error {
  readonly node: ModuleNode;
  /** Where in the module's JavaScript, for a mistake that has no stack trace. */
  readonly offset: number | undefined;

  constructor(cause: unknown, node: ModuleNode, offset?: number) {
    super(cause instanceof Error ? cause.message : "A module threw.", { cause });
    this.node = node;
    this.offset = offset;
  }

  static from(error: unknown, node: ModuleNode): Failure {
    return error instanceof Failure ? error : new Failure(error, node);
  }

  static at(node: ModuleNode, offset: number | undefined, message: string): Failure {
    return new Failure(new Error(message), node, offset);
  }
}
