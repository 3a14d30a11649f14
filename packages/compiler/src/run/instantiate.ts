import { compileFunction } from "node:vm";
import { scriptName } from "../errors/stack.ts";
import { CONTEXT, DEFAULT, type EsModule } from "../load/es-module.ts";
import { type Body, bodyOf, type Script } from "../load/script.ts";
import type { Syntax } from "../load/syntax.ts";
import { walk } from "../load/walk.ts";
import type { Bindings } from "./bindings.ts";
import type { Namespace, Run } from "./run.ts";

/** What a module's code finds around it. */
export interface Scope {
  /** The members of `CONTEXT`. */
  readonly context: Namespace;
  readonly globals: Namespace;
}

/** `code` starts with a line of ours. */
function compile({ node }: Run, code: string, { globals }: Scope): (...args: unknown[]) => unknown {
  const options = { filename: scriptName(node), lineOffset: -1 };
  return compileFunction(code, [CONTEXT, ...Object.keys(globals)], options) as (
    ...args: unknown[]
  ) => unknown;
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
  for (const [local, entry] of module.imports) {
    if (bindings.isFixed(node, entry)) fixed.set(local, bindings.imported(node, entry));
    else
      Object.defineProperty((live ??= Object.create(null) as object), local, {
        get: () => bindings.imported(node, entry),
      });
  }
  let cases = "";
  for (const entry of module.exports.values())
    if ("local" in entry) cases += `case"${entry.local}":return ${entry.local};`;

  run.body = live ? withPlainCalls(script, live, syntax) : script.body;
  const head =
    `${live ? "with(this)" : ""}return(${module.awaits ? "async " : ""}function*(){"use strict";` +
    `const[${[...fixed.keys()].join()}]=${CONTEXT}.values;${CONTEXT}.export(${CONTEXT}=>{switch(${CONTEXT}){${cases}}});yield;`;
  Object.assign(scope.context, { values: fixed.values(), export: (read: Run["read"]) => (run.read = read) });
  const body = compile(run, `${head}\n${run.body.code}\n})`, scope);
  const steps = (body.call(live, scope.context, ...Object.values(scope.globals)) as () => Iterator<void>)();
  steps.next();
  run.start = () => steps.next();

  if (module.edits.some(({ text }) => text.includes(` ${DEFAULT}(`)))
    Object.defineProperty(run.read!(DEFAULT), "name", { value: "default" });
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

export function instantiateCommonJs(run: Run, { body }: Script, scope: Scope): void {
  const { file } = run.node;
  const { require, __dirname: path } = scope.globals;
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
  const globals = { ...scope.globals, exports: module.exports, module };
  run.commonJs = module;
  run.body = body;
  run.start = () => {
    // A function of its own, so that the module may declare names such as `setTimeout`.
    const wrapper = compile(run, `return(function(){\n${body.code}\n})`, { ...scope, globals });
    (wrapper(scope.context, ...Object.values(globals)) as () => void).call(module.exports);
    module.loaded = true;
  };
}
