import type { Naming } from "../compiler.ts";

/** The command line of `menthol build`. Paths are absolute, with their links followed. */
export interface Settings {
  readonly cwd: string;
  readonly operands: readonly string[];
  readonly outDir: string | undefined;
  readonly cssFile: string | undefined;
  readonly identifiers: Naming;
  readonly minify: boolean;
  /** Browsers and their versions, as Browserslist names them. */
  readonly browsers: string[] | undefined;
  readonly sourcemap: boolean;
  readonly declarations: boolean;
  /** Whether a warning stops the build. */
  readonly strict: boolean;
}
