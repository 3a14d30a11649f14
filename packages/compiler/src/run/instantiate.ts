import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { Failure } from "../errors/failure.ts";
import { scriptName } from "../errors/stack.ts";
import { type Binding, CONTEXT, type EsModule } from "../load/es-module.ts";
import type { ModuleNode } from "../load/graph.ts";
import { propertyKey } from "../output/serialize.ts";
import type { DebugNames } from "./debug-names.ts";
import type { Namespace, Run } from "./run.ts";

export interface Context {
  /** A dependency imports the module, and so needs its namespace before it runs. */
  readonly inCycle: boolean;
  readonly env: object;
  readonly named: DebugNames["named"];
  import(specifier: unknown): Promise<Namespace>;
  /** Whether the module has run and will not run again before this one does. */
  isDone(node: ModuleNode): boolean;
}

/** Runs the module's body. Only a module with `await` in it gives a promise. */
export type Body = () => unknown;

type Getters = Record<string, () => unknown>;
type Start = (...args: unknown[]) => Iterator<void> | AsyncIterator<void>;

type Compiled = ReturnType<typeof compileFunction>;

const precompiled = new WeakMap<EsModule, Compiled>();

/** `code` starts with a line of ours. */
function compile(node: ModuleNode, code: string, parameters: string[]): Compiled {
  return compileFunction(code, parameters, { filename: scriptName(node), lineOffset: -1 });
}

function parametersFor(imports: readonly Binding[]): string[] {
  return [CONTEXT, ...imports.map(({ as }) => as)];
}

function exportsOf({ exports }: EsModule, arrow: string): string {
  let members = "";
  for (const [name, local] of exports) members += `${propertyKey(name)}:${arrow}${local},`;
  return `{${members}}`;
}

function compilePlain(node: ModuleNode, module: EsModule, code: string): Compiled {
  return compile(
    node,
    `"use strict";\n${code}\n;return${exportsOf(module, "")}`,
    parametersFor(module.imports),
  );
}

/** Compiles a module that is about to run for the first time, in the form that nearly all take. */
export function precompile(node: ModuleNode): void {
  const { source, run } = node;
  if (run || source?.kind !== "script" || !source.module || precompiled.has(source.module)) return;
  try {
    precompiled.set(source.module, compilePlain(node, source.module, source.body));
  } catch {
    // It has a top-level `await`, or a mistake that running it will report.
  }
}

/** Prepares a module's body to run as a function, which fills the run's namespace. */
export function instantiate(
  node: ModuleNode,
  run: Run,
  module: EsModule,
  code: string,
  context: Context,
): Body {
  const { namespace } = run;
  const target = (specifier: string): ModuleNode => run.dependencies.get(specifier)!;
  const valueOf = ({ specifier, name }: Binding): unknown => {
    const other = target(specifier).run!.namespace;
    return name === undefined ? other : other[name];
  };
  const isSettled = ({ specifier }: { specifier: string }): boolean =>
    context.isDone(target(specifier)) && !target(specifier).run!.mutable;
  const define = (name: string, get: () => unknown): void => {
    if (name in namespace) return;
    if (isLive) Object.defineProperty(namespace, name, { get, enumerable: true });
    else namespace[name] = get();
  };
  const passOn = (): void => {
    for (const binding of module.reexports) define(binding.as, () => valueOf(binding));
    for (const specifier of module.starExports) {
      for (const name in target(specifier).run?.namespace) {
        if (name !== "default") define(name, () => target(specifier).run!.namespace[name]);
      }
    }
  };
  const checkImports = (): void => {
    for (const binding of module.imports) checkExported(node, module, binding, target(binding.specifier));
  };

  const settled = module.imports.filter(isSettled);
  const meta = code.includes(`${CONTEXT}.meta`) ? importMeta(node, context.env) : undefined;
  const runtime = { named: context.named, import: context.import, meta };
  const args = [runtime, ...settled.map(valueOf)];

  const passedOn = [...module.starExports.map((specifier) => ({ specifier })), ...module.reexports];
  const waits = /\bawait\b/.test(code);
  run.mutable = !passedOn.every(isSettled) || (!node.isLibrary && hasMutableExport(module, code));
  const isLive = run.mutable || context.inCycle || waits || settled.length < module.imports.length;

  // Nearly every module takes this way: values in as arguments, values out as the result.
  if (!isLive) {
    return () => {
      checkImports();
      const body = precompiled.get(module) ?? compilePlain(node, module, code);
      precompiled.delete(module);
      Object.assign(namespace, body(...args));
      passOn();
    };
  }

  // Live bindings, with no identifier rewritten: imports are getters in a `with` scope, and exports are
  // getters that a generator hands out before the body runs, so a cycle can call its hoisted functions.
  const scope = Object.create(null) as Namespace;
  for (const binding of module.imports) {
    if (!isSettled(binding)) Object.defineProperty(scope, binding.as, { get: () => valueOf(binding) });
  }
  const header =
    `${settled.length < module.imports.length ? "with(this)" : ""}return ${waits ? "async " : ""}` +
    `function*(${parametersFor(settled).join()}){"use strict";${CONTEXT}.export(${exportsOf(module, "()=>")});yield;`;
  Object.assign(runtime, {
    export: (own: Getters): void => Object.entries(own).forEach(([name, get]) => define(name, get)),
  });
  const start = compile(node, `${header}\n${code}\n}`, []).call(scope) as Start;
  const steps = start(...args);
  void steps.next();
  passOn();
  return () => {
    passOn();
    checkImports();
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
  return { env, filename: file, dirname: dirname(file), url: pathToFileURL(file).href };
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
  // CommonJS or an `export *` in a cycle may add an export later, and a name that is only passed on may be a type.
  if (run.commonJs) return;
  if (run.mutable && run.source.kind === "script" && run.source.module?.starExports.length) return;
  if (module.reexports.some((other) => other.specifier === specifier && other.name === name)) return;
  const message = `"${specifier}" has no export \`${name}\`.\nCheck the name; a type needs \`import type\`.`;
  throw new Failure(new Error(message), node, offset);
}
