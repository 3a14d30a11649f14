import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { compileFunction } from "node:vm";
import { Failure } from "../errors/failure.ts";
import { scriptName } from "../errors/stack.ts";
import { toPosix } from "../files/paths.ts";
import type { CompilerOptions } from "../host.ts";
import type { Linked, ModuleGraph, ModuleNode } from "../load/graph.ts";
import type { Collector, Styles } from "./collector.ts";
import { DebugNames } from "./debug-names.ts";
import { type Body, instantiate } from "./instantiate.ts";
import { lazyRequire } from "./lazy-require.ts";
import { isCurrent, recordReads } from "./reads.ts";
import { createRun, type Namespace, type Run, toNamespace } from "./run.ts";

/** A module whose dependencies or body are being evaluated. */
interface Visit {
  readonly linked: Linked;
  body?: Body;
}

const COMMONJS_PARAMETERS = ["exports", "require", "module", "__filename", "__dirname"];

/** Evaluates modules in this process. Its caller lets only one evaluation go on at a time. */
export class Runner {
  readonly #graph: ModuleGraph;
  readonly #collector: Collector;
  readonly #options: CompilerOptions;
  readonly #debugNames = new DebugNames();
  readonly #visits = new Map<ModuleNode, Visit>();
  readonly #imports = new WeakMap<Styles, Promise<unknown>>();
  /** So that a broken theme is not run again for each of its importers. */
  readonly failures: Map<ModuleNode, Failure> = new Map();

  constructor(graph: ModuleGraph, collector: Collector, options: CompilerOptions) {
    this.#graph = graph;
    this.#collector = collector;
    this.#options = options;
  }

  /** Brings a module up to date, after its dependencies. */
  async evaluate(node: ModuleNode): Promise<void> {
    const visit = this.#visits.get(node);
    if (visit) {
      visit.body ??= this.#start(node, visit.linked, true);
      return;
    }
    if (!node.suspect) return;
    const known = this.failures.get(node);
    if (known) throw known;

    const { version } = node;
    const linked = await this.#graph.link(node);
    if (version !== node.version) return this.evaluate(node);
    const own: Visit = { linked };
    this.#visits.set(node, own);
    // Cleared first: a file may change again while this waits.
    node.suspect = false;
    const outer = this.#collector.current;
    try {
      for (const dependency of linked.dependencies.values()) {
        if (dependency.suspect || this.#visits.has(dependency)) await this.evaluate(dependency);
      }
      if (!own.body && node.run && isCurrent(node.run, linked)) return;
      own.body ??= this.#start(node, linked);
      const run = node.run!;
      this.#collector.current = run.styles;
      const result = own.body();
      if (result instanceof Promise) await result;
      if (this.#imports.has(run.styles)) await this.#imports.get(run.styles);
      this.#finish(node, run);
    } catch (error) {
      const failure = Failure.from(error, node);
      if (failure.node === node && !node.suspect) this.failures.set(node, failure);
      suspectWithImporters(node);
      throw failure;
    } finally {
      this.#collector.current = outer;
      this.#visits.delete(node);
    }
  }

  #finish(node: ModuleNode, run: Run): void {
    if (run.commonJs) run.namespace = toNamespace(run.commonJs.exports);
    if (node.isLibrary && this.#options.identifiers !== "short") {
      run.namespace = this.#debugNames.learn(run.namespace);
    }
    run.finished = true;
    recordReads(run);
  }

  /** Gives the module a new run. */
  #start(node: ModuleNode, linked: Linked, inCycle = false): Body {
    const run = (node.run = createRun(linked, this.#collector.open(node)));
    const { source } = linked;
    if (source.kind === "stylesheet") return () => {};
    if (source.kind === "script" && source.module) {
      return instantiate(node, run, source.module, source.body, {
        inCycle,
        env: this.#options.env ?? {},
        named: this.#debugNames.named,
        isDone: (other) => !other.suspect && !this.#visits.has(other),
        import: (specifier) => this.#import(node, run, String(specifier)),
      });
    }
    const module = (run.commonJs = { exports: {} as unknown });
    if (source.kind === "script") return () => this.#runCommonJs(node, run, source.body);
    if (source.kind === "value") return () => void (module.exports = source.value);
    return () => void (module.exports = this.#collector.seam(node.id) ?? this.#nativeRequire(node)(node.id));
  }

  /** The `import()`s of a running module take turns, and it is not done before they are, awaited or not. */
  #import(importer: ModuleNode, run: Run, specifier: string): Promise<Namespace> {
    const running = this.#collector.current ?? run.styles;
    const imported = Promise.resolve(this.#imports.get(running)).then(async () => {
      const node = await this.#graph.dependency(importer, specifier);
      await this.evaluate(node);
      run.lateDependencies.set(node, node.run!);
      return node.run!.namespace;
    });
    this.#imports.set(
      running,
      imported.catch(() => {}),
    );
    return imported;
  }

  #nativeRequire({ file }: ModuleNode): NodeJS.Require {
    return createRequire(isAbsolute(file) ? file : join(this.#options.root, "virtual.js"));
  }

  #runCommonJs(node: ModuleNode, run: Run, code: string): void {
    const native = this.#nativeRequire(node);
    const require = Object.assign((specifier: string) => this.#require(node, run, specifier, native), native);
    const module = Object.assign(run.commonJs!, { id: node.file, filename: node.file, require });
    const body = compileFunction(code, COMMONJS_PARAMETERS, { filename: scriptName(node) });
    body.call(module.exports, module.exports, require, module, node.file, dirname(node.file));
  }

  #require(importer: ModuleNode, run: Run, specifier: string, native: NodeJS.Require): unknown {
    if (isBuiltin(specifier)) return native(specifier);
    const lazy = lazyRequire(specifier, importer.file, native);
    if (lazy) return lazy;
    const id = this.#collector.seam(specifier) ? specifier : toPosix(native.resolve(specifier));
    const node = this.#graph.connect(importer, specifier, id);
    if (node.suspect) {
      const source = this.#graph.loadSync(node);
      // Only Node itself can load an ES module without waiting.
      if (source.kind === "script" && source.module) return native(id);
      this.#evaluateSync(node, { source, dependencies: new Map() });
    }
    const { commonJs, namespace } = node.run!;
    run.lateDependencies.set(node, node.run!);
    return commonJs ? commonJs.exports : namespace;
  }

  #evaluateSync(node: ModuleNode, linked: Linked): void {
    const outer = this.#collector.current;
    node.suspect = false;
    try {
      const body = this.#start(node, linked);
      this.#collector.current = node.run!.styles;
      body();
      this.#finish(node, node.run!);
    } catch (error) {
      node.suspect = true;
      throw error;
    } finally {
      this.#collector.current = outer;
    }
  }
}

/** In a cycle, an importer may have finished before the module failed. */
function suspectWithImporters(node: ModuleNode): void {
  node.suspect = true;
  for (const importer of node.importers) {
    if (!importer.suspect && importer.run?.finished && node.imported.has(importer))
      suspectWithImporters(importer);
  }
}
