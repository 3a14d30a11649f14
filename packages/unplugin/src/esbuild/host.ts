import { dirname, isAbsolute } from "node:path";
import type { CompilerOptions, Host, Loaded, Question } from "@menthol/compiler";
import { Resolver } from "@menthol/compiler/resolving";
import {
  ASSET_FILE,
  queryOf,
  SCRIPT_FILE,
  splitQuery,
  STYLE_ID,
  STYLESHEET_FILE,
  toPosix,
} from "@menthol/compiler/build";
import type { BuildOptions, Loader, OnLoadArgs, PluginBuild } from "esbuild";
import { configuredLoader } from "./configured-loader.ts";
import type { OtherLoaders } from "./other-loaders.ts";

/** A module as esbuild names it, and what its plugin has said of its imports. */
interface Module extends Pick<OnLoadArgs, "path" | "namespace" | "suffix" | "pluginData"> {
  forImports?: { resolveDir: string | undefined; pluginData: unknown };
}

export class EsbuildHost implements Host {
  readonly #esbuild: PluginBuild;
  readonly #loaders: OtherLoaders;
  readonly #resolver = new Resolver();
  readonly #modules = new Map<string, Module>();

  constructor(esbuild: PluginBuild, loaders: OtherLoaders) {
    this.#esbuild = esbuild;
    this.#loaders = loaders;
  }

  async resolve(specifier: string, importer: string, question: Question): Promise<string | undefined> {
    return this.#resolver.settle(
      specifier,
      importer,
      await this.#byEsbuild(specifier, importer, question),
      question.inputs,
    );
  }

  /** Each question is a round trip to esbuild's process, and only a plugin would look at the importer's name. */
  resolvesByFolder(): boolean {
    return this.#loaders.isEmpty;
  }

  async #byEsbuild(
    specifier: string,
    importer: string,
    { kind, type }: Question,
  ): Promise<string | undefined> {
    const from = this.#moduleOf(importer);
    const resolveDir = from.forImports?.resolveDir ?? (from.namespace === "file" ? dirname(from.path) : "");
    const found = await this.#esbuild.resolve(specifier, {
      importer: from.path,
      namespace: from.namespace,
      resolveDir,
      pluginData: from.forImports?.pluginData,
      kind: kind === "require" ? "require-call" : "import-statement",
      with: type === undefined ? {} : { type },
    });
    const { path, namespace, suffix, external } = found;
    if (external || path === "") return undefined;
    if (STYLE_ID.test(specifier) && specifier.endsWith("?url")) return undefined;
    const id = namespace === "file" ? toPosix(path) + suffix : `\0${namespace}:${path}${suffix}`;
    if (namespace === "file" && !isAbsolute(path)) return undefined;
    if (!this.#modules.has(id))
      this.#modules.set(id, { path, namespace, suffix, pluginData: found.pluginData });
    return id;
  }

  #moduleOf(id: string): Module {
    const [path, suffix] = splitQuery(id);
    if (!this.#modules.has(id))
      this.#modules.set(id, { path, suffix, namespace: "file", pluginData: undefined });
    return this.#modules.get(id)!;
  }

  async load(id: string, { type, inputs }: Question): Promise<Loaded | undefined> {
    const module = this.#moduleOf(id);
    const { path, namespace } = module;
    const configured =
      namespace === "file" ? configuredLoader(path, this.#esbuild.initialOptions) : undefined;
    const isKnown = [SCRIPT_FILE, ASSET_FILE, STYLESHEET_FILE, /\.json$/].some((kind) => kind.test(path));
    const needsPlugin = namespace !== "file" || (!configured && !isKnown);
    const result = await this.#loaders.load(
      { ...module, with: type === undefined ? {} : { type } },
      needsPlugin,
    );
    if (result) {
      module.forImports = { resolveDir: result.resolveDir, pluginData: result.pluginData };
      for (const file of result.watchFiles ?? []) inputs.files.add(toPosix(file));
      const code =
        typeof result.contents === "string" ? result.contents : Buffer.from(result.contents!).toString();
      return byLoader(result.loader === "default" ? (configured ?? "js") : (result.loader ?? "js"), code);
    }
    if (namespace !== "file") throw new Error(`No plugin loads ${path} in the namespace \`${namespace}\`.`);
    const query = queryOf(id);
    return configured && type === undefined && !query.has("raw") && !query.has("url")
      ? byLoader(configured)
      : undefined;
  }

  /** esbuild takes an address as a path, and decodes nothing. */
  assetUrl(path: string, _: string, query: string): string {
    return path + query;
  }
}

function byLoader(loader: Loader, code?: string): Loaded | undefined {
  if (loader === "file" || loader === "copy" || loader === "dataurl") return { kind: "asset" };
  if (loader === "local-css") return { kind: "deferred" };
  return loader.endsWith("css") || loader === "default"
    ? undefined
    : { kind: "code", code, moduleType: loader };
}

/** The constants and the settings for syntax that the app's modules get. */
export function constantsOf(settings: BuildOptions): Pick<CompilerOptions, "define" | "syntax"> {
  const {
    define = {},
    platform = "browser",
    minify,
    jsx,
    jsxFactory,
    jsxFragment,
    jsxImportSource,
  } = settings;
  const isMinified =
    minify || (settings.minifyWhitespace && settings.minifyIdentifiers && settings.minifySyntax);
  const isAutomatic = platform === "browser" && !("process" in define) && !("process.env" in define);
  const nodeEnv = isAutomatic && { "process.env.NODE_ENV": isMinified ? '"production"' : '"development"' };
  const classic = jsxFactory && {
    runtime: "classic" as const,
    pragma: jsxFactory,
    ...(jsxFragment && { pragmaFrag: jsxFragment }),
  };
  const chosen = jsx === "automatic" ? jsxImportSource && { importSource: jsxImportSource } : classic;
  return { define: { ...nodeEnv, ...define }, syntax: chosen ? { jsx: chosen } : {} };
}
