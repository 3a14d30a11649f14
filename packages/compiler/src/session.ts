import { isBuiltin } from "node:module";
import { isAbsolute } from "node:path";
import { CompileError, type Finding } from "./errors/compile-error.ts";
import { Failure } from "./load/failure.ts";
import { report, type Surroundings } from "./errors/report.ts";
import { framesOf } from "./errors/stack.ts";
import { Components } from "./extract/components.ts";
import { componentFile } from "./extract/filter.ts";
import { toPosix } from "./files/paths.ts";
import type { CompilerOptions } from "./host.ts";
import { Linker } from "./link/linker.ts";
import { Constants } from "./load/constants.ts";
import { isUsers, ModuleGraph, type ModuleNode, reachableFrom } from "./load/graph.ts";
import { Loader } from "./load/loader.ts";
import { Packages } from "./load/packages.ts";
import { Sources } from "./load/source.ts";
import { Specifiers } from "./load/specifiers.ts";
import { Syntax } from "./load/syntax.ts";
import { usesStyling } from "./load/uses-styling.ts";
import { ModuleOutput } from "./output/module-output.ts";
import { Placeholders } from "./files/placeholders.ts";
import { withRuntimeFound } from "./output/runtime-imports.ts";
import { oldVersions } from "./output/versions.ts";
import { type Checker, Warnings } from "./output/warnings.ts";
import { Requests } from "./requests.ts";
import type { Call, CompiledModule, Compiler, Extracted, Stylesheet } from "./results.ts";
import { reachesOutside } from "./run/builtins.ts";
import { RunQueue } from "./run/queue.ts";
import { Runner } from "./run/runner.ts";
import { Watchdog } from "./watchdog.ts";

/** The compiler itself, which `createCompiler` makes on first use. */
export class Session implements Compiler {
  readonly #options: CompilerOptions;
  readonly #graph = new ModuleGraph();
  readonly #packages = new Packages();
  readonly #queue = new RunQueue();
  readonly #specifiers: Specifiers;
  readonly #components: Components;
  readonly #loader: Loader;
  readonly #runner: Runner;
  readonly #output: ModuleOutput;
  readonly #warnings: Warnings;
  readonly #surroundings: Surroundings;
  readonly #requests: Requests;
  #checker: Promise<Checker> | undefined;
  #tracing: Session | undefined;

  constructor(options: CompilerOptions) {
    const [graph, packages] = [this.#graph, this.#packages];
    const syntax = new Syntax(options.syntax);
    const constants = new Constants(options);
    const placeholders = new Placeholders(options.root);
    const surroundings = (this.#surroundings = { root: options.root, nodes: graph.nodes, syntax });
    const watchdog = new Watchdog(
      (failure, entry) => options.onWaiting?.(report("warning", failure, entry, surroundings)),
      (failure) => this.#requests.fail(failure),
    );
    const specifiers = (this.#specifiers = new Specifiers(options, packages));
    const sources = new Sources(options, { syntax, constants, packages, placeholders });
    const components = (this.#components = new Components(options, { syntax, specifiers, packages }));
    const loader = (this.#loader = new Loader(options, { graph, sources, specifiers, watchdog, components }));
    const linker = new Linker(loader, syntax, options.root);
    const parts = { graph, loader, linker, specifiers, packages, constants, syntax, watchdog };
    const runner = (this.#runner = new Runner(options, parts));
    this.#output = new ModuleOutput(options, { runner, placeholders, packages, surroundings });
    this.#warnings = new Warnings(packages, surroundings);
    this.#requests = new Requests({ graph, runner, watchdog });
    this.#options = options;
  }

  compile(id: string): Promise<CompiledModule | undefined> {
    return this.#answer(this.#graph.node(id), async (node) =>
      (await usesStyling(node, this.#loader))
        ? this.#compile(node, () => this.#output.module(node))
        : undefined,
    );
  }

  async extract(id: string, code?: string): Promise<Extracted | undefined> {
    const file = componentFile(toPosix(id));
    if (!file || !this.#components.covers(file, code)) return undefined;
    const node = this.#graph.node(file, { isExtracted: true });
    const isVariant = file !== toPosix(id);
    if (code !== undefined && !isVariant && this.#components.give(file, code)) {
      this.#graph.forget([node, this.#graph.node(file)]);
      this.#requests.restart();
    }
    const say = (severity: Finding["severity"], cause: unknown): Finding =>
      report(severity, Failure.from(cause, node), node, this.#surroundings);
    return this.#answer(node, async () => {
      const plan = await this.#components.forApp(node, isVariant ? code : undefined);
      if (!plan) return undefined;
      const { styles, warning } = plan;
      const mixins = new Map([...plan.mixins].map(([name, cause]) => [name, () => say("error", cause)]));
      if (!styles) return untouched(warning ? [say("warning", warning)] : [], mixins);
      try {
        const { values, ...compiled } = await this.#compile(node, () =>
          this.#output.values(node, styles.names),
        );
        return { ...compiled, mixins, rewrite: (preamble: string) => styles.rewrite(preamble, values) };
      } catch (error) {
        // A function that only style files call has no need to work on its own.
        if (error instanceof Failure && styles.mayBeMixins) return untouched([say("warning", error)], mixins);
        throw error;
      }
    });
  }

  async #compile<Output extends Omit<CompiledModule, "warnings">>(
    node: ModuleNode,
    write: () => Output,
  ): Promise<Output & CompiledModule> {
    const checker = this.#options.grammar === "now" ? await this.#loadChecker() : undefined;
    const compiled = await this.#run(node, () => {
      const output = write();
      if (checker) this.#warnings.judge(node, checker);
      return { ...output, warnings: this.#warnings.under(node) };
    });
    return withRuntimeFound(compiled, node, this.#options.host);
  }

  /** The module that has a file's styles. */
  #owner(id: string): ModuleNode {
    const plain = this.#graph.find(id);
    const isExtracted = !(plain && this.#output.emitted(plain)) && this.#components.covers(toPosix(id));
    return this.#graph.node(id, { isExtracted });
  }

  async check(id: string, variables?: ReadonlySet<string>): Promise<Finding[]> {
    const checker = await this.#loadChecker();
    const node = this.#graph.findExtracted(id) ?? this.#graph.find(id);
    // It has changed since, and whoever compiles it again will ask again.
    if (!node?.evaluation?.hasRun) return [];
    this.#warnings.judge(node, checker, variables);
    return this.#warnings.under(node);
  }

  #loadChecker(): Promise<Checker> {
    return (this.#checker ??= import("@menthol/transform/check"));
  }

  async stylesheet(id: string): Promise<Stylesheet> {
    const node = this.#owner(id);
    const known = node.evaluation?.hasRun && this.#requests.nodes.has(node) && this.#output.emitted(node);
    return known || this.#answer(node, () => this.#run(node, () => this.#output.stylesheet(node)));
  }

  async explain(id: string): Promise<Call[]> {
    return this.#answer(this.#owner(id), (node) => this.#run(node, () => this.#output.calls(node)));
  }

  inputs(id: string): ReturnType<Compiler["inputs"]> {
    const entry = this.#graph.findExtracted(id) ?? this.#graph.find(id);
    const [files, missing] = [new Set<string>(), new Set<string>()];
    // The name of the root's package is part of every class name.
    const manifests = new Set([this.#packages.named(`${toPosix(this.#options.root)}/.`)]);
    let isVolatile = false;
    for (const node of entry ? reachableFrom(entry) : []) {
      const { file, inputs, searched, source } = node;
      const script = source?.kind === "script" ? source : undefined;
      for (const one of [file, ...inputs.files, ...(searched?.files ?? []), ...(script?.tsconfigs ?? [])])
        if (isAbsolute(one)) files.add(toPosix(one));
      for (const one of [...inputs.missing, ...(searched?.missing ?? [])]) missing.add(one);
      manifests.add(this.#packages.nearest(file));
      if (isBuiltin(file)) isVolatile ||= reachesOutside(file) && [...node.importers].some(isUsers);
      else isVolatile ||= isUsers(node) && script?.body.code.includes("process.env") === true;
    }
    for (const found of manifests) if (found) files.add(`${found.folder}/package.json`);
    return { files, missing, isVolatile };
  }

  invalidate(file: string, change: "update" | "create" | "delete" = "update"): string[] {
    const isManifest = file.endsWith("package.json");
    const movesFiles = change !== "update" || isManifest;
    if (isManifest) this.#packages.forget();
    if (movesFiles) {
      this.#specifiers.forget();
      this.#options.host.forgetFiles?.();
    }
    this.#components.forget(toPosix(file), movesFiles);
    const affected = this.#graph.invalidate(file, movesFiles);
    if (file.endsWith(".json")) this.#surroundings.syntax.forgetTsconfigs();
    this.#runner.failures.clear();
    this.#tracing = undefined;
    if (affected.size > 0) this.#requests.restart();
    return [...affected].filter((node) => this.#requests.nodes.has(node)).map(({ id }) => id);
  }

  /** Loads, links and runs a module, and gives what `finish` then makes of it. */
  async #run<T>(node: ModuleNode, finish: () => T): Promise<T> {
    const guard = this.#requests.guard();
    await this.#loader.load(node);
    guard();
    await this.#runner.prepare(node);
    const evaluate = (): Promise<unknown> | undefined => {
      guard();
      const awaiting = this.#runner.evaluate(node);
      const imports = awaiting ? [] : this.#runner.late.pendingUnder(node);
      return imports.length > 0 ? Promise.all(imports) : awaiting;
    };
    return this.#queue.add(node, evaluate, () => {
      guard();
      return finish();
    });
  }

  #answer<T>(node: ModuleNode, task: (node: ModuleNode) => Promise<T>): Promise<T> {
    return this.#requests.answer(
      node,
      () => task(node),
      (failure) => this.#explain(failure, node),
    );
  }

  async #explain(failure: Failure, entry: ModuleNode): Promise<CompileError> {
    const { cause } = failure;
    // The emitter only knows which block is wrong. Running again with tracing tells which call made it.
    if (!this.#options.sourcemap && cause instanceof Error && "block" in cause) {
      this.#tracing ??= new Session({ ...this.#options, sourcemap: true });
      await (entry.isExtracted ? this.#tracing.stylesheet(entry.id) : this.#tracing.compile(entry.id));
    }
    const [innermost] = cause instanceof TypeError ? framesOf(cause.stack ?? "", this.#graph.nodes) : [];
    const lacksFunction = failure.node.isLibrary || innermost?.node.isLibrary;
    const [tooOld] = lacksFunction
      ? oldVersions("error", reachableFrom(entry), entry, this.#packages, this.#surroundings)
      : [];
    return new CompileError(tooOld ?? report("error", failure, entry, this.#surroundings));
  }
}

/** For a component that the app gets as it is. */
function untouched(warnings: readonly Finding[], mixins: Extracted["mixins"]): Extracted {
  return { body: "", imports: [], stylesheets: [], buildTimeExports: [], warnings, mixins };
}
