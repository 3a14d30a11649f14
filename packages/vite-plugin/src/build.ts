import { existsSync } from "node:fs";
import {
  FAILED_MODULE,
  isWhole,
  labelOf,
  type Outcome,
  ownerOf,
  queryOf,
  STYLE_ID,
  styleRequest,
  STYLESHEET_ID,
} from "@menthol/compiler/internal";
import type { Environment, Plugin, Rolldown } from "vite";
import type { App } from "./app.ts";
import { isBundled } from "./bundled.ts";
import { noteStylesheet } from "./prune/stylesheets.ts";
import { resolveStylesheet } from "./stylesheet-ids.ts";
import { toViteError } from "./vite-error.ts";

interface Bundling {
  readonly app: App;
  readonly buildTimeExports: Map<string, readonly string[]>;
}

/** For a build, and for a dev server that bundles. */
export function buildPlugin(createApp: (context: Rolldown.PluginContext) => App): Plugin {
  const bundlings = new WeakMap<Environment, Bundling>();

  return {
    name: "menthol:build",
    enforce: "pre",
    applyToEnvironment: (environment) =>
      isBundled(environment) && !environment.getTopLevelConfig().plugins.some(isLibraryPlugin),
    buildStart: {
      order: "pre",
      handler() {
        bundlings.set(this.environment, { app: createApp(this), buildTimeExports: new Map() });
      },
    },
    // A dev server's updates have no `buildStart`.
    watchChange(file, { event }) {
      bundlings.get(this.environment)?.app.build.invalidate(file, event);
    },
    resolveId: {
      filter: { id: STYLESHEET_ID },
      handler(id, importer) {
        return importer?.endsWith(".html")
          ? resolveStylesheet(id, importer, this.environment.config.root)
          : id;
      },
    },
    load: {
      order: "pre",
      filter: { id: [STYLE_ID, STYLESHEET_ID] },
      async handler(id) {
        const { app, buildTimeExports } = bundlings.get(this.environment)!;
        if (STYLESHEET_ID.test(id)) return loadStylesheet(this, app, id);
        const request = styleRequest(id);
        if (!request) return null;
        const outcome = await app.script(request, this.environment.config.command === "serve");
        const { result, error, isRepeat } = outcome;
        watch(this, outcome.inputs);
        if (isRepeat && this.environment.config.command === "build")
          return { code: FAILED_MODULE, moduleType: "js" };
        if (error) throw toViteError(error);
        if (!result) return null;
        if (result.buildTimeExports.length > 0) buildTimeExports.set(id, result.buildTimeExports);
        return { code: result.code, map: { mappings: "" }, moduleType: "js", moduleSideEffects: true };
      },
    },
    generateBundle(_, bundle) {
      const { buildTimeExports } = bundlings.get(this.environment)!;
      if (buildTimeExports.size === 0) return;
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === "chunk") refuseBuildTimeExports(this, chunk, buildTimeExports);
      }
    },
  };
}

async function loadStylesheet(
  context: Rolldown.PluginContext,
  app: App,
  id: string,
): Promise<Rolldown.SourceDescription | null> {
  // Vite asks again with another query, for the CSS behind the URL.
  if (queryOf(id).has("url")) return null;
  const owner = ownerOf(id);
  if (isWhole(id)) {
    const { result = "", error, inputs } = await app.wholeCss(owner);
    watch(context, inputs);
    if (error) throw toViteError(error);
    return { code: result, map: { mappings: "" } };
  }
  const { compiler } = app.build;
  try {
    const stylesheet = await compiler.stylesheet(owner);
    noteStylesheet(context.environment, id, stylesheet);
    return { code: stylesheet.css, map: stylesheet.map ?? { mappings: "" } };
  } catch (error) {
    throw toViteError(error);
  } finally {
    watch(context, () => compiler.inputs(owner));
  }
}

function watch(context: Rolldown.PluginContext, inputs: Outcome<unknown>["inputs"]): void {
  if (!context.meta.watchMode && context.environment.config.command === "build") return;
  for (const file of inputs().files) if (existsSync(file)) context.addWatchFile(file);
}

/** `menthol/rolldown`, which takes over the build of a library. */
function isLibraryPlugin({ name, api }: Plugin<{ writesCss?: boolean }>): boolean {
  return name === "menthol" && api?.writesCss === true;
}

/** Fails the build if the bundle holds a mixin that a module asks for by name. */
function refuseBuildTimeExports(
  context: Rolldown.PluginContext,
  chunk: Rolldown.OutputChunk,
  buildTimeExports: Bundling["buildTimeExports"],
): void {
  const label = (id: string): string => labelOf(id, context.environment.config.root);
  for (const id of chunk.moduleIds) {
    for (const name of buildTimeExports.get(id) ?? []) {
      if (!chunk.modules[id]?.renderedExports.includes(name)) continue;
      // A namespace that is passed around keeps every export, used or not.
      const user = context.getModuleInfo(id)?.importers.find((importer) => mentions(context, importer, name));
      if (!user) continue;
      const message =
        `${label(user)} uses \`${name}\` of ${label(id)}, which exists only at build time, for other style files.\n` +
        "Use it in a style file and export the result, or move it to a module that is not a style file.";
      throw Object.assign(new Error(message), { id: user, stack: "" });
    }
  }
}

function mentions(context: Rolldown.PluginContext, id: string, name: string): boolean {
  const nodes = new Set<object>([context.parse(context.getModuleInfo(id)?.code ?? "")]);
  for (const node of nodes as Set<Record<string, unknown>>) {
    if (node.type === "Identifier" ? node.name === name : node.type === "Literal" && node.value === name)
      return true;
    for (const child of Object.values(node)) if (typeof child === "object" && child) nodes.add(child);
  }
  return false;
}
