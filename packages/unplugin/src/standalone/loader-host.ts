import { dirname } from "node:path";
import type { Host, Loaded, Question } from "@menthol/compiler";
import { Resolver } from "@menthol/compiler/resolving";
import { CSS_MODULE, splitQuery, STYLESHEET_FILE, withoutQuery } from "@menthol/compiler/build";
import type { Context } from "../webpack/host.ts";

/** Asks the bundler through what webpack, `thread-loader` and Turbopack all give a loader. */
export class LoaderHost implements Host {
  /** The loaders that are waiting. One that has answered can ask nothing more. */
  readonly contexts: Set<Context> = new Set();
  /** Whether the user gets to see what a loader emits as a warning. */
  readonly showsWarnings: boolean = true;
  #resolver = new Resolver();

  async resolve(specifier: string, importer: string, { inputs }: Question): Promise<string | undefined> {
    return this.#resolver.settle(specifier, importer, await this.byBundler(specifier, importer), inputs);
  }

  protected async byBundler(specifier: string, importer: string): Promise<string | undefined> {
    const [context] = this.contexts;
    const [path, query] = splitQuery(specifier);
    const found = await new Promise<string | false | undefined>((done) => {
      if (!context) return done(undefined);
      const resolve = context.getResolve({ dependencyType: "esm" });
      resolve(dirname(withoutQuery(importer)), path, (error, result) => done(error ? undefined : result));
    });
    return found ? found.replaceAll(/[\0\u200b]#/g, "#") + query : undefined;
  }

  load(id: string): Loaded | undefined {
    return STYLESHEET_FILE.test(id) && CSS_MODULE.test(id) ? { kind: "deferred" } : undefined;
  }

  /** Those of the paths that the bundler may be told to watch. */
  watchable(paths: Iterable<string>): string[] {
    return [...paths];
  }

  forgetFiles(): void {
    this.#resolver = new Resolver();
  }
}
