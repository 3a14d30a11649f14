import type { CompiledModule, Host, Inputs, StylesheetImport } from "@menthol/compiler";
import {
  type BuildOptions,
  Build,
  type Outcome,
  type StyleRequest,
  withRules,
} from "@menthol/compiler/internal";
import { type Joining, selfContainedCss } from "@menthol/compiler/stylesheets";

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
  readonly #host: Host;

  constructor(options: BuildOptions) {
    super(options);
    this.root = options.root;
    this.#host = options.host;
  }

  load({ file, form }: StyleRequest, spelling: Spelling): Promise<Outcome<string>> {
    return this.module(file, async (compiled, inputs) => {
      if (form === "module") return spelling.module(compiled, withRules(compiled), inputs);
      const css = await selfContainedCss(withRules(compiled), this.joining(file, inputs));
      return form === "inline" ? `export default ${JSON.stringify(css)};\n` : (spelling.url?.(css) ?? css);
    });
  }

  joining(entry: string, inputs: Inputs): Omit<Joining, "urlOf"> {
    const question = { kind: "import", type: undefined, entry, inputs } as const;
    const resolve: Joining["resolve"] = (specifier, importer) =>
      this.#host.resolve(specifier, importer, question);
    return { compiler: this.compiler, root: this.root, inputs, resolve };
  }
}
