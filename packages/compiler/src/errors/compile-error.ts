/**
 * A place in a file. Lines and columns count from 1.
 *
 * @example
 * const position: Position = { file: "/app/card.css.ts", line: 14, column: 22 };
 */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/**
 * A mistake in a user's module. Its `message` is the whole report, and its `stack` adds nothing.
 *
 * @example
 * try {
 *   await compiler.compile(id);
 * } catch (error) {
 *   if (error instanceof CompileError) console.error(error.message);
 * }
 */
export class CompileError extends Error {
  override readonly name = "CompileError";
  readonly position: Position;
  /** The cause and the fix, then the imports that led there: `message` without the place and the frame. */
  readonly description: string;
  /** The lines around `position`. Empty if the file could not be read. */
  readonly frame: string;

  /** `label` is the file's path as the user knows it. */
  constructor(position: Position, label: string, description: string, frame: string) {
    super(`${label}:${position.line}:${position.column}  ${description}${frame && `\n\n${frame}`}`);
    this.position = position;
    this.description = description;
    this.frame = frame;
    this.stack = this.message;
  }
}

/** A mistake in a theme fails every file that imports it. This is the same for all those errors. */
export function mistakeKey(error: unknown): string {
  return error instanceof CompileError ? JSON.stringify(error.position) : String(error);
}
