import type { ModuleNode } from "../load/graph.ts";
import type { Namespace } from "../run/run.ts";

/** What `import` finds in a module that is not an ES module. */
export interface ForeignExports {
  readonly names: readonly string[];
  has(name: string): boolean;
  /** Whether `export *` gives this name. */
  passesOn(name: string): boolean;
  get(name: string): unknown;
  /** Set for CommonJS that was compiled from an ES module with a default export. */
  readonly compiledDefault?: { readonly value: unknown } | undefined;
}

/** `undefined` while a script has not run. */
export function foreignExports(node: ModuleNode): ForeignExports | undefined {
  const source = node.resolved?.source;
  if (source?.kind === "values") {
    if (!ofValues.has(source))
      ofValues.set(source, fromValues(source.namespace, source.refusal !== undefined));
    return ofValues.get(source);
  }
  const { run, evaluation } = node;
  if (!evaluation?.hasRun || !run?.commonJs) return undefined;
  return (run.foreign ??= fromCommonJs(run.commonJs.exports));
}

const ofValues = new WeakMap<object, ForeignExports>();

function fromValues(namespace: Readonly<Namespace>, isStandIn: boolean): ForeignExports {
  const has = (name: string): boolean => Object.hasOwn(namespace, name);
  return {
    get names() {
      return Object.keys(namespace);
    },
    has,
    passesOn: (name) => !isStandIn && has(name),
    get: (name) => (has(name) ? namespace[name] : undefined),
  };
}

/** As in Node, the values are those of now. A getter runs only if its name is used, since some warn or load. */
export function fromCommonJs(exports: unknown): ForeignExports {
  const owner = Object(exports) === exports ? (exports as Namespace) : {};
  const values = new Map<string, unknown>([["default", exports]]);
  const names = Object.keys(owner);
  for (const name of names) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name)!;
    if ("value" in descriptor && name !== "default") values.set(name, descriptor.value);
  }
  if (!names.includes("default")) names.push("default");
  // The methods of an exported instance count, as in a bundler. Those of every object or function do not.
  const isInherited = (name: string): boolean => name in owner && !(name in Function.prototype);
  const has = (name: string): boolean => values.has(name) || Object.hasOwn(owner, name) || isInherited(name);
  return {
    names,
    has,
    passesOn: (name) => values.has(name) || (Object.hasOwn(owner, name) && !(name in Function.prototype)),
    get(name) {
      if (!values.has(name) && has(name)) values.set(name, owner[name]);
      return values.get(name);
    },
    compiledDefault:
      Object.hasOwn(owner, "default") && owner.__esModule
        ? {
            get value() {
              return owner.default;
            },
          }
        : undefined,
  };
}
