import { existsSync } from "node:fs";
import type { CompiledModule, Compiler } from "@menthol/compiler";
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, Rolldown } from "vite";
import { ownerOf, splitQuery, STYLE_MODULE, STYLESHEET, stylesheetId } from "./ids.ts";
import { inlineCode, isInline, moduleCode, stylesheetIds } from "./module-code.ts";
import { toViteError } from "./vite-error.ts";

export const TRACKER = "/@menthol/tracker";

/** A module as the dev server gives it out. */
interface Version {
  /** Undefined for a module that is left to Vite. */
  readonly result: Rolldown.SourceDescription | undefined;
  /** The part of a script that its importers can see. */
  readonly exports?: string;
}

/** The style modules and stylesheets of one dev environment, and what it has served of them. */
export class DevModules {
  /** The stylesheets that served modules import. */
  readonly stylesheets: Set<string> = new Set();
  readonly #environment: DevEnvironment;
  readonly #compiler: Compiler;
  readonly #served = new Map<string, Version | "failed">();
  #showsError = false;

  constructor(environment: DevEnvironment, compiler: Compiler) {
    this.#environment = environment;
    this.#compiler = compiler;
  }

  async load(id: string): Promise<Rolldown.SourceDescription | undefined> {
    try {
      const version = await this.#current(id);
      this.#served.set(id, version);
      return version.result;
    } catch (error) {
      this.#served.set(id, "failed");
      throw toViteError(error);
    }
  }

  /** Vite's modules for these style files: each one's script, its stylesheet, and their variants. */
  nodesOf(files: readonly string[]): EnvironmentModuleNode[] {
    return files
      .flatMap((file) => [file, stylesheetId(file)])
      .flatMap((file) => [...(this.#environment.moduleGraph.getModulesByFile(file) ?? [])])
      .filter(({ id }) => id !== null && (STYLE_MODULE.test(id) || STYLESHEET.test(id)));
  }

  /** The modules to update: Vite's own choice, with ours put in or left out by whether they differ. */
  async update(
    affected: readonly string[],
    { modules, type }: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[]> {
    const { moduleGraph, hot } = this.#environment;
    const updates = new Set(modules);
    let mistake: unknown;
    let mustReload = false;
    for (const node of this.nodesOf(affected)) {
      const served = this.#served.get(node.id!);
      if (!served) continue;
      try {
        const version = await this.#current(node.id!);
        if (served === "failed") {
          // A page on which a module failed to load has nothing that could take an update.
          mustReload = true;
          updates.add(node);
        } else if (version.result?.code !== served.result?.code || mapChanged(version, served)) {
          if (version.exports !== served.exports) node.isSelfAccepting = false;
          updates.add(node);
        } else if (version.result && type === "update") updates.delete(node);
      } catch (error) {
        moduleGraph.invalidateModule(node);
        updates.delete(node);
        if (isInUse(node)) mistake ??= toViteError(error);
      }
    }

    // An empty update closes the overlay. Sent ahead of an error, it keeps the page from taking the
    // fix for its first update, at which Vite reloads.
    if (mistake || this.#showsError) hot.send({ type: "update", updates: [] });
    this.#showsError = mistake !== undefined;
    if (mistake) {
      for (const node of updates) moduleGraph.invalidateModule(node);
      throw mistake;
    }
    if (mustReload) hot.send({ type: "full-reload" });
    return [...updates];
  }

  async #current(id: string): Promise<Version> {
    if (STYLESHEET.test(id)) {
      const { css, map } = await this.#compiler.stylesheet(ownerOf(id));
      return { result: { code: css, map: map ?? { mappings: "" } } };
    }
    const [file, query] = splitQuery(id);
    const compiled = await this.#compiler.compile(file);
    if (!compiled) return { result: undefined };
    const stylesheets = stylesheetIds(compiled, true);
    for (const stylesheet of stylesheets) this.stylesheets.add(stylesheet);
    const code = isInline(query) ? inlineCode(stylesheets) : this.#script(file, compiled, stylesheets);
    const exports = isInline(query) ? code : compiled.code;
    return { result: { code, map: { mappings: "" }, moduleType: "js" }, exports };
  }

  /** It accepts its own updates, which `update` overrules when an export has changed. */
  #script(file: string, compiled: CompiledModule, stylesheets: readonly string[]): string {
    const code = moduleCode(compiled, stylesheets);
    const { consumer, server } = this.#environment.config;
    if (consumer !== "client" || server.hmr === false) return code;
    return `${code}import _track from "${TRACKER}";
if (import.meta.hot) {
  import.meta.hot.accept();
  _track(import.meta.hot, ${JSON.stringify(file)}, ${JSON.stringify(stylesheets)});
}
`;
  }
}

function mapChanged(one: Version, other: Version): boolean {
  return JSON.stringify(one.result?.map) !== JSON.stringify(other.result?.map);
}

/** Vite remembers a module after its last import has gone, and after its file has. */
function isInUse(node: EnvironmentModuleNode): boolean {
  if (STYLESHEET.test(node.id!)) return false;
  return node.importers.size > 0 || existsSync(node.file!);
}
