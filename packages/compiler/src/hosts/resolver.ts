import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { splitQuery, toPosix, withoutQuery } from "../files/paths.ts";
import type { Inputs } from "../host.ts";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"];

/** As in a bundler, `./a.js` means `a.ts` only if there is no `a.js`. */
const FOR_NODE = {
  conditionNames: ["node", "import", "module"],
  mainFields: ["module", "main"],
  extensions: EXTENSIONS,
  extensionAlias: {
    ".js": [".js", ".ts", ".tsx"],
    ".jsx": [".jsx", ".tsx"],
    ".mjs": [".mjs", ".mts"],
    ".cjs": [".cjs", ".cts"],
  },
};

type View = "project" | "packages" | "browser";

const VIEWS: Record<View, NapiResolveOptions> = {
  project: { ...FOR_NODE, tsconfig: "auto" },
  /** What a specifier means outside the project. */
  packages: FOR_NODE,
  browser: {
    ...FOR_NODE,
    tsconfig: "auto",
    conditionNames: ["browser", "import", "module"],
    mainFields: ["browser", "module", "main"],
    aliasFields: ["browser"],
  },
};

type Tsconfig = ReturnType<ResolverFactory["findTsconfigSync"]>;

/** Finds modules as a bundler does, for running in Node. It caches, so it lasts one build. */
export class Resolver {
  readonly #factories: Partial<Record<View, ResolverFactory>> = {};
  readonly #tsconfigs = new Map<string, Tsconfig>();
  readonly #exists = new Map<string, boolean>();
  /** For each question that files of one folder and tsconfig have in common. */
  readonly #looked = new Map<string, Inputs>();

  #factory(view: View): ResolverFactory {
    // Many builds never need it.
    const load = (): typeof import("oxc-resolver") => createRequire(import.meta.url)("oxc-resolver");
    return (this.#factories[view] ??= new (load().ResolverFactory)(VIEWS[view]));
  }

  /** The project's view has the `paths` of the importer's tsconfig. */
  find(specifier: string, importer: string, view: View = "project"): string | undefined {
    if (!isAbsolute(importer)) return undefined;
    const [path, query] = splitQuery(specifier);
    const found = this.#factory(view).resolveFileSync(withoutQuery(importer), path).path;
    return found && toPosix(found) + query;
  }

  /** It throws if one is not JSON. */
  tsconfig(file: string): Tsconfig {
    if (!this.#tsconfigs.has(file))
      this.#tsconfigs.set(file, this.#factory("project").findTsconfigSync(file));
    return this.#tsconfigs.get(file)!;
  }

  /**
   * The bundler's answer, which knows the user's aliases, unless that is a package's build for browsers.
   * It has none for what is external, and Rollup by itself has none for packages or TypeScript.
   */
  settle(
    specifier: string,
    importer: string,
    bundled: string | undefined,
    inputs: Inputs,
  ): string | undefined {
    const isPlain = specifier.startsWith(".") && !importer.includes("/node_modules/");
    const forNode = bundled !== undefined && isPlain ? undefined : this.find(specifier, importer);
    const answer = bundled && !bundled.startsWith("\0") ? toPosix(bundled) : bundled;
    const isForBrowsers =
      forNode !== undefined && answer !== forNode && answer === this.find(specifier, importer, "browser");
    const id = isForBrowsers ? forNode : (answer ?? forNode);
    if (isAbsolute(importer) && !importer.includes("/node_modules/"))
      this.#record(withoutQuery(specifier), withoutQuery(importer), id && withoutQuery(id), inputs);
    return id;
  }

  #record(specifier: string, importer: string, found: string | undefined, inputs: Inputs): void {
    const tsconfig = isPath(specifier) ? undefined : this.#tsconfigOrNone(importer);
    const key = [dirname(importer), specifier, found, tsconfig?.tsconfigFilePaths].join("\0");
    let looked = this.#looked.get(key);
    if (!looked)
      this.#looked.set(key, (looked = this.#lookedAt(specifier, dirname(importer), found, tsconfig)));
    looked.files.forEach((file) => inputs.files.add(file));
    looked.missing.forEach((file) => inputs.missing.add(file));
  }

  /** oxc does not say what it has looked at. This is all whose coming or change could give another answer. */
  #lookedAt(
    specifier: string,
    from: string,
    found: string | undefined,
    project: Tsconfig | undefined,
  ): Inputs {
    const inputs: Inputs = { files: new Set(), missing: new Set() };
    const note = (path: string): void => {
      if (!this.#exists.has(path)) this.#exists.set(path, existsSync(path));
      if (!this.#exists.get(path)) inputs.missing.add(toPosix(path));
    };
    const tryStem = (stem: string): void => {
      if (toPosix(stem) === found) return;
      const stems = [
        stem.replace(/\.[cm]?jsx?$/, ""),
        ...(found?.startsWith(`${toPosix(stem)}.`) ? [] : [join(stem, "index")]),
      ];
      for (const path of [stem, ...stems.flatMap((one) => EXTENSIONS.map((extension) => one + extension))])
        note(path);
    };
    if (isPath(specifier)) {
      tryStem(resolve(from, specifier));
      return inputs;
    }

    const { tsconfig, tsconfigFilePaths = [] } = project ?? {};
    for (const file of tsconfigFilePaths) inputs.files.add(toPosix(file));
    const { baseUrl, paths = {} } = tsconfig?.compilerOptions ?? {};
    const base = baseUrl ?? (tsconfigFilePaths[0] ? dirname(tsconfigFilePaths[0]) : from);
    for (const [pattern, targets] of Object.entries(paths)) {
      const [start = "", end] = pattern.split("*");
      if (end === undefined ? specifier !== start : !specifier.startsWith(start) || !specifier.endsWith(end))
        continue;
      const rest = specifier.slice(start.length, specifier.length - (end?.length ?? 0));
      for (const target of targets) tryStem(resolve(base, target.split("*").join(rest)));
    }
    if (baseUrl !== undefined) tryStem(resolve(baseUrl, specifier));
    const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
    for (let folder = from; ; folder = dirname(folder)) {
      const home = join(folder, "node_modules", name);
      note(join(folder, "tsconfig.json"));
      note(home);
      if (this.#exists.get(home) || dirname(folder) === folder) return inputs;
    }
  }

  #tsconfigOrNone(file: string): Tsconfig | undefined {
    try {
      return this.tsconfig(file);
    } catch {
      // Stripping the importer's types reports it.
      return undefined;
    }
  }
}

function isPath(specifier: string): boolean {
  return specifier.startsWith(".") || isAbsolute(specifier);
}
