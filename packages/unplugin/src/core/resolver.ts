import { dirname, isAbsolute, resolve } from "node:path";
import { ResolverFactory } from "rolldown/experimental";
import { splitQuery } from "./ids.ts";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"];

const COMMON = {
  tsconfig: "auto" as const,
  extensions: EXTENSIONS,
  extensionAlias: {
    ".js": [".js", ".ts", ".tsx"],
    ".jsx": [".jsx", ".tsx"],
    ".mjs": [".mjs", ".mts"],
    ".cjs": [".cjs", ".cts"],
  },
};

/** Turns a bundler's idea of an import into a file that can run in Node. It caches, so it lasts one build. */
export class Resolver {
  readonly #node = new ResolverFactory({
    ...COMMON,
    conditionNames: ["node", "import", "module"],
    mainFields: ["module", "main"],
  });
  readonly #browser = this.#node.cloneWithOptions({
    ...COMMON,
    conditionNames: ["browser", "import", "module"],
    mainFields: ["browser", "module", "main"],
    aliasFields: ["browser"],
  });

  /** Finds a file as TypeScript does, with the `paths` of the importer's tsconfig. */
  find(specifier: string, importer: string): string | undefined {
    return findWith(this.#node, specifier, importer);
  }

  /**
   * The bundler's answer, which knows the user's aliases, unless that is a package's build for browsers.
   * It has none for what is external, and Rollup by itself has none for packages or TypeScript.
   */
  settle(specifier: string, importer: string, bundled: string | undefined): string | undefined {
    const own = this.find(specifier, importer);
    if (bundled === undefined || bundled === own) return own;
    return own !== undefined && bundled === findWith(this.#browser, specifier, importer) ? own : bundled;
  }

  /** The files that would answer an import which found none. */
  candidates(specifier: string, importer: string): string[] {
    if (!specifier.startsWith(".") || !isAbsolute(importer)) return [];
    const path = resolve(dirname(importer), splitQuery(specifier)[0]);
    return [path, path.replace(/\.js$/, ".ts"), ...EXTENSIONS.map((extension) => path + extension)];
  }
}

function findWith(factory: ResolverFactory, specifier: string, importer: string): string | undefined {
  if (!isAbsolute(importer)) return undefined;
  const [path, query] = splitQuery(specifier);
  const found = factory.resolveFileSync(splitQuery(importer)[0], path).path;
  return found && found + query;
}
