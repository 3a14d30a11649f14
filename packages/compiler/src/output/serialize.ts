import { hasAtom } from "../atoms/names.ts";
import { labelOf, specifierOf } from "../files/paths.ts";
import { quotedName } from "../files/quoted-name.ts";
import type { ValueImport } from "../results.ts";
import { type Export, isPlainObject } from "../run/run.ts";
import { type Placeholders, splitAssetId, type Target } from "../files/placeholders.ts";

/** What `addFunctionSerializer` attaches to a function: the call that makes it again in a browser. */
interface FunctionRecipe {
  readonly importPath: string;
  readonly importName: string;
  readonly args: readonly unknown[];
}

export interface Serialized {
  readonly imports: readonly ValueImport[];
  readonly body: string;
  readonly buildTimeExports: readonly string[];
}

const ATOMIC_RUNTIME = "@menthol/css/atomic";
const PURE = "/* @__PURE__ */ ";

// Reading a property of a function is how tools inspect it; reading one of an object is using it.
const BUILD_TIME_STUB = `_buildTime(message, isFunction) {
  const fail = function () { throw new Error(message); };
  return isFunction ? fail : new Proxy({}, { get: (_, key) => (typeof key === "symbol" || key === "then" ? undefined : fail()) });
}`;

/** Gives the parts of a string: its text, and what only the bundler can fill in. */
type Split = (text: string) => ReturnType<Placeholders["split"]>;

/** Writes a module's exported values as JavaScript. Messages name `file` by its path from `root`. */
export function serialize(exports: readonly Export[], file: string, root: string, split: Split): Serialized {
  return new Serializer(file, root, split).module(exports);
}

/**
 * Writes values that go into a user's module. `body` declares all but strings, under names that the user does not
 * use, and `values` has an expression for each.
 */
export function serializeValues(
  values: readonly Export[],
  file: string,
  root: string,
  split: Split,
): Serialized & { readonly values: ReadonlyMap<string, string> } {
  return new Serializer(file, root, split, "$$menthol").values(values);
}

class Serializer {
  readonly #file: string;
  readonly #root: string;
  readonly #split: Split;
  readonly #prefix: string;
  readonly #imports = new Map<string, ValueImport>();
  readonly #statements: string[] = [];
  /** Objects that occur more than once keep their identity through a variable. */
  readonly #shared = new Set<unknown>();
  readonly #variables = new Map<unknown, string>();
  /** Objects that are being written, with the assignments that close their cycles. */
  readonly #open = new Map<unknown, string[]>();
  readonly #buildTimeExports: string[] = [];
  #hasStub = false;
  #hasAtoms = false;

  constructor(file: string, root: string, split: Split, prefix = "") {
    this.#prefix = prefix;
    this.#split = split;
    this.#file = file;
    this.#root = root;
  }

  module(exports: readonly Export[]): Serialized {
    // Sorted, as a namespace is: moving a declaration is no change to the exports.
    const sorted = exports.toSorted((a, b) => (a[0] < b[0] ? -1 : 1));
    this.#findShared(undefined, sorted.map(valueOf), new Set(), []);

    const names = sorted.map(({ 0: name, 1: value }, index) => {
      if (isBuildTime(value)) this.#buildTimeExports.push(name);
      const quoted = quotedName(name);
      const local = quoted === name ? `$${name}` : `_export${index}`;
      this.#statements.push(`var ${local} = ${this.#value(value, name)};`);
      return `${local} as ${quoted}`;
    });
    return this.#finish(`export { ${names.join(", ")} };`);
  }

  values(exports: readonly Export[]): ReturnType<typeof serializeValues> {
    this.#findShared(undefined, exports.map(valueOf), new Set(), []);
    const entries = exports.map(([name, value], index): [string, string] => {
      const code = this.#value(value, name.replace(/\$\$\d+$/, ""));
      if (typeof value === "string" && code === JSON.stringify(value)) return [name, code];
      this.#statements.push(`var ${this.#prefix}${index} = ${code};`);
      return [name, `${this.#prefix}${index}`];
    });
    return { ...this.#finish(), values: new Map(entries) };
  }

  #finish(...last: string[]): Serialized {
    const stub = this.#hasStub ? [`function ${this.#prefix}${BUILD_TIME_STUB}`] : [];
    if (this.#hasAtoms)
      this.#statements.unshift(
        `${this.#import({ kind: "runtime", specifier: ATOMIC_RUNTIME, name: "mergeAtoms" })}();`,
      );
    return {
      imports: [...this.#imports.values()],
      body: [...stub, ...this.#statements, ...last].join("\n"),
      buildTimeExports: this.#buildTimeExports,
    };
  }

  #findShared(
    value: unknown,
    children: readonly unknown[],
    seen: Set<unknown>,
    ancestors: readonly unknown[],
  ): void {
    seen.add(value);
    for (const child of children) {
      if (!isObject(child)) continue;
      if (!seen.has(child)) this.#findShared(child, childrenOf(child), seen, [...ancestors, child]);
      else this.#shared.add(child);
      // The assignment that closes a cycle needs a name for both ends.
      if (ancestors.includes(child)) this.#shared.add(value);
    }
  }

  #value(value: unknown, path: string): string {
    if (typeof value === "string") return this.#string(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "symbol" && Symbol.keyFor(value) !== undefined) {
      return `${PURE}Symbol.for(${JSON.stringify(value.description)})`;
    }
    if (isBuildTime(value)) return this.#stub(value, path);
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
    if (!this.#shared.has(value)) return this.#object(value, path);

    if (this.#open.has(value)) {
      throw new Error(
        `The export \`${path}\` contains itself through a Map, a Set or a function.\nBreak the cycle.`,
      );
    }
    let variable = this.#variables.get(value);
    if (variable) return variable;
    this.#variables.set(value, (variable = `${this.#prefix}_shared${this.#variables.size}`));
    const closing: string[] = [];
    this.#open.set(value, closing);
    this.#statements.push(`var ${variable} = ${this.#object(value, path)};`, ...closing);
    this.#open.delete(value);
    return variable;
  }

  #object(value: object, path: string): string {
    const list = (items: Iterable<unknown>): string =>
      Array.from(items, (item, index) => this.#value(item, `${path}[${index}]`)).join(", ");
    if (value instanceof Date) return `${PURE}new Date(${value.getTime()})`;
    if (value instanceof RegExp) return String(value);
    if (value instanceof Map) return `${PURE}new Map([${list(value)}])`;
    if (value instanceof Set) return `${PURE}new Set([${list(value)}])`;
    if (typeof value === "function") {
      const { importPath, importName, args } = recipeOf(value)!;
      if (typeof importPath !== "string" || typeof importName !== "string" || !Array.isArray(args)) {
        throw new Error(
          `The export \`${path}\` has a broken function serializer.\nGive it \`importPath\`, \`importName\` and an array of \`args\`.`,
        );
      }
      return `${PURE}${this.#import({ kind: "runtime", specifier: importPath, name: importName })}(${list(args)})`;
    }
    if (Array.isArray(value)) {
      return `[${Array.from(value, (item, index) => this.#member(value, index, item, path)).join(", ")}]`;
    }
    const members = Object.entries(value).map(
      ([key, item]) => `${this.#key(key)}: ${this.#member(value, key, item, path)}`,
    );
    return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  }

  #key(key: string): string {
    const parts = this.#split(key);
    return parts.length === 1 && parts[0] === key ? propertyKey(key) : `[${this.#string(key)}]`;
  }

  #member(owner: object, key: string | number, item: unknown, path: string): string {
    if (typeof item === "string") return this.#string(item);
    const closing = this.#open.get(item);
    if (!closing) return this.#value(item, `${path}.${key}`);
    closing.push(`${this.#variables.get(owner)}[${JSON.stringify(key)}] = ${this.#variables.get(item)};`);
    return "undefined";
  }

  #string(text: string): string {
    this.#hasAtoms ||= hasAtom(text);
    const parts = this.#split(text);
    if (parts.length === 1 && parts[0] === text) return JSON.stringify(text);
    return parts
      .map((part) => (typeof part === "string" ? JSON.stringify(part) : this.#target(part)))
      .join(" + ");
  }

  #target({ id, address, className, isNamed }: Target): string {
    const [file, query] = splitAssetId(id);
    const specifier = (address ?? specifierOf(file, this.#file)) + query;
    const kind = className === undefined ? "asset" : "classes";
    const local = this.#import({ kind, specifier, name: isNamed ? className! : "default", file });
    return className === undefined || isNamed ? local : `${local}[${JSON.stringify(className)}]`;
  }

  #import(wanted: Omit<ValueImport, "local">): string {
    const key = `${wanted.name} ${wanted.specifier}`;
    if (!this.#imports.has(key))
      this.#imports.set(key, { ...wanted, local: `${this.#prefix}_import${this.#imports.size}` });
    return this.#imports.get(key)!.local;
  }

  #stub(value: unknown, path: string): string {
    this.#hasStub = true;
    const message =
      `\`${path}\` of ${labelOf(this.#file, this.#root)} exists only at build time, for other style files.\n` +
      "Use it in a style file and export the result, or move it to a module that is not a style file.";
    return `${PURE}${this.#prefix}_buildTime(${JSON.stringify(message)}, ${typeof value === "function"})`;
  }
}

function valueOf(entry: Export): unknown {
  return entry[1];
}

function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

function propertyKey(key: string): string {
  return key === "__proto__" ? '["__proto__"]' : quotedName(key);
}

function recipeOf(value: object): FunctionRecipe | undefined {
  const marked = value as { __function_serializer__?: FunctionRecipe; __recipe__?: FunctionRecipe };
  return marked.__function_serializer__ ?? marked.__recipe__;
}

/** Whether a value has no spelling as data. */
function isBuildTime(value: unknown): boolean {
  if (typeof value === "function") return !recipeOf(value);
  if (typeof value === "symbol") return Symbol.keyFor(value) === undefined;
  if (typeof value !== "object" || value === null || isPlainObject(value)) return false;
  return !(value instanceof RegExp || [Array, Date, Map, Set].some((type) => value instanceof type));
}

function childrenOf(value: unknown): unknown[] {
  if (typeof value === "function") return [recipeOf(value)?.args].flat();
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Set || Array.isArray(value)) return [...(value as Iterable<unknown>)];
  return isPlainObject(value) ? Object.values(value) : [];
}
