import { existsSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { CompileError, type CompiledModule, type Loaded, type StylesheetImport } from "@menthol/compiler";
import {
  ASSET_FILE,
  importStatements,
  SCRIPT_FILE,
  splitQuery,
  toPosix,
  withoutQuery,
} from "@menthol/compiler/internal";
import type { PluginContext, SourceDescription } from "rolldown";
import { Build, type BuildOptions } from "../core/build.ts";
import { STYLE_MODULE } from "../core/ids.ts";
import { dataUrl } from "../css/inline.ts";
import { MARKER } from "./marker.ts";
import { splitImports, type ValueImport } from "./value-imports.ts";

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./@][^/]*/;

export interface StyleModule {
  /** In cascade order. */
  readonly stylesheets: readonly StylesheetImport[];
  readonly buildTimeExports: readonly string[];
}

/** The style modules of one build of Rollup or Rolldown. */
export class StyleModules {
  readonly root: string;
  readonly build: Build;
  readonly byId: Map<string, StyleModule> = new Map();
  /** For each external file that a style file imports, the specifier that it used. */
  readonly #externals = new Map<string, string>();
  readonly #context: PluginContext;

  constructor(context: PluginContext, options: Pick<BuildOptions, "root" | "identifiers" | "define">) {
    this.root = options.root;
    this.#context = context;
    this.build = new Build({
      ...options,
      resolve: (specifier, importer) => this.#resolveForCompiler(specifier, importer),
      load: (id) => this.#loadForCompiler(id),
    });
  }

  /** The specifier of a package's plain CSS that the user has marked as external. */
  externalStylesheet(id: string): string | undefined {
    return id.endsWith(".css") ? this.#externals.get(id) : undefined;
  }

  /** Finds what a script means by `./card.css` or `./card.css.ts?inline`, where the bundler cannot. */
  async resolve(context: PluginContext, specifier: string, importer: string): Promise<{ id: string } | null> {
    const [path, query] = splitQuery(specifier);
    const resolved = await context.resolve(path, importer, { skipSelf: true });
    if (resolved && query === "") return resolved;
    const file =
      resolved && !resolved.external ? resolved.id : await this.build.resolver.find(path, importer);
    return file !== undefined && STYLE_MODULE.test(file) ? { id: file + query } : null;
  }

  async load(context: PluginContext, id: string): Promise<SourceDescription | null> {
    const { code, error, watchFiles, missingFiles } = await this.build.module(id, (compiled, files) =>
      this.#link(id, compiled, files),
    );
    if (context.meta.watchMode) {
      // Rolldown can watch only what exists. The root is left out, since the output lands there.
      const folders = missingFiles
        .map(dirname)
        .filter((folder) => folder !== this.root && existsSync(folder));
      for (const file of new Set([...watchFiles, ...missingFiles, ...folders])) context.addWatchFile(file);
    }
    if (error) throw toRollupError(error);
    if (code === undefined) return null;
    return { code, map: { mappings: "" }, moduleType: "js", moduleSideEffects: true };
  }

  async #link(id: string, compiled: CompiledModule, watchFiles: Set<string>): Promise<string> {
    // Sass and the like are left to the plugin that the user has for them.
    const foreign = compiled.stylesheets.filter(({ id, generated }) => !generated && !id.endsWith(".css"));
    const stylesheets = compiled.stylesheets.filter((stylesheet) => !foreign.includes(stylesheet));
    for (const stylesheet of stylesheets) await this.build.sheets.read(stylesheet, watchFiles);
    this.byId.set(id, { stylesheets, buildTimeExports: compiled.buildTimeExports });

    const [imports, body] = splitImports(compiled.code);
    let code = importStatements(foreign.map(({ id }) => id));
    for (const one of imports) code += await this.#valueImport(one, id, watchFiles);
    return code + body + (stylesheets.length > 0 ? `${MARKER};\n` : "");
  }

  async #valueImport(
    { name, local, specifier }: ValueImport,
    id: string,
    watchFiles: Set<string>,
  ): Promise<string> {
    if (name === "default" && specifier.startsWith(".")) {
      // No address of a file holds in every format, and again after a consumer has bundled it.
      const file = resolve(dirname(id), withoutQuery(specifier));
      watchFiles.add(file);
      return `const ${local} = ${JSON.stringify(dataUrl(file))};\n`;
    }
    // `external: ["menthol"]` does not match `menthol/runtime`, an import that the user never wrote.
    const packageName = isAbsolute(specifier) ? undefined : PACKAGE_NAME.exec(specifier)?.[0];
    const isExternal =
      packageName && (await this.#context.resolve(packageName, id).catch(() => null))?.external;
    const source = isExternal ? `\0menthol-external:${specifier}` : specifier;
    return `import { ${name} as ${local} } from ${JSON.stringify(source)};\n`;
  }

  async #resolveForCompiler(specifier: string, importer: string): Promise<string | undefined> {
    const resolved = await this.#context.resolve(specifier, importer);
    if (!resolved?.external) return resolved?.id;
    const file = specifier.startsWith(".") ? undefined : await this.build.resolver.find(specifier, importer);
    if (file) this.#externals.set(toPosix(file), specifier);
    return undefined;
  }

  /** Virtual modules, and kinds of files such as YAML, come from the user's plugins. */
  async #loadForCompiler(id: string): Promise<Loaded | undefined> {
    if (isAbsolute(id) && isReadByCompiler(id)) return undefined;
    const { code } = await this.#context.load({ id });
    return code === null ? undefined : { code };
  }
}

function isReadByCompiler(id: string): boolean {
  return SCRIPT_FILE.test(id) || ASSET_FILE.test(id) || /\.json$|\?(?:raw|url)$|\.css\?/i.test(id);
}

function toRollupError(error: Error): Error {
  // Both bundlers print the message, which has the place and the frame. Tools read `id` and `loc`.
  if (!(error instanceof CompileError)) return error;
  const { file, line, column } = error.position;
  // Rolldown would print the frame again from `frame`, and from a stack that does not start with the name.
  const once = { frame: undefined, stack: `${error.name}: ${error.message}` };
  return Object.assign(error, once, { id: file, loc: { file, line, column: column - 1 } });
}
