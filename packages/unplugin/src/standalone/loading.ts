import { normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { Stylesheet } from "@menthol/compiler";
import { type Outcome, styleRequest, toPosix, withoutQuery } from "@menthol/compiler/build";
import type { BundlerBuild, Spelling } from "../core.ts";
import { printWarning } from "../print-warning.ts";
import { type Answer, answerWith } from "../webpack/component.ts";
import type { Context } from "../webpack/host.ts";
import { LastingBuild } from "./lasting-build.ts";
import type { LoaderHost } from "./loader-host.ts";
import type { Settings } from "./settings.ts";

const builds = new Map<string, { readonly build: LastingBuild; readonly host: LoaderHost }>();

/** One call of a loader that shares no memory with a plugin. Calls with the same settings share a build. */
export class Loading<Host extends LoaderHost = LoaderHost> {
  readonly host: Host;
  readonly #context: Context;
  readonly #build: LastingBuild;

  constructor(context: Context, settings: Settings, createHost: () => Host) {
    const key = JSON.stringify(settings);
    if (!builds.has(key)) {
      const host = createHost();
      // A loader's warnings show only when it has answered.
      const build = new LastingBuild(settings, host, printWarning);
      builds.set(key, { build, host });
    }
    this.#context = context;
    this.#build = builds.get(key)!.build;
    this.host = builds.get(key)!.host as Host;
  }

  /** `undefined` for a module that is left to the bundler. */
  async script(spelling: Spelling): Promise<string | undefined> {
    const request = styleRequest(toPosix(this.#context.resourcePath) + this.#context.resourceQuery);
    if (request?.form === "url")
      throw bareError("A loader cannot give the address of a style file's CSS.\nImport it with `?inline`.");
    return request && this.#answer(request.file, (build) => build.load(request, spelling));
  }

  async component(id: string, given: Answer, spell: Spelling["module"]): Promise<Answer> {
    const rewritten = await this.#answer(withoutQuery(id), (build) => build.rewrite(id, given[0], spell));
    return answerWith(this.#context, rewritten, given);
  }

  stylesheet(file: string): Promise<Pick<Stylesheet, "css" | "map"> | undefined> {
    return this.#answer(file, async ({ compiler }) => {
      const always = { warnings: [], inputs: () => compiler.inputs(file) };
      return compiler.stylesheet(file).then(
        (result) => ({ ...always, result }),
        (error: Error) => ({ ...always, error }),
      );
    });
  }

  async #answer<T>(file: string, task: (build: BundlerBuild) => Promise<Outcome<T>>): Promise<T | undefined> {
    const context = this.#context;
    this.host.contexts.add(context);
    const { result, error, warnings, inputs } = await this.#build
      .current(file, task)
      .finally(() => this.host.contexts.delete(context));
    const { files, missing, isVolatile } = inputs();
    for (const path of this.host.watchable(files)) context.addDependency(normalize(path));
    for (const path of this.host.watchable(missing)) context.addMissingDependency(normalize(path));
    // A persistent cache must not outlive this version of Menthol.
    context.addBuildDependency?.(fileURLToPath(import.meta.url));
    if (isVolatile || error) context.cacheable(false);
    for (const warning of warnings) {
      if (this.host.showsWarnings) context.emitWarning(bareError(warning.message));
      else printWarning(warning);
    }
    if (error) throw bareError(error.message);
    return result;
  }
}

function bareError(message: string): Error {
  return Object.assign(new Error(message), { hideStack: true, stack: "" });
}
