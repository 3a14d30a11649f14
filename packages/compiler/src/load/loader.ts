import { Failure } from "./failure.ts";
import type { Components } from "../extract/components.ts";
import { OWN_STYLES, SEAM } from "../file-kinds.ts";
import type { CompilerOptions, Loaded, Question } from "../host.ts";
import type { Watchdog } from "../watchdog.ts";
import { connect, isUsers, type ModuleGraph, type ModuleNode, type Resolved, type Use } from "./graph.ts";
import { isHelper, loadHelper } from "./helpers.ts";
import type { Source, Sources } from "./source.ts";
import type { Specifiers } from "./specifiers.ts";
import type { Lookup } from "./tree-facts.ts";

/** What a module asks for, and where. */
interface Wanted extends Use {
  readonly specifier: string;
  readonly offset?: number | undefined;
}

const NO_LOOKUPS: ReadonlyMap<string, string> = new Map();

export function lookupKey({ kind, specifier }: Pick<Lookup, "kind" | "specifier">): string {
  return `${kind} ${specifier}`;
}

/** Fetches modules and all that they ask for, so that linking and running never have to wait for the host. */
export class Loader {
  readonly #options: CompilerOptions;
  readonly #graph: ModuleGraph;
  readonly #sources: Sources;
  readonly #specifiers: Specifiers;
  readonly #watchdog: Watchdog;
  readonly #components: Components;
  readonly #libraries = new Map<ModuleNode, Promise<void>>();

  constructor(
    options: CompilerOptions,
    parts: {
      graph: ModuleGraph;
      sources: Sources;
      specifiers: Specifiers;
      watchdog: Watchdog;
      components: Components;
    },
  ) {
    this.#options = options;
    this.#graph = parts.graph;
    this.#sources = parts.sources;
    this.#specifiers = parts.specifiers;
    this.#watchdog = parts.watchdog;
    this.#components = parts.components;
  }

  /** Never rejects: `resolved` tells what went wrong, so that mistakes are met in the order of the imports. */
  async load(root: ModuleNode, entry: ModuleNode = root): Promise<void> {
    const seen = new Set<ModuleNode>();
    const pending: Promise<void>[] = [];
    const descend = (node: ModuleNode): void => {
      if (!node.failure) for (const other of node.imported.keys()) visit(other);
    };
    const visit = (node: ModuleNode): void => {
      if (node.evaluation || seen.has(node)) return;
      seen.add(node);
      if (node.isLibrary && !root.isLibrary) return void pending.push(this.#loadLibrary(node, entry));
      if (isSettled(node) && !node.failure) descend(node);
      else pending.push(this.fetch(node, entry).then(() => descend(node)));
    };
    visit(root);
    while (pending.length > 0) await Promise.all(pending.splice(0));
  }

  /** A thousand style files ask for the same library at once, and need not each follow its imports. */
  #loadLibrary(node: ModuleNode, entry: ModuleNode): Promise<void> {
    if (!this.#libraries.has(node))
      this.#libraries.set(
        node,
        this.load(node, entry).then(() => void this.#libraries.delete(node)),
      );
    return this.#libraries.get(node)!;
  }

  /** Loads one module and resolves its imports. One that failed is tried again: a package may have come. */
  fetch(node: ModuleNode, entry: ModuleNode): Promise<void> {
    if (node.resolving) return node.resolving;
    const { version } = node;
    const resolving = this.#fetch(node, entry).then(() => {
      if (node.failure && node.resolving === resolving) node.resolving = undefined;
    });
    // The file may have changed already.
    if (version === node.version) node.resolving = resolving;
    return resolving;
  }

  /** For a module that was not fetched, such as that of a computed `require()`, it goes by Node's rules. */
  resolved(node: ModuleNode): Resolved {
    if (!isSettled(node)) {
      try {
        const source = (node.source ??= this.#byId(node) ?? this.#sources.read(node, undefined));
        const dependencies = requestsOf(source).map((request) =>
          this.connect(node, request, this.#specifiers.byNode(request.specifier, node)),
        );
        settle(node, { source, dependencies, lookups: NO_LOOKUPS });
      } catch (error) {
        throw Failure.from(error, node);
      }
    }
    if (node.failure) throw node.failure;
    return node.resolved!;
  }

  async find(importer: ModuleNode, wanted: Wanted, entry: ModuleNode): Promise<ModuleNode> {
    return this.connect(importer, wanted, await this.#resolve(importer, wanted, "import", entry));
  }

  /** Records that `importer` gets the module `id` for what it wants. */
  connect(
    importer: ModuleNode,
    { specifier, offset, type, hasNames }: Wanted,
    id: string | undefined,
  ): ModuleNode {
    if (specifier === OWN_STYLES)
      return connect(importer, this.#graph.node(importer.id, { isExtracted: true }));
    if (id === undefined) {
      const fix = /^[./]/.test(specifier) ? "Check the path." : "Check the name, and that it is installed.";
      const error = Object.assign(new Error(`Cannot find the module "${specifier}".\n${fix}`), {
        code: "MODULE_NOT_FOUND",
      });
      throw offset === undefined ? error : new Failure(error, importer, offset);
    }
    const isLibrary = !this.#graph.find(id) && this.#specifiers.isLibrary(specifier, id, importer);
    return connect(importer, this.#graph.node(id, { type, hasNames, isLibrary }), offset);
  }

  async #fetch(node: ModuleNode, entry: ModuleNode): Promise<void> {
    const { version } = node;
    const stopWatching = this.#watchdog.watch(node, entry, "the bundler or one of its plugins");
    try {
      let source = node.source ?? this.#byId(node);
      if (!source) {
        const loaded = await this.#sources.stripAhead(node, await this.#ask(node, entry));
        // The host may have read the file before it changed.
        if (version !== node.version) return;
        source = node.source ?? this.#sources.read(node, loaded);
      }
      node.source = source;
      const requests = requestsOf(source);
      const [ids, lookups] = await Promise.all([
        Promise.all(requests.map((request) => this.#resolve(node, request, "import", entry))),
        source.kind === "script" && source.lookups.length > 0
          ? this.#lookUp(node, source.lookups, entry)
          : NO_LOOKUPS,
      ]);
      if (version !== node.version || (isSettled(node) && !node.failure)) return;
      const dependencies = requests.map((request, index) => this.connect(node, request, ids[index]));
      settle(node, { source, dependencies, lookups });
    } catch (error) {
      if (version !== node.version) return;
      node.failure = Failure.from(error, node);
      node.settledVersion = version;
    } finally {
      stopWatching();
    }
  }

  #byId(node: ModuleNode): Source | undefined {
    return SEAM.test(node.id) ? { kind: "native" } : this.#sources.byId(node);
  }

  async #ask(node: ModuleNode, entry: ModuleNode): Promise<Loaded | undefined> {
    const { id } = node;
    if (isHelper(id)) return loadHelper(id);
    if (id.startsWith("data:"))
      return { kind: "code", code: await (await fetch(id)).text(), moduleType: node.type };
    if (node.isLibrary) return undefined;
    if (node.isExtracted) return this.#components.styleModule(node);
    const standIn = !node.isStyleFile && (await this.#components.standIn(node));
    return standIn || this.#options.host.load?.(id, questionOf(node, "import", node.type, entry));
  }

  async #resolve(
    importer: ModuleNode,
    { specifier, type, offset }: Wanted,
    kind: Question["kind"],
    entry: ModuleNode,
  ): Promise<string | undefined> {
    if (specifier === OWN_STYLES) return importer.id;
    try {
      return await this.#specifiers.resolve(specifier, importer, questionOf(importer, kind, type, entry));
    } catch (error) {
      throw new Failure(error, importer, offset);
    }
  }

  /** A lookup that finds nothing is no mistake until it runs, since it may stand in a `try`. */
  async #lookUp(node: ModuleNode, all: readonly Lookup[], entry: ModuleNode): Promise<Map<string, string>> {
    // In a package, a function's `require()` is often for something large that no style needs.
    const lookups = all.filter(({ isInFunction }) => !isInFunction || isUsers(node));
    const ids = await Promise.all(
      lookups.map((lookup) =>
        this.#resolve(node, lookup, lookup.kind === "require" ? "require" : "import", entry).catch(
          () => undefined,
        ),
      ),
    );
    const found = new Map<string, string>();
    lookups.forEach((lookup, index) => {
      const id = ids[index];
      if (id === undefined) return;
      found.set(lookupKey(lookup), id);
      if (lookup.kind === "require") this.connect(node, { ...lookup, hasNames: !lookup.isBare }, id);
    });
    return found;
  }
}

function requestsOf(source: Source): readonly Wanted[] {
  return (source.kind === "script" && source.module?.requests) || [];
}

function questionOf(
  { inputs }: ModuleNode,
  kind: Question["kind"],
  type: string | undefined,
  entry: ModuleNode,
): Question {
  return { kind, type, entry: entry.id, inputs };
}

function isSettled({ settledVersion, version }: ModuleNode): boolean {
  return settledVersion === version;
}

function settle(node: ModuleNode, resolved: Resolved): void {
  node.resolved = resolved;
  node.failure = undefined;
  node.settledVersion = node.version;
}
