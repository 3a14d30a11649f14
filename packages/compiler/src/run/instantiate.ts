import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { Failure } from "../errors/failure.ts";
import { scriptName } from "../errors/stack.ts";
import { type Binding, CONTEXT, type EsModule } from "../load/es-module.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { DebugNames } from "./debug-names.ts";
import type { Namespace, Run } from "./run.ts";

export interface Context {
  readonly env: object;
  readonly named: DebugNames["named"];
  import(specifier: unknown): Promise<Namespace>;
  /** Whether the module has run and will not run again before this one does. */
  isDone(node: ModuleNode): boolean;
}

/** Runs the module's body. Only a module with `await` in it gives a promise. */
export type Body = () => unknown;

type Getters = Record<string, () => unknown>;

/**
 * Fills a run's namespace without running the module, so that a cycle can call its hoisted functions.
 *
 * An import whose value is settled becomes an argument. The rest, from a cycle or an `export let`, are
 * getters in a `with` scope: live bindings, for which no identifier in the body has to be rewritten.
 */
export function instantiate(
  node: ModuleNode,
  run: Run,
  module: EsModule,
  code: string,
  context: Context,
): Body {
  const target = (specifier: string): ModuleNode => run.dependencies.get(specifier)!;
  const valueOf = ({ specifier, name }: Binding): unknown => {
    const { namespace } = target(specifier).run!;
    return name === undefined ? namespace : namespace[name];
  };
  const isSettled = (specifier: string): boolean =>
    context.isDone(target(specifier)) && !target(specifier).run!.mutable;

  const settled = module.imports.filter(({ specifier }) => isSettled(specifier));
  const live = module.imports.filter(({ specifier }) => !isSettled(specifier));
  const scope = Object.create(null) as Namespace;
  for (const binding of live) Object.defineProperty(scope, binding.as, { get: () => valueOf(binding) });
  const passedOn = [...module.starExports, ...module.reexports.map(({ specifier }) => specifier)];
  run.mutable = !passedOn.every(isSettled) || (!node.isLibrary && hasMutableExport(module, code));

  const getters = [...module.exports].map(([name, local]) => `[${JSON.stringify(name)}]:()=>${local}`);
  const prefix = /\bawait\b/.test(code) ? "async " : "";
  const parameters = [CONTEXT, ...settled.map(({ as }) => as)].join();
  const header = `${live.length > 0 ? "with(this)" : ""}return ${prefix}function*(${parameters}){"use strict";`;
  const source = `${header}${CONTEXT}.export({${getters.join()}});yield;\n${code}\n}`;
  const factory = compileFunction(source, [], { filename: scriptName(node), lineOffset: -1 });

  const define = (name: string, get: () => unknown): void => {
    if (!(name in run.namespace)) Object.defineProperty(run.namespace, name, { get, enumerable: true });
  };
  const defineStars = (): void => {
    for (const specifier of module.starExports) {
      for (const name in target(specifier).run?.namespace) {
        if (name !== "default") define(name, () => target(specifier).run!.namespace[name]);
      }
    }
  };
  const runtime = {
    ...context,
    meta: importMeta(node, context.env),
    export: (own: Getters): void => Object.entries(own).forEach(([name, get]) => define(name, get)),
  };
  const start = factory.call(scope) as (...args: unknown[]) => Iterator<void> | AsyncIterator<void>;
  const steps = start(runtime, ...settled.map(valueOf));
  void steps.next();
  for (const binding of module.reexports) define(binding.as, () => valueOf(binding));

  return () => {
    defineStars();
    for (const binding of module.imports) checkExported(node, module, binding, target(binding.specifier));
    return steps.next();
  };
}

function hasMutableExport({ exports }: EsModule, code: string): boolean {
  if (!/\b(?:let|var)\b/.test(code)) return false;
  const constants = code.matchAll(/(?:^|;)\s*(?:const|class|(?:async )?function\*?) ([\w$]+)/gm);
  const names = new Set(Array.from(constants, (match) => match[1]));
  return [...exports.values()].some((local) => !names.has(local));
}

function importMeta({ file }: ModuleNode, env: object): object {
  if (!isAbsolute(file)) return { env };
  return {
    env,
    filename: file,
    dirname: dirname(file),
    get url() {
      return pathToFileURL(file).href;
    },
  };
}

function checkExported(node: ModuleNode, module: EsModule, binding: Binding, { run }: ModuleNode): void {
  const { specifier, name, offset } = binding;
  if (name === undefined || !run?.finished || name in run.namespace) return;
  if (run.source.kind === "stylesheet") {
    const message = `A style file cannot read values from the stylesheet "${specifier}".`;
    throw new Failure(
      new Error(`${message}\nImport it for its rules alone: import "${specifier}".`),
      node,
      offset,
    );
  }
  // CommonJS may add an export later, and a name that is only passed on may be a type.
  if (run.commonJs || run.mutable) return;
  if (module.reexports.some((other) => other.specifier === specifier && other.name === name)) return;
  const message = `"${specifier}" has no export \`${name}\`.\nCheck the name; a type needs \`import type\`.`;
  throw new Failure(new Error(message), node, offset);
}
