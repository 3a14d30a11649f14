import { createCompiler } from "../compiler.ts";
import { CompileError, type Finding, mistakeKey } from "../errors/compile-error.ts";
import { toPosix, withoutQuery } from "../files/paths.ts";
import type { CompilerOptions, Inputs } from "../host.ts";
import type { CompiledModule, Compiler, Extracted, Rewritten } from "../results.ts";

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

type Link<Compiled, T> = (compiled: Compiled, inputs: Inputs) => T | Promise<T>;

export interface BuildOptions extends CompilerOptions {
  /** Makes every warning an error, and consults the grammar. */
  readonly strict?: boolean | undefined;
}

/**
 * The life cycle that all hosts share. A watcher makes one for each build, because a module may keep state,
 * such as a counter. A dev server keeps one, and tells it of changes.
 */
export class Build {
  readonly compiler: Compiler;
  /** By the id of each component file that has any. */
  readonly mixins: Map<string, Extracted["mixins"]> = new Map();
  readonly #errors = new Set<string>();
  readonly #warnings = new Map<string, Finding>();
  readonly #isStrict: boolean;

  constructor({ strict = false, ...options }: BuildOptions) {
    this.#isStrict = strict;
    this.compiler = createCompiler(strict ? { ...options, grammar: "now" } : options);
  }

  /** Compiles a style file. `link` puts it in the bundler's terms, and adds any further files that it reads. */
  module<T>(file: string, link: Link<CompiledModule, T>): Promise<Outcome<T>> {
    return this.#outcome(file, this.compiler.compile(file), link);
  }

  /**
   * Takes the styles out of any other script. `link` spells them as it does a style file. There is no result if the
   * script stays as it is, and one that has failed may stay so too.
   */
  async component(
    id: string,
    code: string | undefined,
    link: Link<CompiledModule, string>,
  ): Promise<Outcome<Rewritten>> {
    const file = withoutQuery(id);
    return this.#outcome(file, this.compiler.extract(id, code), async (extracted, inputs) => {
      if (extracted.mixins.size > 0) this.mixins.set(id, extracted.mixins);
      return extracted.rewrite?.(await link(extracted, inputs));
    });
  }

  async #outcome<Compiled extends CompiledModule, T>(
    file: string,
    compiling: Promise<Compiled | undefined>,
    link: Link<Compiled, T | undefined>,
  ): Promise<Outcome<T>> {
    const more: Inputs = { files: new Set([toPosix(file)]), missing: new Set() };
    const inputs = (): ReturnType<Outcome<T>["inputs"]> => {
      const all = this.compiler.inputs(file);
      for (const kind of ["files", "missing"] as const) for (const path of more[kind]) all[kind].add(path);
      return all;
    };
    try {
      const compiled = await compiling;
      if (!compiled) return { warnings: [], inputs };
      if (this.#isStrict && compiled.warnings.length > 0)
        return { ...this.#refuse(compiled.warnings), inputs };
      return { result: await link(compiled, more), warnings: this.#untold(compiled.warnings), inputs };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const key = mistakeKey(error);
      const isRepeat = this.#errors.has(key);
      this.#errors.add(key);
      return { error, isRepeat, warnings: [], inputs };
    }
  }

  /** What the grammar adds to a module's warnings. A dev server asks when it has served that module. */
  async check(file: string, variables?: ReadonlySet<string>): Promise<Finding[]> {
    return this.#untold(await this.compiler.check(file, variables));
  }

  #untold(findings: readonly Finding[]): Finding[] {
    const warnings = findings.filter(({ key }) => !this.#warnings.has(key));
    for (const warning of warnings) this.#warnings.set(warning.key, warning);
    return warnings;
  }

  /** A bundler takes one error for each module, so the others stay warnings beside it. */
  #refuse(findings: readonly Finding[]): Omit<Outcome<never>, "inputs"> {
    const [first, ...warnings] = findings.filter(({ key }) => !this.#errors.has(key));
    for (const { key } of findings) this.#errors.add(key);
    return { error: new CompileError(first ?? findings[0]!), isRepeat: !first, warnings };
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
