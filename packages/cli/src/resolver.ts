import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import type { Inputs } from "@menthol/compiler";
import { Resolver as ModuleResolver } from "@menthol/compiler/resolving";
import { findUp, isUtf16, labelOf } from "@menthol/compiler/build";
import { CommandError } from "./command.ts";

/** Finds modules and their types, and says what is wrong with a tsconfig. It caches: make one a build. */
export class Resolver {
  readonly #modules = new ModuleResolver();
  readonly #checked = new Set<string>();

  /** `inputs` gets what the answer depends on. */
  resolve(specifier: string, importer: string, inputs?: Inputs): string | undefined {
    const id = inputs
      ? this.#modules.settle(specifier, importer, undefined, inputs)
      : this.#modules.find(specifier, importer);
    // A broken tsconfig fails every request, and is the better thing to report.
    if (id === undefined && isAbsolute(importer)) this.tsconfigs(importer);
    return id;
  }

  /** For an import that an output keeps. */
  resolveOrFail(specifier: string, importer: string, cwd: string): string {
    const id = this.resolve(specifier, importer);
    if (id !== undefined) return id;
    throw new CommandError(
      `${labelOf(importer, cwd)}  Its output imports "${specifier}", which cannot be found.\nCheck the path, or install the package.`,
    );
  }

  /** For an import in a declaration, where `./a.js` means `a.ts` or `a.d.ts` before `a.js`. */
  resolveTypes(specifier: string, importer: string): string | undefined {
    const id = this.resolve(specifier, importer);
    const sources = id ? [id.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"), id.replace(/\.js$/, ".tsx")] : [];
    const source = sources.find((path) => path !== id && existsSync(path));
    const beside = this.resolve(`${(id ?? specifier).replace(/\.js$/, "")}.d.ts`, importer);
    return source ?? beside ?? id ?? this.resolve(`${specifier}/index.d.ts`, importer);
  }

  /** Whether a specifier means the same outside the project, so that an output may keep it. */
  isPackage(specifier: string, importer: string): boolean {
    if (/^[./#]/.test(specifier)) return false;
    return isBuiltin(specifier) || this.#modules.find(specifier, importer, "packages") !== undefined;
  }

  /** The tsconfig that governs a file, then those that it extends. */
  tsconfigs(file: string): string[] {
    this.#refuseUtf16(dirname(file));
    try {
      return this.#modules.tsconfig(file)?.tsconfigFilePaths ?? [];
    } catch (error) {
      const { message } = error as Error;
      const [, path, cause] =
        /^"([^"]*)", message: "(.*)"/.exec(message.split("JSONError { path: ")[1] ?? "") ?? [];
      throw new CommandError(path ? `${path}  This is not JSON: ${cause}.` : message);
    }
  }

  /** `tsc` reads such a tsconfig, but the resolver would pass over it in silence. */
  #refuseUtf16(folder: string): void {
    if (this.#checked.has(folder)) return;
    const home = findUp(folder, "tsconfig.json");
    const path = home && join(home, "tsconfig.json");
    if (path && isUtf16(readFileSync(path))) {
      throw new CommandError(`${path}  This is saved as UTF-16.\nSave it as UTF-8.`);
    }
    this.#checked.add(folder);
  }
}
