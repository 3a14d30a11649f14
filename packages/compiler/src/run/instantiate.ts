import { compileFunction } from "node:vm";
import { scriptName } from "../errors/stack.ts";
import { CONTEXT, DEFAULT, type EsModule } from "../load/es-module.ts";
import type { ModuleNode } from "../load/graph.ts";
import { type Body, bodyOf, type Script } from "../load/script.ts";
import type { Syntax } from "../load/syntax.ts";
import { walk } from "../load/walk.ts";
import type { Bindings } from "./bindings.ts";
import type { ModuleContext } from "./module-context.ts";
import type { Run } from "./run.ts";

/** What a module's code finds around it. */
export interface Scope {
  readonly context: ModuleContext;
  /** In the order of `PARAMETERS`. */
  readonly globals: readonly unknown[];
}

type Compiled = (...args: unknown[]) => unknown;

const PARAMETERS = [CONTEXT, "require", "__filename", "__dirname", "setTimeout", "setInterval"];
const precompiled = new WeakMap<Script, Compiled>();

/** `code` starts with a line of ours. */
function compile(node: ModuleNode, code: string, parameters: string[]): Compiled {
  return compileFunction(code, parameters, { filename: scriptName(node), lineOffset: -1 }) as Compiled;
}

function compileModule(
  node: ModuleNode,
  module: EsModule,
  body: Body,
  fixed: Iterable<string>,
  hasLive: boolean,
): Compiled {
  let cases = "";
  let finals = "";
  for (const local of localsOf(module)) {
    cases += `case"${local}":return ${local};`;
    finals += `${local},`;
  }
  // An array pattern would compile to many times the code.
  const imports = Array.from(fixed, (local, index) => `${index}:${local}`).join();
  // V8 compiles a function in brackets at once. `read` is compiled only if it is called, as in a cycle.
  const head =
    `${hasLive ? "with(this)" : ""}return(${module.awaits ? "async " : ""}function*(){"use strict";` +
    `const{${imports}}=${CONTEXT}.values;${CONTEXT}.read=${CONTEXT}=>{switch(${CONTEXT}){${cases}}};yield;`;
  return compile(node, `${head}\n${body.code}\n;${CONTEXT}.end([${finals}])})`, PARAMETERS);
}

function localsOf({ exports }: EsModule): string[] {
  const locals: string[] = [];
  exports.forEach((entry) => "local" in entry && locals.push(entry.local));
  return locals;
}

/** Compiles a module that is about to run for the first time, in the form that nearly all take. */
export function precompile(node: ModuleNode): void {
  const { source, run } = node;
  if (run || source?.kind !== "script" || !source.module || precompiled.has(source)) return;
  try {
    precompiled.set(
      source,
      compileModule(node, source.module, source.body, source.module.imports.keys(), false),
    );
  } catch {
    // Running it will report the mistake.
  }
}

/**
 * Makes an ES module a generator that stops before its first statement. So its variables and hoisted
 * functions exist from now on, and `run.start` runs the rest.
 *
 * No use of an import is rewritten. One that has its final value is a constant, and any other is a getter
 * in a `with` scope, so V8 itself decides which names mean an import.
 */
export function instantiate(
  run: Run,
  script: Script,
  module: EsModule,
  scope: Scope,
  { bindings, syntax }: { bindings: Bindings; syntax: Syntax },
): void {
  const { node } = run;
  const fixed = new Map<string, unknown>();
  let live: object | undefined;
  module.imports.forEach((entry, local) => {
    const get = (): unknown => bindings.imported(node, entry);
    if (bindings.isFixed(node, entry)) fixed.set(local, get());
    else Object.defineProperty((live ??= Object.create(null) as object), local, { get });
  });

  const body = (run.body = live ? withPlainCalls(script, live, syntax) : script.body);
  const compiled =
    (!live && precompiled.get(script)) || compileModule(node, module, body, fixed.keys(), Boolean(live));
  precompiled.delete(script);
  scope.context.values = [...fixed.values()];
  scope.context.end = (finals) => release(run, module, finals);
  const steps = (compiled.call(live, scope.context, ...scope.globals) as () => Iterator<void>)();
  steps.next();
  run.read = scope.context.read;
  run.start = () => steps.next();

  if (module.hasHoistedDefault) Object.defineProperty(run.read!(DEFAULT), "name", { value: "default" });
}

/** Once a module has run, its final values are all that is kept, so its code and its variables can be freed. */
function release(run: Run, module: EsModule, finals: readonly unknown[]): void {
  run.start = undefined;
  const values = new Map<string, unknown>();
  let index = 0;
  for (const entry of module.exports.values()) {
    if (!("local" in entry)) continue;
    if (entry.mayChange) return;
    values.set(entry.local, finals[index++]);
  }
  run.read = values.get.bind(values);
}

/** A function that is found in a `with` scope would get that scope as `this`. */
function withPlainCalls({ recipe, loaded, body }: Script, live: object, syntax: Syntax): Body {
  const { code } = syntax.toJavaScript(recipe, loaded.code!);
  const edits = [...body.edits];
  const edited = new Set(edits.map(({ start }) => start));
  walk(syntax.parse(recipe.file, code, "js").program, (node) => {
    const callee =
      node.type === "CallExpression" ? node.callee : node.type === "TaggedTemplateExpression" && node.tag;
    if (callee && callee.type === "Identifier" && callee.name in live && !edited.has(callee.start))
      edits.push({ start: callee.start, end: callee.end, text: `${CONTEXT}.same(${callee.name})` });
  });
  return bodyOf(code, edits);
}

export function instantiateCommonJs(run: Run, { body }: Script, { context, globals }: Scope): void {
  const [require, file, path] = globals;
  const module = {
    exports: {},
    id: file,
    filename: file,
    path,
    loaded: false,
    children: [],
    paths: [],
    require,
  };
  run.commonJs = module;
  run.body = body;
  run.start = () => {
    // A function of its own, so that the module may declare names such as `setTimeout`.
    const wrapper = compile(run.node, `return(function(){\n${body.code}\n})`, [
      ...PARAMETERS,
      "exports",
      "module",
    ]);
    (wrapper(context, ...globals, module.exports, module) as () => void).call(module.exports);
    module.loaded = true;
  };
}
