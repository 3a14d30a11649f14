import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { Failure } from "../errors/failure.ts";
import { scriptName } from "../errors/stack.ts";
import { toPosix } from "../file-kinds.ts";
import type { CompilerOptions } from "../host.ts";
import type { Linked, ModuleGraph, ModuleNode } from "../load/graph.ts";
import type { Collector } from "./collector.ts";
import { DebugNames } from "./debug-names.ts";
import { type Body, instantiate } from "./instantiate.ts";
import { createRun, isCurrent, type Namespace, recordReads, type Run, toNamespace } from "./run.ts";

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
  readonly #imports = new WeakMap<Run, Promise<void>>();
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
      visit.body ??= this.#start(node, visit.linked);
      return;
    }
    if (!node.suspect) return;
    const known = this.failures.get(node);
    if (known) throw known;

    const linked = await this.#graph.link(node);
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
    if (node.isLibrary && this.#options.identifiers !== "short" && !run.mutable) {
      run.namespace = this.#debugNames.learn(run.namespace);
    }
    run.finished = true;
    recordReads(run);
  }

  /** Gives the module a new run. */
  #start(node: ModuleNode, linked: Linked): Body {
    const run = (node.run = createRun(linked, this.#collector.open(node)));
    const { source } = linked;
    if (source.kind === "stylesheet") return () => {};
    if (source.kind === "script" && source.module) {
      return instantiate(node, run, source.module, source.body, {
        env: this.#options.env ?? {},
        named: this.#debugNames.named,
        isDone: (other) => !other.suspect && !this.#visits.has(other),
        import: (specifier) => this.#import(node, run, String(specifier)),
      });
    }
    const module = (run.commonJs = { exports: {} as unknown });
    if (source.kind === "script") return () => this.#runCommonJs(node, run, source.body);
    if (source.kind === "value") return () => void (module.exports = source.value);
    const seam = this.#collector.seam(node.id);
    if (seam) return () => void (module.exports = seam);
    if (isBuiltin(node.id) || node.id.endsWith(".node")) {
      return () => void (module.exports = this.#nativeRequire(node)(node.id));
    }
    return async () => void (module.exports = await import(/* @vite-ignore */ pathToFileURL(node.id).href));
  }

  async #import(importer: ModuleNode, run: Run, specifier: string): Promise<Namespace> {
    const node = await this.#graph.dependency(importer, specifier);
    // Several `import()`s at once must not interleave their modules' styles.
    const before = this.#imports.get(run) ?? Promise.resolve();
    const evaluated = before.then(() => this.evaluate(node));
    this.#imports.set(
      run,
      evaluated.catch(() => {}),
    );
    await evaluated;
    run.lateDependencies.set(node, node.run!);
    return node.run!.namespace;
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
    const id = this.#collector.seam(specifier) ? specifier : toPosix(native.resolve(specifier));
    const node = this.#graph.connect(importer, specifier, id);
    if (node.suspect) {
      const source = this.#graph.loadSync(node);
      const isEsModule = source.kind === "script" ? source.module : source.kind === "native";
      // Only Node itself can load an ES module without waiting.
      if (isEsModule && !this.#collector.seam(id)) return native(id);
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
