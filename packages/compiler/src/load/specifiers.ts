import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ASSET_FILE, LIBRARY, SEAM } from "../file-kinds.ts";
import { toPosix, withoutQuery } from "../files/paths.ts";
import type { CompilerOptions, Question } from "../host.ts";
import { FolderCache } from "./folder-cache.ts";
import type { ModuleNode } from "./graph.ts";
import { isHelperRequest, resolveHelper } from "./helpers.ts";
import { INERT_JSX_RUNTIME, lacksJsxRuntime } from "./jsx-runtime.ts";
import type { Packages } from "./packages.ts";

type Importer = Pick<ModuleNode, "id" | "file" | "isLibrary" | "loaded">;

/** Decides what a specifier means: by the host, and by Node where the module needs Node's own builds. */
export class Specifiers {
  readonly #options: CompilerOptions;
  readonly #packages: Packages;
  readonly #byFolder = new FolderCache();
  readonly #byNode = new Map<string, string>();

  constructor(options: CompilerOptions, packages: Packages) {
    this.#options = options;
    this.#packages = packages;
  }

  async resolve(specifier: string, importer: Importer, question: Question): Promise<string | undefined> {
    const id = await this.#resolveOnce(specifier, importer, question);
    return lacksJsxRuntime(specifier, id, importer) ? INERT_JSX_RUNTIME : id;
  }

  #resolveOnce(specifier: string, importer: Importer, question: Question): Promise<string | undefined> {
    const { id, isLibrary } = importer;
    if (!isAbsolute(id) || !this.#options.host.resolvesByFolder?.(specifier))
      return this.#resolve(specifier, importer, question);
    return this.#byFolder.resolve(
      `${question.kind} ${isLibrary} ${specifier}`,
      importer.file,
      question.inputs,
      (inputs) => this.#resolve(specifier, importer, { ...question, inputs }),
    );
  }

  async #resolve(written: string, importer: Importer, question: Question): Promise<string | undefined> {
    if (SEAM.test(written)) return written;
    if (isHelperRequest(written, importer.id)) return resolveHelper(written, importer.id);
    if (written.startsWith("data:")) return written;
    const hash = written.lastIndexOf("#");
    if (hash > 0 && ASSET_FILE.test(written.slice(0, hash)) && !ASSET_FILE.test(written)) {
      // In an id, the fragment of `sprite.svg#icon` rides as a query, which every host keeps apart from the path.
      const id = await this.#resolve(written.slice(0, hash), importer, question);
      return id && `${id}${id.includes("?") ? "" : "?"}${written.slice(hash)}`;
    }
    const specifier = written.startsWith("file:") ? toPosix(fileURLToPath(written)) : written;
    const isInPackage = importer.file.includes("/node_modules/");
    if (isBuiltin(specifier)) return specifier;
    const prefersNode = question.kind === "require" || importer.isLibrary || LIBRARY.test(specifier);
    const own = prefersNode ? this.byNode(specifier, importer) : undefined;
    // A library's imports are never aliased: with `@vanilla-extract/css` as `menthol`, it would import itself.
    if (own && (importer.isLibrary || (isInPackage && specifier.startsWith(".")))) return own;

    const id = await this.#options.host.resolve(specifier, importer.id, question);
    if (own === undefined || id === undefined) return id ?? own;
    // A bundler picks a package's ES modules. `require` wants the CommonJS, which also loads faster.
    const isPackage = LIBRARY.test(specifier) || own.includes("/node_modules/");
    return isPackage && this.#packages.isSame(own, withoutQuery(toPosix(id))) ? own : id;
  }

  /** What `require.resolve` gives. A miss is not remembered: the package may be installed before the next try. */
  byNode(specifier: string, importer: Importer): string | undefined {
    if (isBuiltin(specifier) || SEAM.test(specifier)) return specifier;
    const key = `${dirname(importer.file)}\0${specifier}`;
    try {
      if (!this.#byNode.has(key)) this.#byNode.set(key, toPosix(this.requireOf(importer).resolve(specifier)));
      return this.#byNode.get(key);
    } catch {
      return undefined;
    }
  }

  requireOf({ file }: Importer): NodeJS.Require {
    return createRequire(isAbsolute(file) ? file : join(this.#options.root, "virtual.js"));
  }

  /** Goes by the package that was found, since an alias may lead to a library or away from one. */
  isLibrary(specifier: string, id: string, importer: Importer): boolean {
    if (importer.isLibrary || SEAM.test(specifier) || isHelperRequest(specifier, importer.id)) return true;
    if (specifier.startsWith(".") || isAbsolute(specifier)) return false;
    if (LIBRARY.test(specifier) && id === this.byNode(specifier, importer)) return true;
    const found = this.#packages.named(withoutQuery(toPosix(id)));
    const isOwn = found === this.#packages.named(importer.file);
    return LIBRARY.test(found?.manifest.name ?? "") && (LIBRARY.test(specifier) || !isOwn);
  }

  forget(): void {
    this.#byFolder.clear();
    this.#byNode.clear();
  }
}
