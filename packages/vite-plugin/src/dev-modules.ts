import { existsSync } from "node:fs";
import {
  isWhole,
  ownerOf,
  styleRequest,
  STYLESHEET_ID,
  stylesheetId,
  wholeStylesheetId,
} from "@menthol/compiler/build";
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, Rolldown } from "vite";
import type { App, Script } from "./app.ts";
import { PAGE_SCRIPT } from "./page-script.ts";
import { toViteError } from "./vite-error.ts";

/** A module as the dev server gives it out. */
interface Version {
  /** Undefined for a module that is left to Vite. */
  readonly result: Rolldown.SourceDescription | undefined;
  /** The part of a script that its importers can see. */
  readonly exports?: string;
  /** For joined CSS: what it was joined from. */
  readonly files?: ReadonlySet<string>;
}

/** The style modules and stylesheets of one dev environment, and what it has served of them. */
export class DevModules {
  readonly #environment: DevEnvironment;
  readonly #app: App;
  readonly #served = new Map<string, Version | "failed">();
  /** The component files that have been looked at: the text of each, and what the page got for it. */
  readonly #components = new Map<string, { readonly source: string; readonly code: string | undefined }>();
  /** The stylesheets that the scripts given out import. */
  readonly #linked = new Set<string>();
  /** While the overlay shows a mistake: the updates that wait for its fix. */
  #heldBack: Set<EnvironmentModuleNode> | undefined;

  constructor(environment: DevEnvironment, app: App) {
    this.#environment = environment;
    this.#app = app;
  }

  async load(id: string): Promise<Version> {
    try {
      const version = await this.#current(id);
      this.#served.set(id, version);
      return version;
    } catch (error) {
      this.#served.set(id, "failed");
      throw toViteError(error);
    }
  }

  async transform(id: string, source: string): Promise<Rolldown.SourceDescription | undefined> {
    const { result, error } = await this.#component(id, source);
    this.#components.set(id, { source, code: error ? undefined : (result?.code ?? source) });
    if (error) throw toViteError(error);
    return result && { code: result.code, map: await result.map() };
  }

  hasLinked(file: string): boolean {
    return this.#linked.has(stylesheetId(file));
  }

  /** Vite's modules for these style files: each one's script, its stylesheet, and their variants. */
  nodesOf(files: readonly string[]): EnvironmentModuleNode[] {
    return files
      .flatMap((file) => [file, stylesheetId(file), wholeStylesheetId(file)])
      .flatMap((file) => [...(this.#environment.moduleGraph.getModulesByFile(file) ?? [])])
      .filter(
        ({ id }) => id !== null && (styleRequest(id) || STYLESHEET_ID.test(id) || this.#components.has(id)),
      );
  }

  /** The modules to update: Vite's own choice, with ours put in or left out by whether they differ. */
  async update(affected: readonly string[], change: HotUpdateOptions): Promise<EnvironmentModuleNode[]> {
    const { moduleGraph, hot, config } = this.#environment;
    const hasOverlay = config.consumer === "client" && change.server.ws.clients.size > 0;
    const updates = new Set([...change.modules, ...(this.#heldBack ?? [])]);
    let mistake: unknown;
    let mustReload = false;
    const nodes = this.nodesOf(affected);
    // A theme concerns every script. Asked for together they are run in batches, and bring their stylesheets along.
    const scripts = new Map(
      nodes.flatMap(({ id }) =>
        this.#served.has(id!) && styleRequest(id!) ? [[id, this.#current(id!)]] : [],
      ),
    );
    await Promise.allSettled(scripts.values());
    for (const node of nodes) {
      const component = this.#components.get(node.id!);
      // Vite updates a component that was saved, and reports its mistakes.
      if (component && node.file !== change.file) {
        const { result, error } = await this.#component(node.id!, component.source);
        if (error || (result?.code ?? component.source) !== component.code) updates.add(node);
      }
      const served = this.#served.get(node.id!);
      if (!served) continue;
      try {
        const version = await (scripts.get(node.id) ?? this.#current(node.id!));
        // A page on which a module failed to load has nothing that could take an update.
        if (served === "failed") mustReload = true;
        else if (version.exports !== served.exports) node.isSelfAccepting = false;
        if (served === "failed" || differs(version, served)) updates.add(node);
        else if (version.result && change.type === "update") updates.delete(node);
      } catch (error) {
        moduleGraph.invalidateModule(node);
        if (hasOverlay) updates.delete(node);
        else updates.add(node);
        if (hasOverlay && isInUse(node)) mistake ??= error;
      }
    }

    // An empty update closes the overlay. Sent ahead of an error, it keeps the page from taking the
    // fix for its first update, at which Vite reloads.
    if (mistake || this.#heldBack) hot.send({ type: "update", updates: [] });
    this.#heldBack = mistake ? updates : undefined;
    if (mistake) {
      for (const node of updates) moduleGraph.invalidateModule(node);
      config.logger.error(mistake instanceof Error ? mistake.message : String(mistake), { timestamp: true });
      throw toViteError(mistake);
    }
    if (mustReload) hot.send({ type: "full-reload" });
    return [...updates];
  }

  async #current(id: string): Promise<Version> {
    if (isWhole(id)) {
      const { result = "", error, inputs } = await this.#app.wholeCss(ownerOf(id));
      if (error) throw error;
      return { result: { code: result, map: { mappings: "" } }, files: inputs().files };
    }
    if (STYLESHEET_ID.test(id)) {
      const { css, map } = await this.#app.build.compiler.stylesheet(ownerOf(id));
      return { result: { code: css, map: map ?? { mappings: "" } } };
    }
    const request = styleRequest(id)!;
    const { result, error } = await this.#app.script(request, true);
    if (error) throw error;
    if (!result) return { result: undefined };
    this.#link(result.stylesheets);
    const code = request.form === "module" ? this.#accepting(request.file, result) : result.code;
    return { result: { code, map: { mappings: "" }, moduleType: "js" }, exports: result.exports };
  }

  #component(id: string, source: string): ReturnType<App["component"]> {
    const tracking = (stylesheets: readonly string[]): string =>
      `import $$menthol_track from "${PAGE_SCRIPT}";
if (import.meta.hot) $$menthol_track(import.meta.hot, ${JSON.stringify(id)}, ${JSON.stringify(stylesheets)});`;
    return this.#app.component(id, source, true, (stylesheets) => {
      this.#link(stylesheets);
      return this.#isHot() ? tracking(stylesheets) : "";
    });
  }

  #link(stylesheets: readonly string[]): void {
    for (const id of stylesheets) this.#linked.add(id);
  }

  #isHot(): boolean {
    const { consumer, server } = this.#environment.config;
    return consumer === "client" && server.hmr !== false;
  }

  /** It accepts its own updates, which `update` overrules when an export has changed. */
  #accepting(file: string, { code, stylesheets }: Script): string {
    if (!this.#isHot()) return code;
    return `${code}import _track from "${PAGE_SCRIPT}";
if (import.meta.hot) {
  import.meta.hot.accept();
  _track(import.meta.hot, ${JSON.stringify(file)}, ${JSON.stringify(stylesheets)});
}
`;
  }
}

function differs({ result }: Version, { result: other }: Version): boolean {
  return result?.code !== other?.code || JSON.stringify(result?.map) !== JSON.stringify(other?.map);
}

/** Vite remembers a module after its last import has gone, and after its file has. */
function isInUse(node: EnvironmentModuleNode): boolean {
  if (STYLESHEET_ID.test(node.id!)) return false;
  return node.importers.size > 0 || existsSync(node.file!);
}
