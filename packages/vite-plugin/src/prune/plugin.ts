import type { Environment, Plugin, ResolvedConfig, Rolldown } from "vite";
import * as vite from "vite";
import { generatedStylesheet } from "../generated-stylesheets.ts";
import { signOfOtherBuild } from "../other-builds.ts";
import { type Collect, findCssPlugin, wrapHook } from "../vite-css.ts";
import type { Sheet } from "./unused.ts";

interface Build {
  /** The CSS of each module, after PostCSS and the user's plugins. */
  readonly css: Map<string, string>;
  readonly pages: string[];
  pruning?: Promise<void>;
}

/**
 * What the scripts can reach is known only when chunks are rendered. The finished assets cannot be
 * changed then, as their hashes are in other files. So each module's CSS is handed to Vite's collector
 * a second time, pruned, just before that puts the chunks' stylesheets together.
 */
export function prunePlugin(): Plugin {
  const builds = new WeakMap<Environment, Build>();
  const collectors = new WeakMap<ResolvedConfig, Collect>();

  async function prune(context: Rolldown.PluginContext, chunks: Rolldown.RenderedChunk[]): Promise<void> {
    const { environment } = context;
    const config = environment.getTopLevelConfig();
    const collect = collectors.get(config);
    const obstacle = collect
      ? signOfOtherBuild(config)
      : "this version of Vite collects CSS in an unknown way";
    if (!collect || obstacle) {
      environment.logger.warn(`[menthol] \`prune\` keeps all CSS, because ${obstacle}.`);
      return;
    }
    const { css, pages } = builds.get(environment)!;
    const sheets: (Sheet & { id: string })[] = [];
    const users = [...pages];
    for (const [id, text] of css) {
      const stylesheet = id.includes("?") ? undefined : generatedStylesheet(environment, id);
      if (stylesheet) sheets.push({ ...stylesheet, css: text, id });
      else users.push(text);
    }
    for (const { modules } of chunks) for (const { code } of Object.values(modules)) users.push(code ?? "");
    const { withoutUnused } = await import("./unused.ts");
    const pruned = withoutUnused(sheets, users);
    await Promise.all(sheets.map(({ id }, index) => collect.call(context, pruned[index]!, id)));
  }

  return {
    name: "menthol:prune",
    apply: "build",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    configResolved(config) {
      const plugin = findCssPlugin(config);
      if (!plugin) return;
      const collect: Collect = wrapHook<Collect>(plugin, "transform", function (css, id, ...rest) {
        // Vite 6 calls it for every module.
        if (vite.isCSSRequest(id)) builds.get(this.environment)?.css.set(id, css);
        return collect.call(this, css, id, ...rest);
      });
      collectors.set(config, collect);
    },
    buildStart() {
      builds.set(this.environment, { css: new Map(), pages: [] });
    },
    transform: {
      filter: { id: /\.html$/ },
      handler(html) {
        builds.get(this.environment)!.pages.push(html);
      },
    },
    renderStart() {
      builds.get(this.environment)!.pruning = undefined;
    },
    renderChunk: {
      order: "pre",
      async handler(_code, _chunk, _options, { chunks }) {
        await (builds.get(this.environment)!.pruning ??= prune(this, Object.values(chunks)));
      },
    },
  };
}
