import {
  type CompiledModule,
  type Compiler,
  type CompilerOptions,
  createCompiler,
  type Host,
} from "@menthol/compiler";
import { mistakeKey, splitQuery } from "@menthol/compiler/internal";
import { inlineCss } from "../css/inline.ts";
import { Sheets } from "../css/sheets.ts";
import { INLINE } from "./ids.ts";
import { Resolver } from "./resolver.ts";

export interface BuildOptions extends Omit<CompilerOptions, "host" | "env"> {
  /** What the bundler resolves an import to, if it bundles it. */
  readonly resolve: (specifier: string, importer: string) => Promise<string | undefined>;
  readonly load?: Host["load"];
}

/** What a bundler is to make of one style module. */
export interface Outcome {
  /** Undefined for a failure, and for a module that uses no styling library. */
  readonly code?: string;
  /** To be reported. Only the first module that meets a mistake has it. */
  readonly error?: Error;
  readonly failed: boolean;
  readonly watchFiles: readonly string[];
  /** Files that do not exist, and whose arrival may mend a failure. */
  readonly missingFiles: readonly string[];
}

/** CommonJS whose exports cannot be known, so that no importer is blamed for a missing export. */
const FAILED_MODULE = "module.exports = Object();\n";

/** One build. A watcher's next build is a new one, because a module may keep state, such as a counter. */
export class Build {
  readonly compiler: Compiler;
  readonly resolver: Resolver = new Resolver();
  readonly sheets: Sheets;
  readonly #missingFiles = new Set<string>();
  readonly #reported = new Set<string>();

  constructor({ resolve: resolveByBundler, load, ...options }: BuildOptions) {
    const resolve = async (specifier: string, importer: string): Promise<string | undefined> => {
      const id = await this.resolver.settle(specifier, importer, await resolveByBundler(specifier, importer));
      if (id === undefined)
        for (const file of this.resolver.candidates(specifier, importer)) this.#missingFiles.add(file);
      return id;
    };
    this.compiler = createCompiler({ ...options, host: { resolve, ...(load && { load }) } });
    this.sheets = new Sheets(this.compiler, options.root, resolve);
  }

  /** Compiles a style module. `link` adds the imports of its CSS, in the bundler's own way. */
  async module(
    id: string,
    link: (compiled: CompiledModule, watchFiles: Set<string>) => string | Promise<string>,
  ): Promise<Outcome> {
    const [file, query] = splitQuery(id);
    const others = new Set<string>();
    const watchFiles = (): string[] => [...new Set([file, ...this.compiler.watchFiles(file), ...others])];
    try {
      const result = await this.compiler.compile(file);
      const compiled = result && { ...result, stylesheets: result.stylesheets.filter(({ empty }) => !empty) };
      const code =
        query === INLINE
          ? `export default ${JSON.stringify(await inlineCss(this.sheets, compiled?.stylesheets ?? [], others))};\n`
          : compiled && (await link(compiled, others));
      return {
        ...(code !== undefined && { code }),
        failed: false,
        watchFiles: watchFiles(),
        missingFiles: [],
      };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const key = mistakeKey(error);
      const report = this.#reported.has(key) ? { code: FAILED_MODULE } : { error };
      this.#reported.add(key);
      return { ...report, failed: true, watchFiles: watchFiles(), missingFiles: [...this.#missingFiles] };
    }
  }
}
