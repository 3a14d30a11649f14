import { ClassIndex, type Composition, type CssBlock } from "../emit/index.ts";
import { SEAM } from "../file-kinds.ts";
import { namedManifest } from "../files/manifests.ts";
import { pathFrom } from "../files/paths.ts";
import type { CompilerOptions, Identifiers } from "../host.ts";
import type { ModuleNode } from "../load/graph.ts";
import { type FileScope, ScopedNames } from "./scoped-names.ts";

interface Scope {
  readonly fileScope: FileScope;
  identifiers: number;
}

/** What one run of a module registered. */
export interface Styles {
  blocks: CssBlock[];
  /** For each block, the stack trace of its call. Only while tracing. */
  readonly stacks: string[] | undefined;
  readonly classNames: string[];
  /** Of keyframes and font families. */
  readonly scopedNames: string[];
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
  readonly #root: string;
  readonly #packageName: string | undefined;
  readonly #identifiers: Identifiers;
  readonly #scopedNames = new ScopedNames();
  readonly #seams: Record<string, object>;

  constructor({ root, identifiers, sourcemap = false }: CompilerOptions, current: () => Styles | undefined) {
    this.#current = current;
    this.#root = root;
    this.#identifiers = this.#scopedNames.watch(identifiers);
    this.#packageName = namedManifest(root)?.name;
    this.#tracing = sourcemap;
    this.#seams = { adapter: this.#adapter(), fileScope: this.#fileScope() };
  }

  seam(id: string): object | undefined {
    const match = SEAM.exec(id);
    return match ? this.#seams[match[1] ?? match[2]!] : undefined;
  }

  /** Forgets the classes of a run that another is about to replace. */
  retire(styles: Styles | undefined): void {
    for (const name of styles?.classNames ?? []) this.classes.removeClass(name);
    for (const { identifier } of styles?.compositions ?? []) this.classes.removeComposition(identifier);
  }

  open({ isStyleFile, file }: ModuleNode): Styles {
    const scopes: Scope[] = [];
    if (isStyleFile) {
      const filePath = pathFrom(this.#root, file);
      scopes.push({ fileScope: { filePath, packageName: this.#packageName }, identifiers: 0 });
    }
    const stacks = this.#tracing ? [] : undefined;
    const names = { classNames: [], scopedNames: [], compositions: [] };
    return { blocks: [], stacks, ...names, scopes, awaitsOwnScope: isStyleFile };
  }

  #scope(): Scope {
    const scope = this.#current()?.scopes.at(-1);
    if (scope) return scope;
    throw new Error(
      "Styles can only be made while a style file runs.\n" +
        "Rename this file to end in `.css.ts`, or export a function and call it from a style file.",
    );
  }

  #adapter(): object {
    const ignore = (): void => {};
    return {
      appendCss: (block: CssBlock): void => {
        const styles = this.#current();
        styles?.blocks.push(block);
        styles?.stacks?.push(new Error().stack!);
        const scope = styles?.scopes.at(-1);
        const name = scope && this.#scopedNames.of(block, scope.fileScope, scope.identifiers - 1);
        if (name) styles!.scopedNames.push(name);
      },
      registerClassName: (name: string): void => {
        this.#current()?.classNames.push(name);
        this.classes.addClass(name);
      },
      registerComposition: (composition: Composition): void => {
        this.#current()?.compositions.push(composition);
        this.classes.addComposition(composition);
      },
      getIdentOption: (): Identifiers =>
        this.#identifiers === "debug"
          ? debugIdentifiers(this.#scope().fileScope.filePath)
          : this.#identifiers,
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
        styles.scopes.push(own ?? { fileScope: { filePath, packageName }, identifiers: 0 });
        styles.awaitsOwnScope = false;
      },
      endFileScope: (): void => void this.#current()?.scopes.pop(),
      hasFileScope: (): boolean => Boolean(this.#current()?.scopes.length),
      getFileScope: (): FileScope => this.#scope().fileScope,
      getAndIncrementRefCounter: (): number => this.#scope().identifiers++,
    };
  }
}

/** vanilla-extract copies a file's name into debug names as it is, even `my card` or `[id]`. */
function debugIdentifiers(filePath: string): Identifiers {
  const [base = "", parent] = filePath.split("/").reverse();
  const suffix = /\.css\.\w+$/.exec(base);
  const [folder, file] = suffix ? [parent, base.slice(0, suffix.index)] : [undefined, ""];
  const name = file === "index" ? (folder ?? file) : file;
  // It does replace dots, though only for a file in a folder.
  if (/^(?!-)[\w-]*$/.test(folder ? name.replaceAll(".", "_") : name)) return "debug";
  return ({ hash, debugId }) =>
    `${[name, debugId].filter(Boolean).join("_")}__${hash}`
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\w-]+/g, "_")
      .replace(/^[\d-]/, "_$&");
}
