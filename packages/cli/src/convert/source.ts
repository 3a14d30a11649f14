/** A stylesheet, with its text tidied, so that every spelling of it converts alike. */
export type Node = Declaration | Rule | AtRule;

interface Located {
  readonly line: number;
  /** The line that its author knows, if the CSS was compiled. */
  readonly sourceLine?: number | undefined;
  /** The comments that stand just before it, in it, or at the end of its line. */
  readonly comments: readonly string[];
  /** Those that end the block, if it is the last there. */
  readonly after?: readonly string[];
}

export interface Declaration extends Located {
  readonly type: "declaration";
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

export interface Rule extends Located {
  readonly type: "rule";
  readonly selector: string;
  readonly nodes: readonly Node[];
}

export interface AtRule extends Located {
  readonly type: "at-rule";
  /** With its `@`. */
  readonly name: string;
  readonly prelude: string;
  /** Missing in a statement. */
  readonly nodes: readonly Node[] | undefined;
}

/** Something in the stylesheet that the result lacks, or has in another way. */
export interface Note {
  readonly line: number;
  readonly message: string;
}

/** The stylesheet cannot be read. `line` and `column` count from 1. */
export class ConvertError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

export function isKeyframes(node: Node): boolean {
  return node.type === "at-rule" && node.name.endsWith("keyframes");
}

export function headOf(node: Node): string {
  if (node.type === "declaration")
    return `${node.property}: ${node.value}${node.important ? " !important" : ""}`;
  return node.type === "rule" ? node.selector : `${node.name} ${node.prelude}`.trimEnd();
}
