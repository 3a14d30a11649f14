import {
  CompileError,
  type CompiledModule,
  type Finding,
  type Inputs,
  type Rewritten,
  type StylesheetImport,
} from "@menthol/compiler";
import {
  type BuildOptions,
  Build,
  type Outcome,
  type StyleRequest,
  toPosix,
  withoutQuery,
  withRules,
} from "@menthol/compiler/build";
import type { Joining } from "@menthol/compiler/stylesheets";
import { textOnDisk } from "./may-have-styles.ts";

/** How a bundler gets the forms of a style module. */
export interface Spelling {
  module(
    compiled: CompiledModule,
    stylesheets: readonly StylesheetImport[],
    inputs: Inputs,
  ): string | Promise<string>;
  /** For `?url`: what the bundler is to load for a file with this CSS. By default the CSS itself. */
  url?(css: string): string;
}

/** One build of a bundler that has no way of its own to give a style file's CSS as a string or as a file. */
export class BundlerBuild extends Build {
  readonly root: string;
  readonly #options: BuildOptions;
  /** It sees component files only as they are on the disk. */
  #asWritten: Build | undefined;

  constructor(options: BuildOptions) {
    super(options);
    this.root = options.root;
    this.#options = options;
  }

  load({ file, form }: StyleRequest, spelling: Spelling): Promise<Outcome<string>> {
    return this.module(file, async (compiled, inputs) => {
      if (form === "module") return spelling.module(compiled, withRules(compiled), inputs);
      const { selfContainedCss } = await import("@menthol/compiler/stylesheets");
      const css = await selfContainedCss(withRules(compiled), this.joining(file, inputs));
      return form === "inline" ? `export default ${JSON.stringify(css)};\n` : (spelling.url?.(css) ?? css);
    });
  }

  /** Takes the styles out of a component file, whose text the bundler has as `code`. */
  async rewrite(id: string, code: string, spell: Spelling["module"]): Promise<Outcome<Rewritten>> {
    const outcome = await this.component(id, code, (compiled, inputs) =>
      spell(compiled, withRules(compiled), inputs),
    );
    const file = toPosix(withoutQuery(id));
    const isHere = ({ position }: Finding): boolean => position.file === file;
    const failsHere = outcome.error instanceof CompileError && isHere(outcome.error);
    if (!failsHere && !outcome.warnings.some(isHere)) return outcome;
    const text = textOnDisk(file);
    if (text === undefined || text === code) return outcome;
    // A plugin that loads files itself, as `@rollup/plugin-typescript` does, has moved the lines.
    const written = await (this.#asWritten ??= new Build(this.#options)).component(file, text, () => "");
    if (failsHere) return { ...outcome, error: written.error ?? outcome.error! };
    const inFile = written.warnings.filter(isHere);
    const others = outcome.warnings.filter((warning) => !isHere(warning));
    return inFile.length > 0 ? { ...outcome, warnings: [...others, ...inFile] } : outcome;
  }

  override invalidate(...change: Parameters<Build["invalidate"]>): string[] {
    this.#asWritten = undefined;
    return super.invalidate(...change);
  }

  joining(entry: string, inputs: Inputs): Omit<Joining, "urlOf"> {
    const question = { kind: "import", type: undefined, entry, inputs } as const;
    const resolve: Joining["resolve"] = (specifier, importer) =>
      this.#options.host.resolve(specifier, importer, question);
    return { compiler: this.compiler, root: this.root, inputs, resolve };
  }
}
