import type { CompiledModule, Finding, Inputs, Rewritten, StylesheetImport } from "@menthol/compiler";
import {
  Build,
  type BuildOptions,
  importedId,
  moduleCode,
  type Outcome,
  specifierOf,
  type StyleRequest,
  wholeStylesheetId,
  withoutQuery,
  withRules,
} from "@menthol/compiler/build";
import type { Environment, Rolldown, UserConfig } from "vite";
import { constantsOf } from "./constants.ts";
import { ESCAPE_END_TAGS } from "./end-tags.ts";
import { ViteHost } from "./host.ts";
import { LateChecks } from "./late-checks.ts";

/** What is known only from the config as the user wrote it. */
export interface Written {
  /** Vitest takes these out of the config, to make them globals of its workers. */
  readonly define: UserConfig["define"];
  readonly pluginNames: ReadonlySet<string>;
}

/** A style module as Vite gets it. */
export interface Script {
  readonly code: string;
  /** The part of `code` that its importers can see. */
  readonly exports: string;
  /** The ids of the CSS that it imports. */
  readonly stylesheets: readonly string[];
  readonly buildTimeExports: readonly string[];
}

/**
 * Compiles with the app's settings, for a build, a dev server and its prebundling alike. They are the client's in
 * every environment, so that a server renders the class names that the browser has rules for.
 */
export class App {
  readonly build: Build;
  readonly host: ViteHost;
  readonly lateChecks: LateChecks | undefined;
  readonly #environment: Environment;

  constructor(
    context: Rolldown.PluginContext,
    options: Pick<BuildOptions, "identifiers" | "strict">,
    written: Written | undefined,
  ) {
    const environment = (this.#environment = context.environment);
    const config = environment.getTopLevelConfig();
    const client = config.environments.client ?? environment.config;
    this.host = new ViteHost(context, written?.pluginNames ?? new Set());
    const checksLater = config.command === "serve" && !options.strict && !process.env.VITEST;
    this.build = new Build({
      root: config.root,
      host: this.host,
      ...options,
      grammar: checksLater ? "later" : undefined,
      ...constantsOf(config, client, written?.define),
      sourcemap: config.command === "serve" && (config.css.devSourcemap || client.dev.sourcemap.css),
      hot: config.command === "serve" && config.server.hmr !== false,
      onWaiting: (warning) => this.#warn(warning),
    });
    this.lateChecks = checksLater ? new LateChecks(this.build, (warning) => this.#warn(warning)) : undefined;
  }

  /** In dev an empty sheet counts, so that it can fill up. */
  async script({ file, form }: StyleRequest, keepEmpty: boolean): Promise<Outcome<Script>> {
    const outcome = await this.build.module(file, (compiled): Script => {
      const { code, stylesheets } = linked(compiled, keepEmpty);
      if (form !== "module") {
        const text = form === "inline" ? inlineCode(stylesheets) : urlCode(file);
        return { code: text, exports: text, stylesheets: [], buildTimeExports: [] };
      }
      return {
        code,
        exports: moduleCode(compiled, []),
        stylesheets,
        buildTimeExports: compiled.buildTimeExports,
      };
    });
    this.#tell(file, outcome);
    return outcome;
  }

  /** `after` follows the imports of its stylesheets. */
  async component(
    id: string,
    code: string,
    keepEmpty: boolean,
    after?: (stylesheets: readonly string[]) => string,
  ): Promise<Outcome<Rewritten>> {
    const outcome = await this.build.component(id, code, (compiled) => {
      const { code, stylesheets } = linked(compiled, keepEmpty);
      return code + (after?.(stylesheets) ?? "");
    });
    this.#tell(withoutQuery(id), outcome);
    return outcome;
  }

  /** A style file's CSS after that of all it imports. Vite then treats it as any stylesheet beside that file. */
  async wholeCss(file: string): Promise<Outcome<string>> {
    const { joinCss } = await import("@menthol/compiler/stylesheets");
    const { host, build } = this;
    const join = (stylesheets: readonly StylesheetImport[], inputs: Inputs): Promise<string> => {
      const question = { kind: "import", type: undefined, entry: file, inputs } as const;
      return joinCss(stylesheets, {
        compiler: build.compiler,
        root: this.#environment.config.root,
        inputs,
        resolve: (specifier, importer) => host.resolve(specifier, importer, question),
        urlOf: (asset, suffix) => host.assetUrl(specifierOf(asset, file), asset, suffix),
        preprocess: async (sheet) => (await host.preprocess(sheet, question))?.code,
        // Vite says so too, when it comes to that address.
        warn: () => {},
      });
    };
    const outcome = await build.module(file, (compiled, inputs) => join(withRules(compiled), inputs));
    this.#tell(file, outcome);
    return outcome;
  }

  #tell(file: string, { result, warnings }: Outcome<unknown>): void {
    for (const warning of warnings) this.#warn(warning);
    if (result !== undefined) this.lateChecks?.add(file);
  }

  #warn({ message }: Finding): void {
    this.#environment.logger.warn(`[menthol] warning ${message}\n`);
  }
}

/** The module's script, with the imports of its stylesheets. */
function linked(compiled: CompiledModule, keepEmpty: boolean): Pick<Script, "code" | "stylesheets"> {
  const sheets = keepEmpty ? compiled.stylesheets : withRules(compiled);
  const stylesheets = sheets.map(importedId);
  return { code: moduleCode(compiled, stylesheets) + sheets.map(keepingCode).join(""), stylesheets };
}

function inlineCode(stylesheets: readonly string[]): string {
  const imports = stylesheets.map(
    (id, index) => `import css${index} from ${JSON.stringify(`${id}?inline`)};\n`,
  );
  return `${imports.join("")}export default [${stylesheets.map((_, index) => `css${index}`).join(", ")}].join("\\n")${ESCAPE_END_TAGS};\n`;
}

function urlCode(file: string): string {
  return `export { default } from ${JSON.stringify(`${wholeStylesheetId(file)}?url`)};\n`;
}

/**
 * A build drops the rules of a CSS module whose classes no script takes, and ours are plain strings by now.
 * The call is one that neither Rolldown nor Rollup takes for pure.
 */
function keepingCode({ id, isRead }: StylesheetImport, index: number): string {
  return isRead ? `import _kept${index} from ${JSON.stringify(id)};\nJSON.stringify(_kept${index});\n` : "";
}
