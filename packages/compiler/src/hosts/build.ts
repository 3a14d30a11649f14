import { createCompiler } from "../compiler.ts";
import { type Finding, mistakeKey } from "../errors/compile-error.ts";
import { toPosix } from "../files/paths.ts";
import type { CompilerOptions, Inputs } from "../host.ts";
import type { CompiledModule, Compiler } from "../results.ts";

/** What became of one style module. */
export interface Outcome<T> {
  /** Undefined for a failure, and for a module that uses no styling library. */
  readonly result?: T;
  readonly error?: Error;
  /** Another module has met the same mistake, so this one is to be `FAILED_MODULE`, in silence. */
  readonly isRepeat?: boolean;
  /** Those that nobody has been told yet. */
  readonly warnings: readonly Finding[];
  /** All that the outcome depends on. Few builds ask, so it is worked out on demand. */
  inputs(): Inputs & { readonly isVolatile: boolean };
}

/**
 * The life cycle that all hosts share. A watcher makes one for each build, because a module may keep state,
 * such as a counter. A dev server keeps one, and tells it of changes.
 */
export class Build {
  readonly compiler: Compiler;
  readonly #errors = new Set<string>();
  readonly #warnings = new Map<string, Finding>();

  constructor(options: CompilerOptions) {
    this.compiler = createCompiler(options);
  }

  /** Compiles a style file. `link` puts it in the bundler's terms, and adds any further files that it reads. */
  async module<T>(
    file: string,
    link: (compiled: CompiledModule, inputs: Inputs) => T | Promise<T>,
  ): Promise<Outcome<T>> {
    const more: Inputs = { files: new Set([toPosix(file)]), missing: new Set() };
    const inputs = (): ReturnType<Outcome<T>["inputs"]> => {
      const all = this.compiler.inputs(file);
      for (const kind of ["files", "missing"] as const) for (const path of more[kind]) all[kind].add(path);
      return all;
    };
    try {
      const compiled = await this.compiler.compile(file);
      if (!compiled) return { warnings: [], inputs };
      const result = await link(compiled, more);
      const warnings = compiled.warnings.filter(({ key }) => !this.#warnings.has(key));
      for (const warning of warnings) this.#warnings.set(warning.key, warning);
      return { result, warnings, inputs };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const key = mistakeKey(error);
      const isRepeat = this.#errors.has(key);
      this.#errors.add(key);
      return { error, isRepeat, warnings: [], inputs };
    }
  }

  /** Returns the style modules that may differ now. A mistake that outlasts a change is news again. */
  invalidate(file: string, change: "update" | "create" | "delete"): string[] {
    this.#errors.clear();
    for (const [key, { position }] of this.#warnings)
      if (position.file === toPosix(file)) this.#warnings.delete(key);
    return this.compiler.invalidate(file, change);
  }
}

/** In a build, a stylesheet without rules is not worth a module. */
export function withRules(compiled: CompiledModule): CompiledModule["stylesheets"] {
  return compiled.stylesheets.filter(({ empty }) => !empty);
}
