import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { LIBRARY, SCRIPT_FILE, STYLE_FILE, STYLING_LIBRARY } from "../file-kinds.ts";
import { dependenciesOf } from "../files/manifests.ts";
import { specifierOf, toPosix } from "../files/paths.ts";
import type { Question } from "../host.ts";
import type { Packages } from "../load/packages.ts";
import type { Specifiers } from "../load/specifiers.ts";
import { CALL, type Chain, chainOf, chainOfBinding, chainOfImport, extended } from "./chains.ts";
import { type Source, SourceFinder } from "./definitions.ts";
import { isStyleName } from "./functions.ts";
import type { Imported, Outline } from "./outline.ts";

/** A function of a styling library, and the entry that has it. */
export interface StyleFunction {
  readonly name: string;
  readonly library: string;
}

/** Where an imported name is declared, as its importer can spell that. */
export interface Home extends Imported {
  /** The import brings CSS, which has its place among the module's other imports. */
  readonly bringsCss: boolean;
}

interface Exports {
  /** With the chain of each that comes from another module. */
  readonly names: ReadonlyMap<string, Chain | undefined>;
  readonly stars: readonly string[];
  readonly hasBareImports: boolean;
}

export interface OriginParts {
  readonly specifiers: Specifiers;
  readonly packages: Packages;
  read(file: string): string;
  /** Undefined for text that does not parse. */
  outline(file: string, text: string): Outline | undefined;
}

/** Follows names through re-exports, without running anything. All that it reads goes into the question's inputs. */
export class Origins {
  readonly #parts: OriginParts;
  readonly #texts = new Map<string, string>();
  readonly #exports = new Map<string, Exports | undefined>();
  /** Only of the modules that give `styled` its second argument. */
  readonly #outlines = new Map<string, Outline | undefined>();

  constructor(parts: OriginParts) {
    this.#parts = parts;
  }

  forget(file: string): void {
    this.#texts.delete(file);
    this.#exports.delete(file);
    this.#outlines.delete(file);
  }

  async styleFunction(
    chain: Chain,
    importer: string,
    question: Question,
    seen: Set<string> = new Set(),
  ): Promise<StyleFunction | undefined> {
    const { specifier, path } = chain;
    if (STYLING_LIBRARY.test(specifier)) {
      const [name, ...more] = path[0] === "createCss" && path[1] === CALL ? path.slice(2) : path;
      return isStyleName(name) && more.length === 0 ? { name: name!, library: specifier } : undefined;
    }
    const [first, ...rest] = path;
    const file = await this.#file(specifier, importer, question);
    if (!file || first === undefined || seen.has(`${file} ${first}`) || !this.#mayStyle(file))
      return undefined;
    seen.add(`${file} ${first}`);
    // Most calls with an object are of a style file's recipes, which spares parsing it.
    if (STYLE_FILE.test(file) && !path.some(isStyleName) && !this.#text(file, question).includes("createCss"))
      return undefined;
    const exports = this.#exportsOf(file, question);
    const nexts = exports?.names.has(first)
      ? [extended(exports.names.get(first), rest)]
      : (exports?.stars ?? []).map((star) => ({ specifier: star, path }));
    for (const next of nexts) {
      const found = next && (await this.styleFunction(next, file, question, seen));
      if (found) return found;
    }
    return undefined;
  }

  /** Whether any of them is an object that is written out, here or in another module. */
  async hasObject(
    sources: readonly Source[],
    importer: string,
    question: Question,
    seen: Set<string> = new Set(),
  ): Promise<boolean> {
    for (const source of sources) {
      if (source === "object") return true;
      const [first, ...rest] = source.path;
      const file = await this.#file(source.specifier, importer, question);
      if (!file || first === undefined || seen.has(`${file} ${first}`) || !this.#mayStyle(file)) continue;
      seen.add(`${file} ${first}`);
      const text = this.#text(file, question);
      if (!this.#outlines.has(file)) this.#outlines.set(file, this.#parts.outline(file, text));
      const outline = this.#outlines.get(file);
      if (outline && (await this.hasObject(sourcesOfExport(outline, first, rest), file, question, seen)))
        return true;
    }
    return false;
  }

  /** A barrel may hold all of an app, and need a browser. Styles take a name from where it is declared. */
  async home(imported: Imported, importer: string, question: Question): Promise<Home> {
    const { packages } = this.#parts;
    let home = imported;
    let file = await this.#file(imported.specifier, importer, question);
    let bringsCss = file !== undefined && STYLE_FILE.test(file);
    const seen = new Set<string>();
    while (file && home.name !== undefined && isBarrelLike(file) && !seen.has(`${file} ${home.name}`)) {
      seen.add(`${file} ${home.name}`);
      const next = await this.#passedOn(file, home.name, question, new Set());
      if (!next) break;
      const target = await this.#file(next.specifier, file, question);
      const isUsers = target !== undefined && !target.includes("/node_modules/");
      // A package's name means the same only within one package, and no other specifier can be spelled from here.
      if (!isUsers && (next.specifier.startsWith(".") || packages.named(file) !== packages.named(importer)))
        break;
      bringsCss ||= this.#exportsOf(file, question)!.hasBareImports;
      home = isUsers ? { specifier: specifierOf(target, importer), name: next.name } : next;
      file = target;
    }
    return { ...home, bringsCss };
  }

  async #passedOn(
    file: string,
    name: string,
    question: Question,
    seen: Set<string>,
  ): Promise<Imported | undefined> {
    const exports = this.#exportsOf(file, question);
    if (!exports || seen.has(file)) return undefined;
    seen.add(file);
    if (exports.names.has(name)) {
      const chain = exports.names.get(name);
      const isName = chain && chain.path.length <= 1 && chain.path[0] !== CALL;
      return isName ? { specifier: chain.specifier, name: chain.path[0] } : undefined;
    }
    for (const specifier of name === "default" ? [] : exports.stars) {
      const other = await this.#file(specifier, file, question);
      if (!other || other.includes("/node_modules/")) continue;
      if (
        this.#exportsOf(other, question)?.names.has(name) ||
        (await this.#passedOn(other, name, question, seen))
      )
        return { specifier, name };
    }
    const libraries = isStyleName(name) ? exports.stars.filter((one) => STYLING_LIBRARY.test(one)) : [];
    return libraries.length === 1 ? { specifier: libraries[0]!, name } : undefined;
  }

  /** Undefined for a library, and for all but a script on disk. */
  async #file(specifier: string, importer: string, question: Question): Promise<string | undefined> {
    if (LIBRARY.test(specifier)) return undefined;
    const asking = { id: importer, file: importer, isLibrary: false };
    // The bundler reports an import that leads nowhere.
    const id = await this.#parts.specifiers.resolve(specifier, asking, question).catch(() => undefined);
    return id && isAbsolute(id) && SCRIPT_FILE.test(id) ? toPosix(id) : undefined;
  }

  #mayStyle(file: string): boolean {
    if (!file.includes("/node_modules/")) return true;
    const manifest = this.#parts.packages.named(file)?.manifest;
    return manifest !== undefined && dependenciesOf(manifest).some((name) => STYLING_LIBRARY.test(name));
  }

  #text(file: string, { inputs }: Question): string {
    inputs.files.add(file);
    if (!this.#texts.has(file)) this.#texts.set(file, existsSync(file) ? this.#parts.read(file) : "");
    return this.#texts.get(file)!;
  }

  #exportsOf(file: string, question: Question): Exports | undefined {
    const text = this.#text(file, question);
    if (!this.#exports.has(file)) {
      const outline = this.#parts.outline(file, text);
      this.#exports.set(file, outline && exportsOf(outline));
    }
    return this.#exports.get(file);
  }
}

function isBarrelLike(file: string): boolean {
  return !STYLE_FILE.test(file) && !file.includes("/node_modules/");
}

function sourcesOfExport(outline: Outline, name: string, path: readonly string[]): Source[] {
  const what = outline.exports.get(name);
  if (!what) return outline.stars.map((specifier) => ({ specifier, path: [name, ...path] }));
  if ("specifier" in what) return [extended(chainOfImport(what), path)!];
  const finder = new SourceFinder(outline);
  return "node" in what ? finder.of(what.node, path) : finder.ofBinding(what, path);
}

function exportsOf(outline: Outline): Exports {
  const names = new Map<string, Chain | undefined>();
  for (const [exported, what] of outline.exports) {
    if ("specifier" in what) names.set(exported, chainOfImport(what));
    else names.set(exported, "node" in what ? chainOf(what.node, outline) : chainOfBinding(what, outline));
  }
  const hasBareImports = outline.program.body.some(
    (node) => node.type === "ImportDeclaration" && node.specifiers.length === 0,
  );
  return { names, stars: outline.stars, hasBareImports };
}
