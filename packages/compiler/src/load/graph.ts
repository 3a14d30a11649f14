import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { LIBRARY, STYLE_FILE } from "../file-kinds.ts";
import type { CompilerOptions, Loaded } from "../host.ts";
import { Failure } from "../errors/failure.ts";
import { toPosix, withoutQuery } from "../files/paths.ts";
import { SEAM } from "../run/collector.ts";
import type { Run } from "../run/run.ts";
import { readFromDisk, type Source, sourceById, toSource } from "./source.ts";
import type { Syntax } from "./syntax.ts";

export interface Linked {
  readonly source: Source;
  /** By specifier, in the order of evaluation. */
  readonly dependencies: ReadonlyMap<string, ModuleNode>;
}

export interface ModuleNode {
  readonly id: string;
  readonly file: string;
  /** Stands for the module in stack traces. */
  readonly index: number;
  readonly isStyleFile: boolean;
  /** Part of Menthol or vanilla-extract, or of what they import. */
  readonly isLibrary: boolean;
  /** All that it has imported since it was last loaded, with the offset of each static import. */
  readonly imported: Map<ModuleNode, number | undefined>;
  readonly importers: Set<ModuleNode>;
  watchFiles: readonly string[];
  loaded?: Loaded;
  source?: Source;
  linking?: Promise<Linked>;
  /** Counts the times that `linking` was given up because a file changed. */
  version: number;
  /** Something in or under it has changed since it ran, or it has not run. */
  suspect: boolean;
  run?: Run;
}

/** Resolves, loads and links modules, and knows which of them a changed file concerns. */
export class ModuleGraph {
  readonly nodes: ModuleNode[] = [];
  readonly #byId = new Map<string, ModuleNode>();
  readonly #resolved = new Map<string, Promise<string | undefined>>();
  readonly #options: CompilerOptions;
  readonly #syntax: Syntax;

  constructor(options: CompilerOptions, syntax: Syntax) {
    this.#options = options;
    this.#syntax = syntax;
  }

  find(id: string): ModuleNode | undefined {
    return this.#byId.get(normalized(id));
  }

  node(anyId: string, isLibrary = false): ModuleNode {
    const id = normalized(anyId);
    let node = this.#byId.get(id);
    if (node) return node;
    node = {
      id,
      file: withoutQuery(id),
      index: this.nodes.length,
      isStyleFile: STYLE_FILE.test(id),
      isLibrary: isLibrary && !STYLE_FILE.test(id),
      imported: new Map(),
      importers: new Set(),
      watchFiles: [],
      version: 0,
      suspect: true,
    };
    this.#byId.set(id, node);
    this.nodes.push(node);
    return node;
  }

  /** Records that `importer` imports `id` as `specifier`. */
  connect(importer: ModuleNode, specifier: string, id: string, offset?: number): ModuleNode {
    const node = this.node(id, importer.isLibrary || LIBRARY.test(specifier));
    if (SEAM.test(id)) node.source ??= { kind: "native" };
    importer.imported.set(node, offset);
    node.importers.add(importer);
    return node;
  }

  /** Finds the module that `importer` means. `offset` is where it says so. */
  async dependency(importer: ModuleNode, specifier: string, offset?: number): Promise<ModuleNode> {
    const id = await this.#resolve(specifier, importer);
    if (id !== undefined) return this.connect(importer, specifier, id, offset);
    const fix = /^[./]/.test(specifier) ? "Check the path." : "Check the name, and that it is installed.";
    throw new Failure(new Error(`Cannot find the module "${specifier}".\n${fix}`), importer, offset);
  }

  /** What the host makes of a specifier. */
  resolveByHost(specifier: string, importer: ModuleNode): Promise<string | undefined> {
    return this.#remember(`host ${specifier}`, importer, () =>
      this.#options.host.resolve(specifier, importer.id),
    );
  }

  #resolve(specifier: string, importer: ModuleNode): Promise<string | undefined> | string {
    if (isBuiltin(specifier) || SEAM.test(specifier)) return specifier;
    if (!importer.isLibrary && !LIBRARY.test(specifier)) return this.resolveByHost(specifier, importer);
    // A bundler would pick vanilla-extract's build for browsers, which is also slower to load.
    return this.#remember(`node ${specifier}`, importer, () => {
      try {
        return createRequire(importer.file).resolve(specifier);
      } catch {
        return this.resolveByHost(specifier, importer);
      }
    });
  }

  #remember(
    question: string,
    importer: ModuleNode,
    answer: () => string | undefined | Promise<string | undefined>,
  ): Promise<string | undefined> {
    const key = `${isAbsolute(importer.file) ? dirname(importer.file) : importer.id}\0${question}`;
    let result = this.#resolved.get(key);
    if (!result) {
      this.#resolved.set(key, (result = Promise.resolve().then(answer)));
      // A package may be installed, unwatched, before the next try.
      const forget = (): void => void this.#resolved.delete(key);
      result.then((id) => id ?? forget(), forget);
    }
    return result;
  }

  /** Loads a module and finds its direct dependencies. */
  link(node: ModuleNode): Promise<Linked> {
    if (node.linking) return node.linking;
    const linking = (node.linking = this.#link(node));
    linking.catch(() => {
      if (node.linking === linking) node.linking = undefined;
    });
    return linking;
  }

  async #link(node: ModuleNode): Promise<Linked> {
    try {
      let source = node.source ?? sourceById(node.id);
      while (!source) {
        const { version } = node;
        const loaded = node.isLibrary ? undefined : await this.#options.host.load?.(node.id);
        // The host may have read the file before it changed.
        if (version === node.version) source = this.#prepare(node, loaded ?? readFromDisk(node.id));
      }
      const specifiers = [...((source.kind === "script" && source.module?.specifiers) || [])];
      const nodes = await Promise.all(
        specifiers.map(([name, offset]) => this.dependency(node, name, offset)),
      );
      return { source, dependencies: new Map(specifiers.map(([name], index) => [name, nodes[index]!])) };
    } catch (error) {
      throw Failure.from(error, node);
    }
  }

  /** For `require`, which cannot wait for the host. */
  loadSync(node: ModuleNode): Source {
    return node.source ?? sourceById(node.id) ?? this.#prepare(node, readFromDisk(node.id));
  }

  #prepare(node: ModuleNode, loaded: Loaded): Source {
    const before = node.run?.source;
    node.loaded = loaded;
    node.watchFiles = ("watchFiles" in loaded && loaded.watchFiles?.map(toPosix)) || [];
    if (before?.kind === "script" && isDeepStrictEqual(before.loaded, loaded)) return (node.source = before);
    const inferNames = node.isStyleFile && this.#options.identifiers !== "short";
    return (node.source = toSource(node, loaded, this.#syntax, inferNames));
  }

  /** Forgets a file, and returns the modules in which that may show. */
  invalidate(anyFile: string, movesFiles: boolean): Set<ModuleNode> {
    const file = toPosix(anyFile);
    const affected = new Set<ModuleNode>();
    // A file that comes or goes can change what any specifier means.
    if (movesFiles) this.#resolved.clear();
    for (const node of this.nodes) {
      const changed = mayHaveChanged(node, file, movesFiles);
      if (changed) node.source = undefined;
      if (changed || (movesFiles && !node.isLibrary && !node.file.includes("/node_modules/"))) {
        node.linking = undefined;
        node.version++;
        affected.add(node);
      }
    }
    for (const node of affected) {
      node.suspect = true;
      for (const importer of node.importers) affected.add(importer);
    }
    for (const node of affected) {
      if (node.source) continue;
      for (const dependency of node.imported.keys()) dependency.importers.delete(node);
      node.imported.clear();
    }
    return affected;
  }
}

/** A virtual id has to reach its plugin as it was given. */
function normalized(id: string): string {
  return id.startsWith("\0") ? id : toPosix(id);
}

function mayHaveChanged(node: ModuleNode, file: string, movesFiles: boolean): boolean {
  if (node.file === file || node.watchFiles.includes(file)) return true;
  if (!node.loaded || "asset" in node.loaded) return false;
  // A plugin need not say what it made a virtual module from, and a transform may list a folder.
  return !isAbsolute(node.file) || (movesFiles && node.loaded.original !== undefined);
}

/** A module and all that it imports, however indirectly, short of the styling libraries. */
export function reachableFrom(entry: ModuleNode): Set<ModuleNode> {
  const nodes = new Set([entry]);
  for (const node of nodes) for (const other of node.imported.keys()) if (!other.isLibrary) nodes.add(other);
  return nodes;
}
