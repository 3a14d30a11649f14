import { existsSync, statSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import type { Host, Loaded, Question } from "@menthol/compiler";
import { type Asking, fileStep, loadedFrom, OtherPlugins, textStep } from "@menthol/compiler/resolving";
import {
  CSS_MODULE,
  encodePath,
  isWithin,
  pathFrom,
  queryOf,
  readCss,
  splitQuery,
  STYLESHEET_FILE,
  toPosix,
  withoutQuery,
} from "@menthol/compiler/build";
import type { Alias, Environment, PreprocessCSSResult, ResolvedConfig, ResolveFn, Rolldown } from "vite";
import * as vite from "vite";
import { userPlugins } from "./user-plugins.ts";

/** How long a hook of another plugin may take before it is thought to be waiting for Vite. */
const SLOW_HOOK = 2000;

/**
 * Resolves and loads modules for the compiler with the app's settings and the user's plugins.
 * Vite's pipeline would prebundle their imports and rewrite them for a browser, and differently in dev and in a build.
 */
export class ViteHost implements Host {
  /** Settles if a hook of another plugin ever takes long. */
  readonly stalled: Promise<void>;
  readonly #environment: Environment;
  readonly #config: ResolvedConfig;
  readonly #plugins: OtherPlugins;
  #viteResolve: ResolveFn | undefined;

  constructor(context: Rolldown.PluginContext, listed: ReadonlySet<string>) {
    this.#environment = context.environment;
    this.#config = context.environment.getTopLevelConfig();
    let stall: () => void;
    this.stalled = new Promise((resolve) => (stall = resolve));
    const watch = (call: Promise<unknown>): void => {
      const timer = setTimeout(stall, SLOW_HOOK).unref();
      const stop = (): void => clearTimeout(timer);
      call.then(stop, stop);
    };
    this.#plugins = new OtherPlugins(userPlugins(this.#environment, listed), {
      context,
      cwd: process.cwd(),
      stageOf: ({ enforce }, order) =>
        order === "pre" || (enforce === "pre" && order !== "post") ? "early" : "late",
      resolve: (specifier, importer = `${this.#config.root}/index.html`, question, asking) =>
        this.resolve(specifier, importer, question, asking),
      ...(this.#config.command === "serve" && { onCall: watch }),
    });
  }

  async resolve(
    written: string,
    importer: string,
    question: Question,
    asking: readonly Asking[] = [],
  ): Promise<string | undefined> {
    const specifier = aliased(written, this.#config.resolve.alias);
    const byPlugins = async (stage: "early" | "late"): Promise<string | undefined> => {
      const found = await this.#plugins.resolve(stage, specifier, importer, question, asking);
      // A plugin that asks the dev server may be given a prebundled file, which is for browsers.
      if (!found || found.isExternal || found.id.startsWith(this.#config.cacheDir)) return undefined;
      return found.id.replace(/\?v=\w+$/, "");
    };
    const early = await byPlugins("early");
    if (early) return early;
    // Vite's resolver warns of an alias that leads to a virtual module.
    const virtual = specifier !== written && !isAbsolute(specifier) && (await byPlugins("late"));
    const id =
      virtual ||
      (await this.#byVite(written, importer)) ||
      this.#inPublic(specifier) ||
      (await byPlugins("late"));
    // The package may be installed before the next try, where no watcher sees it.
    if (!id && this.#config.command === "serve") this.#viteResolve = undefined;
    return id;
  }

  resolvesByFolder(specifier: string): boolean {
    const { alias, tsconfigPaths } = this.#config.resolve;
    // Two files of one folder may belong to two tsconfigs.
    if ((tsconfigPaths && !specifier.startsWith(".")) || alias.some(({ customResolver }) => customResolver))
      return false;
    return !this.#plugins.mayResolve(aliased(specifier, alias));
  }

  async #byVite(specifier: string, importer: string): Promise<string | undefined> {
    const { conditions } = (this.#config.environments.client ?? this.#environment.config).resolve;
    // The Vite that runs, as for Vitest or Astro, may be another version than the one that we import.
    this.#viteResolve ??= this.#config.createResolver({
      // The modules run in Node, where a package's build for browsers may not.
      conditions: conditions.map((condition) => (condition === "browser" ? "node" : condition)),
      mainFields: [...vite.defaultServerMainFields],
    });
    const id = await this.#viteResolve(specifier, importer).catch(() => undefined);
    // An alias answers with its target even if there is no such file.
    return id && isAbsolute(id) && existsSync(withoutQuery(id)) ? id : undefined;
  }

  #inPublic(specifier: string): string | undefined {
    const { publicDir } = this.#config;
    if (!publicDir || !specifier.startsWith("/")) return undefined;
    const [path, query] = splitQuery(specifier);
    const file = posix.join(publicDir, path);
    return isWithin(file, publicDir) && statSync(file, { throwIfNoEntry: false })?.isFile()
      ? file + query
      : undefined;
  }

  async load(id: string, question: Question): Promise<Loaded | undefined> {
    const file = withoutQuery(id);
    const query = queryOf(id);
    const isStylesheet = STYLESHEET_FILE.test(file) && !query.has("raw") && !query.has("url");
    if (isStylesheet) {
      const css =
        query.has("inline") || CSS_MODULE.test(file)
          ? await this.preprocess(file, question, true)
          : undefined;
      if (css && query.has("inline")) return { kind: "values", namespace: { default: css.code } };
      return css?.modules && { kind: "values", namespace: { ...css.modules, default: css.modules } };
    }

    let step = await this.#plugins.load("early", id, question);
    if (!step) {
      if (
        ["raw", "worker", "sharedworker"].some((key) => query.has(key)) ||
        question.type === "text" ||
        question.type === "bytes"
      )
        return undefined;
      if (query.has("url") || this.#config.assetsInclude(file)) {
        const { publicDir } = this.#config;
        const isPublic = publicDir !== "" && isAbsolute(file) && isWithin(file, publicDir);
        return isPublic ? { kind: "asset", address: `/${pathFrom(publicDir, file)}` } : { kind: "asset" };
      }
    }
    step ??= (await this.#plugins.load("late", id, question)) ?? fileStep(id);
    if (!step) return undefined;
    step = await this.#plugins.transform("early", id, step, question);
    step = await this.#plugins.transform("late", id, step, question);
    // `?inline` of a style file is text for the app, whatever the file holds.
    return step.isChanged || !query.has("inline") ? loadedFrom(step) : undefined;
  }

  /** Vite's own work on a stylesheet. Plain CSS needs none, unless `always`. */
  async preprocess(
    file: string,
    question: Question,
    always = false,
  ): Promise<PreprocessCSSResult | undefined> {
    if (!always && file.endsWith(".css") && !CSS_MODULE.test(file)) return undefined;
    // A class's name holds a hash of the text that reaches Vite, so the plugins before it have their turn.
    const first = (await this.#plugins.load("early", file, question)) ?? textStep(readCss(file));
    const { code } = await this.#plugins.transform("early", file, first, question);
    const result = await vite.preprocessCSS(code, file, this.#config);
    for (const dependency of result.deps ?? []) question.inputs.files.add(toPosix(dependency));
    return result;
  }

  assetUrl(path: string, file: string, query: string): string {
    const { css, command } = this.#config;
    // Lightning CSS refuses a relative URL in a variable. Vite replaces either.
    const url = encodePath(css.transformer === "lightningcss" ? posix.join("/", file) : path);
    // In CSS the dev server does not encode a `%`, and then cannot serve the file.
    return url + (command === "serve" && query === "" && file.includes("%") ? "?inline" : query);
  }

  forgetFiles(): void {
    this.#viteResolve = undefined;
  }
}

function aliased(specifier: string, aliases: readonly Alias[]): string {
  const alias = aliases.find(({ find }) =>
    typeof find === "string" ? `${specifier}/`.startsWith(`${find}/`) : specifier.search(find) >= 0,
  );
  return alias ? specifier.replace(alias.find, alias.replacement) : specifier;
}
