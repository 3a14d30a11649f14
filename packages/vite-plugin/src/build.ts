import type { Compiler, Identifiers } from "@menthol/compiler";
import { labelOf, mistakeKey, ownerOf, splitQuery, STYLESHEET_ID } from "@menthol/compiler/internal";
import type { Environment, Plugin, Rolldown } from "vite";
import { createAppCompiler } from "./app-compiler.ts";
import { STYLE_MODULE } from "./ids.ts";
import { inlineCode, isInline, moduleCode, stylesheetIds } from "./module-code.ts";
import { noteStylesheet } from "./prune/stylesheets.ts";
import { toViteError } from "./vite-error.ts";

interface Build {
  readonly compiler: Compiler;
  readonly buildTimeExports: Map<string, readonly string[]>;
  /** The mistakes reported so far. */
  readonly reported: Set<string>;
}

export function buildPlugin(identifiers: (mode: string) => Identifiers): Plugin {
  const builds = new WeakMap<Environment, Build>();

  // Each build of a watcher starts afresh: a module may keep state, such as a counter, between calls.
  const start = (context: Rolldown.PluginContext): Build => {
    const compiler = createAppCompiler(context, identifiers(context.environment.config.mode));
    const build = { compiler, buildTimeExports: new Map(), reported: new Set<string>() };
    builds.set(context.environment, build);
    return build;
  };

  return {
    name: "menthol:build",
    enforce: "pre",
    applyToEnvironment: (environment) =>
      environment.config.isBundled && !environment.getTopLevelConfig().plugins.some(isLibraryPlugin),
    buildStart: {
      order: "pre",
      handler() {
        start(this);
      },
    },
    resolveId: { filter: { id: STYLESHEET_ID }, handler: (id) => id },
    load: {
      order: "pre",
      filter: { id: [STYLE_MODULE, STYLESHEET_ID] },
      async handler(id) {
        const { compiler, buildTimeExports, reported } = builds.get(this.environment)!;
        if (STYLESHEET_ID.test(id)) {
          const stylesheet = await compiler.stylesheet(ownerOf(id));
          noteStylesheet(this.environment, id, stylesheet);
          return { code: stylesheet.css, map: { mappings: "" } };
        }
        const [file, query] = splitQuery(id);
        try {
          const compiled = await compiler.compile(file);
          if (!compiled) return null;
          if (compiled.buildTimeExports.length > 0) buildTimeExports.set(id, compiled.buildTimeExports);
          const stylesheets = stylesheetIds(compiled, false);
          const code = isInline(query) ? inlineCode(stylesheets) : moduleCode(compiled, stylesheets);
          return { code, map: { mappings: "" }, moduleType: "js", moduleSideEffects: true };
        } catch (error) {
          const key = mistakeKey(error);
          if (reported.has(key)) return { code: "module.exports = {};", moduleType: "js" };
          reported.add(key);
          throw toViteError(error);
        } finally {
          if (this.meta.watchMode)
            for (const watched of compiler.watchFiles(file)) this.addWatchFile(watched);
        }
      },
    },
    generateBundle(_, bundle) {
      const { buildTimeExports } = builds.get(this.environment)!;
      if (buildTimeExports.size === 0) return;
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === "chunk") refuseBuildTimeExports(this, chunk, buildTimeExports);
      }
    },
  };
}

/** `menthol/rolldown`, which takes over the build of a library. */
function isLibraryPlugin({ name, api }: Plugin<{ writesCss?: boolean }>): boolean {
  return name === "menthol" && api?.writesCss === true;
}

/** Fails the build if the bundle holds a mixin that a module asks for by name. */
function refuseBuildTimeExports(
  context: Rolldown.PluginContext,
  chunk: Rolldown.OutputChunk,
  buildTimeExports: Build["buildTimeExports"],
): void {
  const label = (id: string): string => labelOf(id, context.environment.config.root);
  for (const id of chunk.moduleIds) {
    for (const name of buildTimeExports.get(id) ?? []) {
      if (!chunk.modules[id]?.renderedExports.includes(name)) continue;
      // A namespace that is passed around keeps every export, used or not.
      const user = context.getModuleInfo(id)?.importers.find((importer) =>
        context
          .getModuleInfo(importer)
          ?.code?.split(/[^\w$]+/)
          .includes(name),
      );
      if (!user) continue;
      const message =
        `${label(user)} uses \`${name}\` of ${label(id)}, which exists only at build time, for other style files.\n` +
        "Use it in a style file and export the result, or move it to a module that is not a style file.";
      throw Object.assign(new Error(message), { id: user, stack: "" });
    }
  }
}
