import { dirname } from "node:path";
import type { Host, Inputs, Loaded, Question } from "@menthol/compiler";
import { Resolver } from "@menthol/compiler/resolving";
import {
  ASSET_FILE,
  CSS_MODULE,
  SCRIPT_FILE,
  splitQuery,
  STYLESHEET_FILE,
  toPosix,
} from "@menthol/compiler/build";
import type { Compiler, LoaderContext } from "webpack";
import { treatmentOf } from "./rules.ts";

export type Context = LoaderContext<object>;

/** Loaders whose result is a file's URL. */
const FOR_URLS = /(?:file|url)-loader/;
/** These may import the very style file that waits for them. */
const COMPONENT_FILE = /\.(?:vue|svelte|astro|mdx?|html)$/;

export class WebpackHost implements Host {
  /** The loader that is waiting for each style file. Only a loader can have webpack run a module. */
  readonly contexts: Map<string, Context> = new Map();
  readonly #compiler: Compiler;
  readonly #resolver = new Resolver();

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  async resolve(specifier: string, importer: string, { inputs }: Question): Promise<string | undefined> {
    return this.#resolver.settle(
      specifier,
      importer,
      await this.#byWebpack(specifier, importer, inputs),
      inputs,
    );
  }

  /** webpack's resolver is told no more than the folder. */
  resolvesByFolder(): boolean {
    return true;
  }

  #byWebpack(specifier: string, importer: string, { files, missing }: Inputs): Promise<string | undefined> {
    const resolver = this.#compiler.resolverFactory.get("normal", { dependencyType: "esm" });
    const into = (paths: Set<string>): { add(path: string): void } => ({
      add: (path) => void paths.add(toPosix(path)),
    });
    const [tried, read] = [into(missing), new Set<string>()];
    const context = {
      fileDependencies: into(read),
      missingDependencies: tried,
      contextDependencies: into(new Set()),
    };
    return new Promise((done) => {
      resolver.resolve({}, dirname(importer), specifier, context, (error, result) => {
        // It also lists each folder on the way, for the links that they might be.
        for (const file of read) if (file.endsWith(".json")) files.add(file);
        done(error || !result ? undefined : result.replaceAll(/[\0\u200b]#/g, "#"));
      });
    });
  }

  async load(id: string, { type, entry, inputs }: Question): Promise<Loaded | undefined> {
    const [file, query] = splitQuery(id);
    if ((SCRIPT_FILE.test(file) && query === "") || type === "text" || type === "bytes") return undefined;
    const treatment = treatmentOf(this.#compiler.options.module.rules, { file, query, type });
    const { loaders } = treatment;
    if (loaders.length === 0 && treatment.type === "asset/source")
      return { kind: "code", moduleType: "text" };
    if (loaders.length === 0 && treatment.type === "asset/bytes")
      return { kind: "code", moduleType: "binary" };
    if (loaders.length === 0 && treatment.type === "json") return { kind: "code", moduleType: "json" };
    const isUrl =
      ["asset", "asset/resource", "asset/inline"].includes(treatment.type ?? "") ||
      loaders.some((one) => FOR_URLS.test(one));
    if (isUrl && query !== "?raw") return { kind: "asset" };

    const isStylesheet = STYLESHEET_FILE.test(file);
    const isNative =
      treatment.type === "css/module" || (treatment.type?.startsWith("css") && CSS_MODULE.test(file));
    if (isNative) return { kind: "deferred" };
    const context = this.contexts.get(entry);
    if (loaders.length === 0 || !context || SCRIPT_FILE.test(file) || COMPONENT_FILE.test(file))
      return undefined;
    try {
      return { kind: "values", namespace: await this.#run(context, id, inputs) };
    } catch (error) {
      // Such as under a loader whose code needs a page.
      if (isStylesheet) return { kind: "deferred" };
      if (ASSET_FILE.test(file) || query === "?raw") return undefined;
      return {
        kind: "unavailable",
        message: `webpack cannot run this module while it builds: ${(error as Error).message}`,
      };
    }
  }

  /** What the app would get, from the user's own loaders. */
  async #run(context: Context, id: string, inputs: Inputs): Promise<Record<string, unknown>> {
    const { publicPath } = this.#compiler.options.output;
    const before = new Set(context.getDependencies());
    const request = context.utils.contextify(context.context, id.replaceAll("#", "\0#"));
    const exports: unknown = await context.importModule(request, {
      ...(publicPath === "auto" && { publicPath: "" }),
      // Rspack takes it for a cycle if its loader for extracting CSS runs for the app and for us at once.
      ...("rspack" in this.#compiler && { layer: "menthol" }),
    });
    for (const file of context.getDependencies()) if (!before.has(file)) inputs.files.add(toPosix(file));
    const named = typeof exports === "object" ? (exports as Record<string, unknown> | null) : null;
    return named?.__esModule ? { ...named } : { ...named, default: exports };
  }
}
