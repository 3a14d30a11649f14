import { readFileSync } from "node:fs";
import { CompileError, type Finding } from "@menthol/compiler";
import { mistakeKey } from "@menthol/compiler/build";
import { CommandError } from "../command.ts";
import { isExpected } from "../report.ts";

export type Kind = "CSS" | "JS" | "Types" | "Maps" | "Assets";

export interface OutputFile {
  readonly kind: Kind;
  readonly content: Buffer;
}

/** All that a build has found out. Nothing is written until it is whole and free of errors. */
export class Plan {
  readonly outputs: Map<string, OutputFile> = new Map();
  /** The files that were read: a watcher watches them, and no output may replace one. */
  readonly sources: Set<string> = new Set();
  /** The files that were looked for in vain. A watcher must notice when one comes. */
  readonly missing: Set<string> = new Set();
  readonly warnings: Set<string | Finding> = new Set();
  /** The component files in the listed folders that have styles, and that nothing built. */
  readonly leftOut: string[] = [];
  /** By `mistakeKey`. */
  readonly errors: Map<string, Error> = new Map();

  add(path: string, kind: Kind, text: string): void {
    this.outputs.set(path, { kind, content: Buffer.from(text) });
  }

  copy(source: string, path: string): void {
    this.sources.add(source);
    if (path !== source && !this.outputs.has(path))
      this.outputs.set(path, { kind: "Assets", content: readFileSync(source) });
  }

  refuseWarnings(): void {
    for (const warning of this.warnings) {
      const error = typeof warning === "string" ? new CommandError(warning) : new CompileError(warning);
      this.errors.set(mistakeKey(error), error);
    }
    this.warnings.clear();
  }

  /** Runs one step, and records a user's mistake so that the other steps can report theirs. */
  async attempt(step: () => void | Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!isExpected(error)) throw error;
      const key = mistakeKey(error);
      if (!this.errors.has(key)) this.errors.set(key, error);
    }
  }
}
