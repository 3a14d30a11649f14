import type { ESTree } from "rolldown/utils";
import { namesIn } from "../load/es-module.ts";
import { literalKey } from "../load/walk.ts";
import type { Range } from "./places.ts";
import { analyzeScopes, type Binding, isType, type Reference, type Scopes } from "./scopes.ts";

type Node = ESTree.Node;

/** The smallest part of a module's top level that can be kept or left out. */
export interface Unit {
  readonly kind: "import" | "declarator" | "declaration" | "default" | "statement";
  /** The specifier, the declarator, the declaration, what is exported by default, or the statement. */
  readonly node: Node;
  readonly statement: Node;
}

/** A name that a module takes from another. `name` is undefined for the whole namespace. */
export interface Imported {
  readonly specifier: string;
  readonly name: string | undefined;
}

/** A module's top level, taken apart. */
export class Outline {
  readonly program: ESTree.Program;
  readonly units: Unit[] = [];
  /** By exported name: a variable, a default that has no name, or what is only passed on. */
  readonly exports: Map<string, Binding | Unit | Imported> = new Map();
  /** The specifiers of `export *`. */
  readonly stars: string[] = [];
  readonly scopes: Scopes;
  #declared: Map<Node, Set<Binding>> | undefined;

  constructor(program: ESTree.Program) {
    this.program = program;
    this.scopes = analyzeScopes(program);
    for (const statement of program.body) if (!isType(statement)) this.#add(statement);
  }

  referencesIn({ start, end }: Range): Reference[] {
    const { references } = this.scopes;
    const from = (offset: number): number => firstIndex(references, ({ node }) => node.start >= offset);
    return references.slice(from(start), from(end));
  }

  /** What a name in the code stands for. */
  bindingOf(identifier: Node): Binding | undefined {
    return this.referencesIn(identifier)[0]?.binding;
  }

  /** The names of a declarator or of a function, as far as any code refers to them. */
  declaredBy(owner: Node): Binding[] {
    if (!this.#declared) {
      this.#declared = new Map();
      for (const { binding } of this.scopes.references) {
        const node = binding?.places[0]!.node;
        if (node) this.#declared.set(node, (this.#declared.get(node) ?? new Set<Binding>()).add(binding));
      }
    }
    return [...(this.#declared.get(owner) ?? [])];
  }

  hasMarkup({ start, end }: Range): boolean {
    const { markup } = this.scopes;
    return (markup[firstIndex(markup, (offset) => offset >= start)] ?? end) < end;
  }

  /** Undefined in a list of exports. */
  unitAround({ start }: Range): Unit | undefined {
    const unit = this.units[firstIndex(this.units, ({ node }) => node.end > start)];
    return unit && unit.node.start <= start ? unit : undefined;
  }

  /** Those that declare a variable of the top level. None for any other. */
  unitsOf(binding: Binding | undefined): Unit[] {
    return binding?.scope === this.program ? binding.places.map(({ node }) => this.unitAround(node)!) : [];
  }

  #add(statement: Node): void {
    switch (statement.type) {
      case "ImportDeclaration":
        for (const node of statement.specifiers) this.units.push({ kind: "import", node, statement });
        return;
      case "ExportAllDeclaration": {
        const specifier = statement.source.value;
        if (statement.exported) this.exports.set(nameOf(statement.exported), { specifier, name: undefined });
        else this.stars.push(specifier);
        return;
      }
      case "ExportNamedDeclaration":
        for (const name of statement.declaration ? this.#declare(statement.declaration, statement) : [])
          this.#export(name, name);
        for (const { local, exported } of statement.specifiers.filter((one) => !isType(one))) {
          if (!statement.source) this.#export(nameOf(exported), nameOf(local));
          else this.exports.set(nameOf(exported), { specifier: statement.source.value, name: nameOf(local) });
        }
        return;
      case "ExportDefaultDeclaration": {
        const node = statement.declaration;
        if (isType(node)) return;
        if (node.type === "Identifier") return this.#export("default", node.name);
        const [name] =
          node.type.endsWith("Declaration") && "id" in node && node.id ? this.#declare(node, statement) : [];
        if (name) return this.#export("default", name);
        this.units.push({ kind: "default", node, statement });
        return void this.exports.set("default", this.units.at(-1)!);
      }
      default:
        this.#declare(statement, statement);
    }
  }

  /** Returns the names that it declares. */
  #declare(node: Node, statement: Node): string[] {
    if (node.type === "VariableDeclaration") {
      for (const one of node.declarations) this.units.push({ kind: "declarator", node: one, statement });
      return node.declarations.flatMap(({ id }) => namesIn(id));
    }
    const isDeclaration = node.type.endsWith("Declaration");
    this.units.push({ kind: isDeclaration ? "declaration" : "statement", node, statement });
    return isDeclaration && "id" in node ? namesIn(node.id as Node) : [];
  }

  #export(exported: string, local: string): void {
    const binding = this.scopes.top.get(local);
    if (binding) this.exports.set(exported, importOf(binding) ?? binding);
  }
}

export function importOf({ kind, places }: Binding): Imported | undefined {
  if (kind !== "import") return undefined;
  const { node, up } = places[0]!;
  const specifier = (up!.node as ESTree.ImportDeclaration).source.value;
  if (node.type === "ImportSpecifier") return { specifier, name: nameOf(node.imported) };
  return { specifier, name: node.type === "ImportDefaultSpecifier" ? "default" : undefined };
}

function nameOf(key: Node): string {
  return literalKey({ key, computed: false })!;
}

/** In a list in which `holds` is false up to some item, and true from there on. */
function firstIndex<Item>(list: readonly Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(list[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
