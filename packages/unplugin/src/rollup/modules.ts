import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute } from "node:path";
import {
  CompileError,
  type CompiledModule,
  type Finding,
  type Inputs,
  STYLE_FILE,
  type StylesheetImport,
  type ValueImport,
} from "@menthol/compiler";
import {
  type BuildOptions,
  FAILED_MODULE,
  importStatement,
  moduleCode,
  type Outcome,
  splitQuery,
  type StyleRequest,
} from "@menthol/compiler/build";
import { dataUrl, joinCss, SheetError } from "@menthol/compiler/stylesheets";
import type { PluginContext, RolldownLog, SourceDescription } from "rolldown";
import { BundlerBuild } from "../core.ts";
import { printWarning } from "../print-warning.ts";
import { type Input, RollupHost } from "./host.ts";
import { MARKER } from "./marker.ts";

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./@][^/]*/;

export interface StyleModule {
  /** In cascade order. */
  readonly stylesheets: readonly StylesheetImport[];
  readonly buildTimeExports: readonly string[];
}

/** The style modules of one build of Rollup or Rolldown. */
export class StyleModules {
  readonly root: string;
  readonly build: BundlerBuild;
  readonly byId: Map<string, StyleModule> = new Map();
  readonly #host: RollupHost;
  readonly #context: PluginContext;
  /** The stylesheets that have been read on trial, so that a mistake in one fails its module. */
  readonly #tried = new Map<string, { trial: Promise<unknown>; inputs: Inputs }>();

  constructor(context: PluginContext, input: Input, options: Omit<BuildOptions, "host">) {
    this.root = options.root;
    this.#context = context;
    this.#host = new RollupHost(context, input);
    // Rollup's command holds warnings back until the build is over.
    this.build = new BundlerBuild({ ...options, host: this.#host, onWaiting: printWarning });
  }

  /** The specifier of a package's plain CSS that the user has marked as external. */
  externalStylesheet(id: string): string | undefined {
    return id.endsWith(".css") ? this.#host.externals.get(id) : undefined;
  }

  /** Finds what a script means by `./card.css` or `./card.css.ts?inline`, where the bundler cannot. */
  async resolve(context: PluginContext, specifier: string, importer: string): Promise<{ id: string } | null> {
    const [path, query] = splitQuery(specifier);
    const resolved = await context.resolve(path, importer, { skipSelf: true });
    if (resolved && query === "") return resolved;
    const file = resolved && !resolved.external ? resolved.id : this.#host.resolver.find(path, importer);
    return file !== undefined && STYLE_FILE.test(file) ? { id: file + query } : null;
  }

  async load(context: PluginContext, id: string, request: StyleRequest): Promise<SourceDescription | null> {
    const outcome = await this.build.load(request, {
      module: (compiled, stylesheets, read) => this.#link(id, compiled, stylesheets, read),
      url(source) {
        const name = basename(request.file).replace(STYLE_FILE, ".css");
        return `export default import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: "asset", name, source })};\n`;
      },
    });
    const result = this.#resultOf(context, outcome);
    if (outcome.isRepeat) return { code: FAILED_MODULE };
    if (result === undefined) return null;
    return { code: result, map: { mappings: "" }, moduleType: "js", moduleSideEffects: true };
  }

  async transform(context: PluginContext, id: string, code: string): Promise<SourceDescription | null> {
    const outcome = await this.build.rewrite(id, code, (...linking) => this.#link(id, ...linking));
    const result = this.#resultOf(context, outcome);
    return result ? { code: result.code, map: await result.map(), meta: { menthol: true } } : null;
  }

  #resultOf<T>(
    context: PluginContext,
    { result, error, isRepeat, warnings, inputs }: Outcome<T>,
  ): T | undefined {
    if (context.meta.watchMode) this.#watch(context, inputs(), error !== undefined);
    for (const warning of warnings)
      context.warn({ message: `warning ${warning.message}`, ...placeOf(warning) });
    if (error && !isRepeat) throw toRollupError(error);
    return result;
  }

  #watch(context: PluginContext, { files, missing }: Inputs, hasFailed: boolean): void {
    const near = [...missing].filter((file) => !file.includes("/node_modules/") && existsSync(dirname(file)));
    // Rolldown can watch only what exists. The root is left out, since the output lands there.
    const folders = hasFailed
      ? near.map(dirname).filter((folder) => !`${this.root}/`.startsWith(`${folder.replace(/\/$/, "")}/`))
      : [];
    for (const file of new Set([...files, ...(hasFailed ? near : []), ...folders]))
      context.addWatchFile(file);
  }

  async #link(
    id: string,
    compiled: CompiledModule,
    all: readonly StylesheetImport[],
    inputs: Inputs,
  ): Promise<string> {
    // Sass, CSS modules and the like are left to the plugin that the user has for them.
    const foreign = all.filter(({ id, generated, isRead }) => !generated && (isRead || !id.endsWith(".css")));
    const stylesheets = all.filter((stylesheet) => !foreign.includes(stylesheet));
    for (const stylesheet of stylesheets) await this.#try(stylesheet, id, inputs);
    this.byId.set(id, { stylesheets, buildTimeExports: compiled.buildTimeExports });

    const statements = await Promise.all(compiled.imports.map((imported) => this.#valueImport(imported, id)));
    const code = moduleCode(
      compiled,
      foreign.map(({ id }) => id),
      (imported) => statements[compiled.imports.indexOf(imported)]!,
    );
    return code + (stylesheets.length > 0 ? `${MARKER};\n` : "");
  }

  async #try(stylesheet: StylesheetImport, entry: string, { files, missing }: Inputs): Promise<void> {
    if (!this.#tried.has(stylesheet.id)) {
      const inputs: Inputs = { files: new Set(), missing: new Set() };
      const trial = joinCss([stylesheet], { ...this.build.joining(entry, inputs), urlOf: () => "" });
      this.#tried.set(stylesheet.id, { trial: trial.then(() => {}), inputs });
    }
    const { trial, inputs } = this.#tried.get(stylesheet.id)!;
    await trial.finally(() => {
      for (const file of inputs.files) files.add(file);
      for (const file of inputs.missing) missing.add(file);
    });
  }

  async #valueImport(imported: ValueImport, id: string): Promise<string> {
    const { kind, local, specifier } = imported;
    // No address of a file holds in every format, and again after a consumer has bundled it.
    if (kind === "asset") return `const ${local} = ${JSON.stringify(dataUrl(imported.file!))};\n`;
    // `external: ["menthol"]` does not match `menthol/runtime`, an import that the user never wrote.
    const packageName = isAbsolute(specifier) ? undefined : PACKAGE_NAME.exec(specifier)?.[0];
    const isExternal =
      packageName && (await this.#context.resolve(packageName, id).catch(() => null))?.external;
    return importStatement(
      isExternal ? { ...imported, specifier: `\0menthol-external:${specifier}` } : imported,
    );
  }
}

/** Both bundlers print the message, which has the place and the frame. Tools read these. */
function placeOf({ position: { file, line, column } }: Finding): Pick<RolldownLog, "id" | "loc"> {
  return { id: file, loc: { file, line, column: column - 1 } };
}

function toRollupError(error: Error): Error {
  if (error instanceof SheetError) error.stack = `${error.name}: ${error.message}`;
  if (!(error instanceof CompileError)) return error;
  // Rolldown would print the frame again from `frame`, and from a stack that does not start with the name.
  return Object.assign(error, { frame: undefined, stack: `${error.name}: ${error.message}` }, placeOf(error));
}
