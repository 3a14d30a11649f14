import type { ESTree } from "rolldown/utils";
import { quotedName } from "../files/quoted-name.ts";
import { inferName } from "../load/call-names.ts";
import { Cut } from "./cut.ts";
import type { Home } from "./origins.ts";
import type { Outline, Unit } from "./outline.ts";
import { ancestorsOf, type Range } from "./places.ts";
import { sitesIn } from "./reach.ts";
import type { Binding } from "./scopes.ts";
import type { Site } from "./sites.ts";

const DEFAULT = "default$$";
const RECIPE = "recipe$$";

/** What goes into a component's style module. */
export interface Contents {
  readonly sites: readonly Site[];
  readonly units: ReadonlySet<Unit>;
  /** For each import among the units. */
  readonly homes: ReadonlyMap<Unit, Home>;
  /** The exports that other modules' styles may use. */
  readonly shared: readonly string[];
}

/** The export that holds a site's value. What stands before the `$$` becomes the debug name. */
export function siteName({ place }: Site, index: number): string {
  const ancestors = ancestorsOf(place);
  const element = ancestors.findLast((node) => node.type === "JSXElement")?.openingElement.name;
  const name = [inferName(ancestors), element?.type === "JSXIdentifier" && element.name]
    .filter(Boolean)
    .join("_");
  return `${name.replace(/[^\p{L}\d_]+/gu, "_").replace(/^\d/, "_$&")}$$${index}`;
}

/** The export that holds the component's export of this index in `shared`. */
export function sharedName(index: number): string {
  return `shared$$${index}`;
}

export function isStatement({ place }: Site): boolean {
  return place.node.type.endsWith("Statement");
}

/**
 * A style file made of a component's sites and what they need. Its text does not depend on the rest of the
 * component, so a change to that runs no style again.
 */
export function styleModule(text: string, outline: Outline, contents: Contents): Cut {
  return new Writer(text, outline, contents).write();
}

class Writer {
  readonly #cut: Cut;
  readonly #outline: Outline;
  readonly #contents: Contents;
  readonly #names: ReadonlyMap<Site, string>;
  /** The lifted sites that other code of this module reads, perhaps before their turn. */
  readonly #onDemand: ReadonlySet<Site>;

  constructor(text: string, outline: Outline, contents: Contents) {
    const { sites, units } = contents;
    this.#cut = new Cut(text);
    this.#outline = outline;
    this.#contents = contents;
    this.#names = new Map(sites.map((site, index) => [site, siteName(site, index)]));
    const locals = sites.flatMap(({ needs }) => [...needs.locals].map(({ places }) => places[0]!));
    const copied = [...units, ...locals].flatMap(({ node }) => sitesIn(node, sites));
    this.#onDemand = new Set(copied.filter(({ isLifted }) => isLifted));
  }

  write(): Cut {
    const { sites, units, shared } = this.#contents;
    const { exports } = this.#outline;
    const definition = sites.find(({ recipeFrom }) => recipeFrom);
    if (definition)
      this.#cut.write(
        `import { recipe as ${RECIPE} } from "${definition.recipeFrom}";\n`,
        definition.place.node.start,
      );
    for (const unit of this.#outline.units) if (unit.kind === "import" && units.has(unit)) this.#import(unit);
    const eager = groupBy(
      sites.filter(({ isLifted }) => !isLifted),
      ({ place }) => this.#outline.unitAround(place.node),
    );
    for (const unit of this.#outline.units) {
      for (const site of eager.get(unit) ?? []) this.#site(site);
      if (unit.kind !== "import" && units.has(unit)) this.#unit(unit);
    }
    for (const site of sites) if (site.isLifted) this.#site(site);
    shared.forEach((name, index) => {
      const what = exports.get(name)!;
      this.#cut.write(`export const ${sharedName(index)} = ${"node" in what ? DEFAULT : what.name};\n`, 0);
    });
    return this.#cut;
  }

  #import(unit: Unit): void {
    const { local } = unit.node as ESTree.ImportDeclarationSpecifier;
    const { source, end } = unit.statement as ESTree.ImportDeclaration;
    const { specifier, name } = this.#contents.homes.get(unit)!;
    const [open, close] = name === undefined ? ["* as ", ""] : [`{ ${quotedName(name)} as `, " }"];
    this.#cut.write(`import ${open}`, unit.node.start).copy(local).write(`${close} from `, local.start);
    // What follows the specifier is its attributes.
    this.#cut.write(JSON.stringify(specifier), source.start).copy({ start: source.end, end });
    this.#cut.write(this.#cut.code.endsWith(";") ? "\n" : ";\n", end);
  }

  #unit({ kind, node }: Pick<Unit, "kind" | "node">): void {
    const head = kind === "declarator" ? "let " : kind === "default" ? `const ${DEFAULT} = ` : "";
    this.#cut.write(head, node.start);
    this.#copy(node);
    this.#cut.write(";\n", node.end);
  }

  /** With the value of each site in the place of its code. */
  #copy(node: ESTree.Node): void {
    let { start } = node;
    for (const site of sitesIn(node, this.#contents.sites)) {
      const range: Range = site.place.node;
      const value = this.#names.get(site)! + (site.isLifted ? "$()" : "");
      this.#cut.copy({ start, end: range.start }).write(isStatement(site) ? ";" : value, range.start);
      start = range.end;
    }
    this.#cut.copy({ start, end: node.end });
  }

  #site(site: Site): void {
    const { node } = site.place;
    const name = this.#names.get(site)!;
    if (isStatement(site)) return void this.#cut.copy(node).write(";\n", node.end);
    const [head, tail] = this.#onDemand.has(site)
      ? [`function ${name}$() { return ${name}$.${name} ??= `, `; }\nexport const ${name} = ${name}$();\n`]
      : [`export const ${name} = `, ";\n"];
    this.#cut.write(head, node.start);
    if (site.needs.locals.size === 0) this.#call(site);
    else this.#withLocals(site);
    this.#cut.write(tail, node.end);
  }

  #call({ place: { node, up }, recipeFrom }: Site): void {
    // A mistake in a definition is looked for in the arguments of `styled`.
    this.#cut.write(recipeFrom ? `${RECIPE}(` : "(", (recipeFrom ? up!.node : node).start);
    this.#cut.copy(node).write(recipeFrom ? ', undefined, "definition")' : ")", node.end);
  }

  /** Each scope gets a block, so that its names hide what they hid before. */
  #withLocals(site: Site): void {
    const { start } = site.place.node;
    const scopes = groupBy(site.needs.locals, ({ scope }: Binding) => scope);
    this.#cut.write("(() => ", start);
    for (const [, bindings] of [...scopes].sort(([a], [b]) => a.start - b.start)) {
      this.#cut.write("{ ", start);
      const nodes = new Set(bindings.map(({ places }) => places[0]!.node));
      for (const node of [...nodes].sort((a, b) => a.start - b.start))
        this.#unit({ kind: node.type === "VariableDeclarator" ? "declarator" : "declaration", node });
    }
    this.#cut.write("return ", start);
    this.#call(site);
    this.#cut.write(`${"}".repeat(scopes.size)})()`, start);
  }
}

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}
