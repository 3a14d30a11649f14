import type { Node } from "./ast.ts";
import type { Module } from "./modules.ts";
import type { Origin, Origins } from "./origins.ts";

/** The names that `createCss` has added. A missing list cannot be seen, and so may hold any name. */
export interface Vocabulary {
  readonly conditions?: readonly string[];
  readonly utils?: readonly string[];
}

/** Whose rules a style is read by. */
export interface Dialect {
  readonly vanilla: boolean;
  readonly vocabulary?: Vocabulary;
}

export interface LibraryFunction {
  /** Menthol's name for it. */
  readonly name: string;
  readonly dialect: Dialect;
}

const PACKAGES = new Map<string, Dialect>([
  ["menthol", { vanilla: false }],
  ["@menthol/css", { vanilla: false }],
  ["menthol/react", { vanilla: false }],
  ["@menthol/react", { vanilla: false }],
  ["@vanilla-extract/css", { vanilla: true }],
  ["@vanilla-extract/recipes", { vanilla: true }],
]);

const ALIASES = new Map([
  ["style", "css"],
  ["styleVariants", "cssVariant"],
  ["globalStyle", "globalCss"],
]);

/** Stands in a text for an interpolation whose value is not known. */
export const HOLE = "\uFFFC";
/** Has the form of a generated name. */
export const SOME_CLASS = "_1c1ass0";

/** Recognises the functions of Menthol and vanilla-extract, and what they return. */
export class Library {
  readonly origins: Origins;
  readonly #packages: readonly string[];
  readonly #open = new Set<Node>();

  /** `packages` export Menthol's functions with a vocabulary of their own. */
  constructor(origins: Origins, packages: readonly string[]) {
    this.origins = origins;
    this.#packages = packages;
  }

  functionAt(origin: Origin): LibraryFunction | undefined {
    if (origin.path.length !== 1) return undefined;
    const dialect = this.#dialectOf(origin);
    return dialect && { name: ALIASES.get(origin.path[0]!) ?? origin.path[0]!, dialect };
  }

  /** The function that `node` is a call of. */
  calledBy(node: Node, module: Module): LibraryFunction | undefined {
    if (node.type !== "CallExpression" || this.#open.has(node)) return undefined;
    this.#open.add(node);
    const called = this.functionAt(this.origins.of(node.callee, module));
    this.#open.delete(node);
    return called;
  }

  isClass(node: Node, module: Module): boolean {
    const origin = this.origins.of(node, module);
    const name = "node" in origin && this.calledBy(origin.node, origin.module)?.name;
    return name === ["css", "cssVariant"][origin.path.length] && name !== undefined;
  }

  /** The text of an expression, with a stand-in for each class or variable and a `HOLE` for the rest. */
  textOf(written: Node, from: Module): string {
    const constant = this.origins.constant(written, from);
    if (constant !== undefined) return constant;
    if (this.isClass(written, from)) return SOME_CLASS;
    const found = this.origins.expression(written, from);
    if (!found || this.#open.has(found.node)) return HOLE;
    const { node, module } = found;
    if (this.calledBy(node, module)?.name === "createVar") return `var(--variable-${node.range![0]})`;

    this.#open.add(node);
    let text = HOLE;
    if (node.type === "TemplateLiteral") {
      const inner = node.expressions.map((expression) => this.textOf(expression, module));
      text = node.quasis.map(({ value }, i) => value.cooked + (inner[i] ?? "")).join("");
    }
    this.#open.delete(node);
    return text;
  }

  /** The keys of an object, if all of them can be seen. */
  keysOf(origin: Origin): string[] | undefined {
    if (!("node" in origin) || origin.path.length > 0 || origin.node.type !== "ObjectExpression")
      return undefined;
    const keys = origin.node.properties.map((member) => this.origins.keyOf(member, origin.module));
    return keys.every((key) => key !== undefined) ? keys : undefined;
  }

  #dialectOf(origin: Origin): Dialect | undefined {
    if ("package" in origin) {
      const isNamedInSettings = this.#packages.includes(origin.package);
      return isNamedInSettings ? { vanilla: false, vocabulary: {} } : PACKAGES.get(origin.package);
    }
    const { node, module } = origin;
    if (node.type !== "CallExpression" || this.calledBy(node, module)?.name !== "createCss") return undefined;
    const options = this.origins.of(node.arguments[0] ?? node, module);
    const namesIn = (option: string): string[] | undefined =>
      this.keysOf(options)?.includes(option) === false
        ? []
        : this.keysOf(this.origins.select(options, [option]));
    const conditions = namesIn("conditions")?.map((name) => `_${name}`);
    return { vanilla: false, vocabulary: { conditions, utils: namesIn("utils") } };
  }
}
