import { existsSync } from "node:fs";
import {
  COMPONENT_FILTER,
  FAILED_MODULE,
  isWhole,
  type Outcome,
  ownerOf,
  queryOf,
  STYLE_ID,
  styleRequest,
  STYLESHEET_ID,
} from "@menthol/compiler/build";
import type { Environment, Plugin, Rolldown } from "vite";
import type { App } from "./app.ts";
import { refuseBuildTimeExports, refuseMixins } from "./build-time.ts";
import { isBundled } from "./bundled.ts";
import { noteStylesheet } from "./generated-stylesheets.ts";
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
    transform: {
      order: "pre",
      filter: COMPONENT_FILTER,
      async handler(code, id) {
        const { command, build } = this.environment.config;
        const { app } = bundlings.get(this.environment)!;
        const { result, error, isRepeat, inputs } = await app.component(id, code, command === "serve");
        watch(this, inputs);
        if (error && (!isRepeat || command === "serve")) throw toViteError(error);
        return result && { code: result.code, map: build.sourcemap ? await result.map() : { mappings: "" } };
      },
    },
    generateBundle(_, bundle) {
      const { app, buildTimeExports } = bundlings.get(this.environment)!;
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk") continue;
        if (buildTimeExports.size > 0) refuseBuildTimeExports(this, chunk, buildTimeExports);
        // A library's functions may be for the style files of its users.
        if (app.build.mixins.size > 0 && !this.environment.config.build.lib)
          refuseMixins(this, chunk, app.build.mixins);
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
    const names = { classNames: [], scopedNames: [], owners: [], spareNames: [] };
    // For the classes that it mentions.
    noteStylesheet(context.environment, `${id}?whole`, { css: result, map: undefined, ...names });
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
