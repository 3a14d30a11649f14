import { isAbsolute } from "node:path";
import type { Failure } from "./failure.ts";
import type { Cut } from "../extract/cut.ts";
import { STYLE_FILE, STYLESHEET_FILE } from "../file-kinds.ts";
import { queryOf, toPosix, withoutQuery } from "../files/paths.ts";
import type { Inputs, LoadedCode } from "../host.ts";
import type { Links } from "../link/exports.ts";
import type { Evaluation } from "../run/evaluation.ts";
import type { Run } from "../run/run.ts";
import type { Source } from "./source.ts";

/** A module's source, with the modules that it asks for. */
export interface Resolved {
  readonly source: Source;
  /** One for each request of an ES module, in the order of evaluation. */
  readonly dependencies: readonly ModuleNode[];
  /** The ids of its lookups that were found, by kind and specifier. */
  readonly lookups: ReadonlyMap<string, string>;
}

/** How a module is asked for. One file is several modules if it is asked for in several ways. */
export interface Use {
  readonly type?: string | undefined;
  readonly hasNames?: boolean;
  readonly isLibrary?: boolean;
  readonly isExtracted?: boolean;
}

export interface ModuleNode {
  readonly id: string;
  readonly file: string;
  /** From `with { type }`. */
  readonly type: string | undefined;
  /** Stands for the module in stack traces. */
  readonly index: number;
  readonly isStyleFile: boolean;
  /** A style file that is made of the styles in a component file, whose id it shares. */
  readonly isExtracted: boolean;
  /** CSS, Sass or the like, whose rules belong to whatever imports it. */
  readonly isStylesheet: boolean;
  /** For a stylesheet: names are imported from it. */
  readonly hasNames: boolean;
  /** Part of Menthol or vanilla-extract, or of what they import. */
  readonly isLibrary: boolean;
  /** All that it has imported since it was last loaded, with the offset of each static import. */
  readonly imported: Map<ModuleNode, number | undefined>;
  readonly importers: Set<ModuleNode>;
  /** What was read to load it, to resolve its imports and to run it, besides its own file. */
  readonly inputs: Inputs;
  /** What was read to find the styles in it. That shapes its text, and so need not make it run again. */
  searched?: Inputs;
  /** Counts the changes to files that it had to be resolved again for. */
  version: number;
  /** Set if it failed with the app's view of a doubtful case, and so runs with the other: the warning. */
  leniency?: Failure;
  hasTriedLeniency?: boolean;

  loaded?: LoadedCode;
  /** If it `isExtracted`: where its code stands in the component. */
  cut?: Cut;
  source?: Source;
  resolving?: Promise<void>;
  /** The outcome of `resolving`, with the version that it holds for. */
  resolved?: Resolved;
  failure?: Failure;
  settledVersion?: number;

  /** These three last until something in or under the module changes. */
  links?: Links;
  evaluation?: Evaluation;
  /** A run that was prepared ahead of the module's turn. */
  nextRun?: Run;
  /** The latest. It outlasts changes, and is kept if running again would give the same. */
  run?: Run;
}

/** The modules, and which of them a changed file concerns. */
export class ModuleGraph {
  readonly nodes: ModuleNode[] = [];
  /** Counts the times that modules were forgotten. Work that spans one may mix old and new. */
  changes = 0;
  readonly #byKey = new Map<string, ModuleNode>();

  find(id: string): ModuleNode | undefined {
    return this.#byKey.get(normalized(id));
  }

  findExtracted(id: string): ModuleNode | undefined {
    return this.#byKey.get(`${normalized(id)}\0styles`);
  }

  node(anyId: string, use: Use = {}): ModuleNode {
    const id = normalized(anyId);
    // JSON is JSON with or without the attribute.
    const type = use.type === "json" && id.endsWith(".json") ? undefined : use.type;
    const isStylesheet = type === undefined && hasRules(id);
    const hasNames = isStylesheet && use.hasNames === true;
    const { isExtracted = false } = use;
    const form = isExtracted ? "styles" : (type ?? (hasNames ? "names" : undefined));
    const key = form === undefined ? id : `${id}\0${form}`;
    let node = this.#byKey.get(key);
    if (node) return node;
    const isStyleFile = isExtracted || (type === undefined && STYLE_FILE.test(id));
    node = {
      id,
      file: withoutQuery(id),
      type,
      index: this.nodes.length,
      isStyleFile,
      isExtracted,
      isStylesheet,
      hasNames,
      isLibrary: use.isLibrary === true && !isStyleFile,
      imported: new Map(),
      importers: new Set(),
      inputs: { files: new Set(), missing: new Set() },
      version: 0,
      // Nodes that have all their fields from the start have one shape, which V8 reads much faster.
      searched: undefined,
      leniency: undefined,
      hasTriedLeniency: false,
      loaded: undefined,
      cut: undefined,
      source: undefined,
      resolving: undefined,
      resolved: undefined,
      failure: undefined,
      settledVersion: undefined,
      links: undefined,
      evaluation: undefined,
      nextRun: undefined,
      run: undefined,
    };
    this.#byKey.set(key, node);
    this.nodes.push(node);
    return node;
  }

  /** Forgets a file, and returns the modules in which that may show. */
  invalidate(anyFile: string, movesFiles: boolean): Set<ModuleNode> {
    const file = toPosix(anyFile);
    const changed = this.nodes.filter((node) => mayHaveChanged(node, file, movesFiles));
    for (const node of changed) {
      // The same text may give another result, if the module reads the file itself or a tsconfig has changed.
      if (node.file !== file && isInput(node, file)) discardRun(node);
      node.leniency = undefined;
    }
    // A file that comes or goes can change what any specifier means.
    for (const node of this.nodes) node.hasTriedLeniency = node.leniency !== undefined;
    return this.forget(changed, movesFiles ? this.nodes.filter(isUsers) : []);
  }

  /** Has `changed` loaded again, and `moved` resolved again. Returns them and all that imports them. */
  forget(changed: readonly ModuleNode[], moved: readonly ModuleNode[] = []): Set<ModuleNode> {
    const affected = new Set([...changed, ...moved]);
    if (affected.size > 0) this.changes++;
    for (const node of affected) {
      node.resolving = undefined;
      node.version++;
    }
    for (const node of affected) {
      node.links = node.evaluation = node.nextRun = undefined;
      for (const importer of node.importers) affected.add(importer);
    }
    for (const node of changed) {
      node.source = undefined;
      for (const dependency of node.imported.keys()) dependency.importers.delete(node);
      node.imported.clear();
    }
    return affected;
  }
}

/** Makes sure that the module is read and run afresh, even if its text and its imports stay the same. */
export function discardRun({ run }: ModuleNode): void {
  if (run) run.isDiscarded = true;
}

/** Records that `importer` imports `node`. `offset` is where it says so. */
export function connect(importer: ModuleNode, node: ModuleNode, offset?: number): ModuleNode {
  importer.imported.set(node, offset ?? importer.imported.get(node));
  node.importers.add(importer);
  return node;
}

/** A virtual id has to reach its plugin as it was given. */
function normalized(id: string): string {
  return id.startsWith("\0") ? id : toPosix(id);
}

/** A framework's `App.svelte?type=style&lang.css` has, and `a.css?raw` has not. */
function hasRules(id: string): boolean {
  if (!STYLESHEET_FILE.test(id) && !STYLESHEET_FILE.test(withoutQuery(id))) return false;
  const query = queryOf(id);
  return !query.has("raw") && !query.has("url") && !query.has("inline");
}

function isInput({ inputs, source }: ModuleNode, file: string): boolean {
  if (inputs.files.has(file) || inputs.missing.has(file)) return true;
  return source?.kind === "script" && source.tsconfigs.some((tsconfig) => toPosix(tsconfig) === file);
}

function mayHaveChanged(node: ModuleNode, file: string, movesFiles: boolean): boolean {
  if (node.file === file || isInput(node, file) || node.searched?.files.has(file)) return true;
  if (node.searched?.missing.has(file)) return true;
  if (!node.loaded || node.isLibrary) return false;
  // A plugin need not say what it made a virtual module from, and a transform may list a folder.
  return !isAbsolute(node.file) || (movesFiles && node.loaded.original !== undefined);
}

/** A module and all that it imports, however indirectly, short of the styling libraries. */
export function reachableFrom(entry: ModuleNode): Set<ModuleNode> {
  const nodes = new Set([entry]);
  for (const node of nodes) for (const other of node.imported.keys()) if (!other.isLibrary) nodes.add(other);
  return nodes;
}

/** Whether the user can edit the module, and so should hear warnings about it. */
export function isUsers({ isLibrary, file }: ModuleNode): boolean {
  return !isLibrary && !file.includes("/node_modules/");
}
