import type { AtomMaker } from "@menthol/transform/syntax";
import { AtomRegistry } from "../atoms/registry.ts";
import { ClassIndex, type Composition, type CssBlock } from "../emit/index.ts";
import { SCRIPT_FILE, SEAM, STYLE_FILE } from "../file-kinds.ts";
import { namedManifest } from "../files/manifests.ts";
import { pathFrom } from "../files/paths.ts";
import type { CompilerOptions, Identifiers } from "../host.ts";
import { isUsers, type ModuleNode } from "../load/graph.ts";
import { InspectedCall, type Inspection } from "./inspection.ts";
import { type FileScope, ScopedNames } from "./scoped-names.ts";

interface Scope {
  readonly fileScope: FileScope;
  /** How many names it has given out. */
  count: number;
  debugIdentifiers?: Identifiers;
}

/** What one run of a module registered. */
export interface Styles {
  blocks: CssBlock[];
  /** For each block, the stack trace of its call. Only while tracing. */
  readonly stacks: string[] | undefined;
  /** Missing where the user cannot edit the module. */
  readonly inspection: Inspection | undefined;
  readonly classNames: string[];
  /** Of keyframes and font families. */
  readonly scopedNames: string[];
  /** The classes that have `globals`. */
  readonly owners: string[];
  readonly spareNames: string[];
  readonly compositions: Composition[];
  /** The last is current. A style file starts with its own. */
  readonly scopes: Scope[];
  /** A published style file opens a scope itself. Its first stands for the one that we opened. */
  awaitsOwnScope: boolean;
}

export class Collector {
  readonly classes: ClassIndex = new ClassIndex();
  /** Where registrations go. */
  readonly #current: () => Styles | undefined;
  readonly #tracing: boolean;
  readonly #keepsSubjects: boolean;
  readonly #root: string;
  readonly #packageName: string | undefined;
  readonly #identifiers: Identifiers;
  readonly #scopedNames = new ScopedNames();
  /** How often a composition is registered beyond once. Several modules may get one result from a recipe. */
  readonly #repeats = new Map<string, number>();
  readonly #atoms: AtomRegistry;
  readonly #seams: Record<string, object>;

  constructor(options: CompilerOptions, current: () => Styles | undefined) {
    const { root, identifiers, sourcemap = false } = options;
    this.#keepsSubjects = options.grammar !== undefined;
    this.#current = current;
    this.#root = root;
    this.#identifiers = this.#scopedNames.watch(identifiers);
    this.#packageName = namedManifest(root)?.name;
    this.#tracing = sourcemap;
    this.#atoms = new AtomRegistry(this.classes, options.hot === true);
    this.#seams = { adapter: this.#adapter(), fileScope: this.#fileScope() };
  }

  seam(id: string): object | undefined {
    const match = SEAM.exec(id);
    return match ? this.#seams[match[1] ?? match[2]!] : undefined;
  }

  /** Forgets the classes of a run that another is about to replace. */
  retire(styles: Styles | undefined): void {
    for (const name of styles?.classNames ?? []) this.classes.removeClass(name);
    for (const { identifier } of styles?.compositions ?? []) {
      const repeats = this.#repeats.get(identifier);
      if (repeats) this.#repeats.set(identifier, repeats - 1);
      else this.classes.removeComposition(identifier);
    }
  }

  open(node: ModuleNode): Styles {
    const { isStyleFile, file } = node;
    const scopes: Scope[] = [];
    if (isStyleFile) {
      const filePath = pathFrom(this.#root, file);
      scopes.push({ fileScope: { filePath, packageName: this.#packageName }, count: 0 });
    }
    return {
      blocks: [],
      stacks: this.#tracing ? [] : undefined,
      inspection: isUsers(node) ? { warnings: [], calls: this.#keepsSubjects ? [] : undefined } : undefined,
      classNames: [],
      scopedNames: [],
      owners: [],
      spareNames: [],
      compositions: [],
      scopes,
      awaitsOwnScope: isStyleFile,
    };
  }

  #openInspector(): InspectedCall | undefined {
    const inspection = this.#current()?.inspection;
    return inspection && new InspectedCall(inspection, this.classes);
  }

  #openAtomMaker(): AtomMaker {
    const { filePath, packageName = "" } = this.#scope().fileScope;
    const styles = this.#current()!;
    return this.#atoms.makerFor({
      file: packageName + filePath,
      hasLabels: this.#identifiers === "debug",
      // Longer names are there to be read, by people or by their tools.
      spare: (name) => void (this.#identifiers === "short" && styles.spareNames.push(name)),
      append(block) {
        styles.blocks.push(block);
        styles.stacks?.push(new Error().stack!);
      },
    });
  }

  #scope(): Scope {
    const scope = this.#current()?.scopes.at(-1);
    if (scope) return scope;
    throw new Error(
      "Styles can only be made while a style file runs.\n" +
        "Call the function by its imported name, rename this file to end in `.css.ts`, or call it from a style file.",
    );
  }

  #adapter(): object {
    const ignore = (): void => {};
    return {
      appendCss: (block: CssBlock): void => {
        const styles = this.#current();
        styles?.blocks.push(this.#openInspector()?.inspectBlock(block) ?? block);
        styles?.stacks?.push(new Error().stack!);
        if ("owner" in block && typeof block.owner === "string") styles?.owners.push(block.owner);
        const scope = styles?.scopes.at(-1);
        const name = scope && this.#scopedNames.of(block, scope.fileScope, scope.count - 1);
        if (name) styles!.scopedNames.push(name);
      },
      registerClassName: (name: string): void => {
        this.#current()?.classNames.push(name);
        this.classes.addClass(name);
      },
      registerComposition: (composition: Composition): void => {
        this.#current()?.compositions.push(composition);
        const { identifier } = composition;
        if (this.classes.addComposition(composition))
          this.#repeats.set(identifier, (this.#repeats.get(identifier) ?? 0) + 1);
      },
      getIdentOption: (): Identifiers => {
        if (this.#identifiers !== "debug") return this.#identifiers;
        const scope = this.#scope();
        return (scope.debugIdentifiers ??= debugIdentifiers(scope.fileScope.filePath));
      },
      // Like vanilla-extract's Vite plugin, we keep the identifier of every composition.
      markCompositionUsed: ignore,
      onBeginFileScope: ignore,
      onEndFileScope: ignore,
      setAdapter: ignore,
      setAdapterIfNotSet: ignore,
      removeAdapter: ignore,
      mockAdapter: {},
    };
  }

  #fileScope(): object {
    return {
      setFileScope: (filePath: string, packageName?: string): void => {
        const styles = this.#current();
        if (!styles) return;
        const own = styles.awaitsOwnScope ? styles.scopes[0] : undefined;
        styles.scopes.push(own ?? { fileScope: { filePath, packageName }, count: 0 });
        styles.awaitsOwnScope = false;
      },
      endFileScope: (): void => void this.#current()?.scopes.pop(),
      hasFileScope: (): boolean => Boolean(this.#current()?.scopes.length),
      getFileScope: (): FileScope => this.#scope().fileScope,
      getAndIncrementRefCounter: (): number => this.#scope().count++,
      // Not vanilla-extract's. By this, the transform shows us what each call makes.
      openInspector: (): InspectedCall | undefined => this.#openInspector(),
      openAtomMaker: (): AtomMaker => this.#openAtomMaker(),
    };
  }
}

/** vanilla-extract copies a file's name into debug names as it is, even `my card` or `[id]`, and names no component file. */
function debugIdentifiers(filePath: string): Identifiers {
  const [base = "", parent] = filePath.split("/").reverse();
  const suffix = /\.css\.\w+$/.exec(base) ?? SCRIPT_FILE.exec(base);
  const [folder, file] = suffix ? [parent, base.slice(0, suffix.index)] : [undefined, ""];
  const name = file === "index" ? (folder ?? file) : file;
  // It does replace dots, though only for a file in a folder.
  const isPlain = /^(?!-)[\w-]*$/.test(folder ? name.replaceAll(".", "_") : name);
  if (isPlain && (STYLE_FILE.test(base) || !SCRIPT_FILE.test(base))) return "debug";
  return ({ hash, debugId }) =>
    `${[name, debugId].filter(Boolean).join("_")}__${hash}`
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\w-]+/g, "_")
      .replace(/^[\d-]/, "_$&");
}
