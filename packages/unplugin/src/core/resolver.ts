import { dirname, isAbsolute, resolve } from "node:path";
import { NODE_RESOLUTION, splitQuery, withoutQuery } from "@menthol/compiler/internal";
import type { ResolverFactory } from "rolldown/experimental";

const TARGETS: Record<Target, ConstructorParameters<typeof ResolverFactory>[0]> = {
  node: NODE_RESOLUTION,
  browser: {
    ...NODE_RESOLUTION,
    conditionNames: ["browser", "import", "module"],
    mainFields: ["browser", "module", "main"],
    aliasFields: ["browser"],
  },
};

type Target = "node" | "browser";

/** Turns a bundler's idea of an import into a file that can run in Node. It caches, so it lasts one build. */
export class Resolver {
  readonly #factories: Partial<Record<Target, Promise<ResolverFactory>>> = {};

  /** Finds a file as a bundler does, with the `paths` of the importer's tsconfig. */
  async find(specifier: string, importer: string, target: Target = "node"): Promise<string | undefined> {
    if (!isAbsolute(importer)) return undefined;
    // Many builds never need it, and it is slow to load.
    const factory = await (this.#factories[target] ??= import("rolldown/experimental").then(
      ({ ResolverFactory }) => new ResolverFactory({ ...TARGETS[target], tsconfig: "auto" }),
    ));
    const [path, query] = splitQuery(specifier);
    const found = factory.resolveFileSync(withoutQuery(importer), path).path;
    return found && found + query;
  }

  /**
   * The bundler's answer, which knows the user's aliases, unless that is a package's build for browsers.
   * It has none for what is external, and Rollup by itself has none for packages or TypeScript.
   */
  async settle(
    specifier: string,
    importer: string,
    bundled: string | undefined,
  ): Promise<string | undefined> {
    if (bundled !== undefined && specifier.startsWith(".") && !importer.includes("/node_modules/"))
      return bundled;
    const own = await this.find(specifier, importer);
    if (bundled === undefined || bundled === own) return own;
    return own !== undefined && bundled === (await this.find(specifier, importer, "browser")) ? own : bundled;
  }

  /** The files that would answer an import which found none. */
  candidates(specifier: string, importer: string): string[] {
    if (!specifier.startsWith(".") || !isAbsolute(importer)) return [];
    const path = resolve(dirname(importer), withoutQuery(specifier));
    return [
      path,
      path.replace(/\.js$/, ".ts"),
      ...NODE_RESOLUTION.extensions.map((extension) => path + extension),
    ];
  }
}
