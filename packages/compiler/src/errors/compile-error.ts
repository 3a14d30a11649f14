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
 * An error or a warning about a user's module. Hosts only show it.
 *
 * @example
 * for (const { message } of compiled.warnings) console.warn(message);
 */
export interface Finding {
  readonly severity: "error" | "warning";
  /** For a warning about CSS: the name by which a comment switches it off. */
  readonly code?: string | undefined;
  readonly position: Position;
  /** The cause and the fix, then the imports that led there. */
  readonly description: string;
  /** The lines around `position`. Empty if the file could not be read. */
  readonly frame: string;
  /** The line at `position`. */
  readonly lineText: string;
  /** The whole report: the place, the description and the frame. */
  readonly message: string;
  /** A mistake in a theme shows in every file that imports it. This is the same in all those findings. */
  readonly key: string;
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
export class CompileError extends Error implements Finding {
  override readonly name = "CompileError";
  readonly severity = "error";
  readonly position: Position;
  readonly description: string;
  readonly frame: string;
  readonly lineText: string;
  readonly key: string;

  constructor({ message, position, description, frame, lineText, key }: Finding) {
    super(message);
    this.position = position;
    this.description = description;
    this.frame = frame;
    this.lineText = lineText;
    this.key = key;
    this.stack = message;
  }
}

export function mistakeKey(error: unknown): string {
  return error instanceof CompileError ? error.key : String(error);
}
