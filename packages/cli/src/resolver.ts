import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { ResolverFactory } from "oxc-resolver";
import { CommandError } from "./command.ts";
import { toPosix } from "./paths.ts";
import { markedEncoding } from "./source-text.ts";

const SETTINGS = {
  conditionNames: ["node", "import", "module"],
  mainFields: ["module", "main"],
  extensions: [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"],
  },
};

/** Finds modules as a bundler does, with the `paths` of each importer's tsconfig. It caches: make one a build. */
export class Resolver {
  readonly #project = new ResolverFactory({ ...SETTINGS, tsconfig: "auto" });
  readonly #packages = new ResolverFactory(SETTINGS);
  readonly #checked = new Set<string>();

  resolve(specifier: string, importer: string): string | undefined {
    const { path } = this.#project.resolveFileSync(importer, specifier);
    // A broken tsconfig fails every request, and is the better thing to report.
    if (path === undefined) this.tsconfigs(importer);
    return path && toPosix(path);
  }

  /** For an import in a declaration, which may also mean a `.d.ts` file. */
  resolveTypes(specifier: string, importer: string): string | undefined {
    const id = this.resolve(specifier, importer);
    const beside = this.resolve(`${(id ?? specifier).replace(/\.js$/, "")}.d.ts`, importer);
    return beside ?? id ?? this.resolve(`${specifier}/index.d.ts`, importer);
  }

  /** Whether a specifier means the same outside the project, so that an output may keep it. */
  isPackage(specifier: string, importer: string): boolean {
    if (/^[./#]/.test(specifier)) return false;
    return isBuiltin(specifier) || this.#packages.sync(dirname(importer), specifier).path !== undefined;
  }

  /** The tsconfig that governs a file, then those that it extends. */
  tsconfigs(file: string): string[] {
    this.#refuseUtf16(dirname(file));
    try {
      return this.#project.findTsconfigSync(file)?.tsconfigFilePaths ?? [];
    } catch (error) {
      const { message } = error as Error;
      const [, path, cause] = /JSONError \{ path: "(.*)", message: "(.*)"/.exec(message) ?? [];
      throw new CommandError(path ? `${path}  This is not JSON: ${cause}.` : message);
    }
  }

  /** `tsc` reads such a tsconfig, but the resolver would pass over it in silence. */
  #refuseUtf16(folder: string): void {
    if (this.#checked.has(folder)) return;
    const path = join(folder, "tsconfig.json");
    if (!existsSync(path)) {
      if (dirname(folder) !== folder) this.#refuseUtf16(dirname(folder));
    } else if (markedEncoding(readFileSync(path))?.startsWith("utf-16")) {
      throw new CommandError(`${path}  This is saved as UTF-16.\nSave it as UTF-8.`);
    }
    this.#checked.add(folder);
  }
}
