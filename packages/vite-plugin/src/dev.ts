import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { type Identifiers, STYLE_FILE } from "@menthol/compiler";
import {
  COMPONENT_FILTER,
  isWhole,
  ownerOf,
  queryOf,
  STYLE_ID,
  styleRequest,
  STYLESHEET_ID,
  stylesheetId,
  withoutQuery,
} from "@menthol/compiler/build";
import type { DevEnvironment, HotUpdateOptions, Plugin, ResolvedConfig, Rolldown, ViteDevServer } from "vite";
import * as vite from "vite";
import type { App } from "./app.ts";
import { isBundled } from "./bundled.ts";
import { DevModules } from "./dev-modules.ts";
import { PAGE_SCRIPT, pageScript } from "./page-script.ts";
import { Prebundler } from "./prebundle.ts";
import { installedRuntimes } from "./runtimes.ts";
import { resolveStylesheet } from "./stylesheet-ids.ts";

const PAGE_SCRIPT_ID = new RegExp(`^${PAGE_SCRIPT}$`);

/** What the environments of one dev server share. */
class Shared {
  readonly app: App;
  /** The files outside the root that the watcher has been given. */
  readonly watched = new Set<string>();
  readonly #modules = new WeakMap<DevEnvironment, DevModules>();
  readonly #changes = new WeakMap<object, Promise<string[]>>();

  constructor(app: App) {
    this.app = app;
  }

  modules(environment: DevEnvironment): DevModules {
    if (!this.#modules.has(environment))
      this.#modules.set(environment, new DevModules(environment, this.app));
    return this.#modules.get(environment)!;
  }

  /** Each environment hears of a change, with the same `read`. The compiler is told once. */
  affectedBy({ file, type, read }: HotUpdateOptions): Promise<string[]> {
    if (!this.#changes.has(read)) {
      // `read` waits for an editor that has emptied the file and not yet filled it.
      const written = type === "update" ? Promise.resolve(read()).catch(() => {}) : Promise.resolve();
      this.#changes.set(
        read,
        written.then(() => this.app.build.invalidate(file, type)),
      );
    }
    return this.#changes.get(read)!;
  }
}

export function devPlugin(
  createApp: (context: Rolldown.PluginContext) => App,
  identifiers: (mode: string) => Identifiers,
): Plugin {
  const shareds = new WeakMap<ResolvedConfig, Shared>();
  const servers = new WeakMap<ResolvedConfig, ViteDevServer>();
  const serverOf = (context: Rolldown.PluginContext): ViteDevServer | undefined =>
    servers.get(context.environment.getTopLevelConfig());

  const sharedOf = (context: Rolldown.PluginContext): Shared => {
    const config = context.environment.getTopLevelConfig();
    if (!shareds.has(config)) shareds.set(config, new Shared(createApp(context)));
    return shareds.get(config)!;
  };

  /** Loading runs the file, so a request must not reach one that Vite would refuse to serve. */
  function isAllowed(context: Rolldown.PluginContext, id: string, file: string): boolean {
    const { config } = context.environment;
    if (config.consumer === "server") return true;
    // Vite starts on a module's imports before it notes them in its graph.
    const isImported = (environment: DevEnvironment): boolean =>
      sharedOf(context).modules(environment).hasLinked(file) ||
      Boolean(environment.moduleGraph.getModuleById(stylesheetId(file))?.importers.size);
    if (STYLESHEET_ID.test(id) && Object.values(serverOf(context)?.environments ?? {}).some(isImported))
      return true;
    return STYLE_FILE.test(file) && (!existsSync(file) || vite.isFileLoadingAllowed(config, file));
  }

  function watch(context: Rolldown.PluginContext, file: string): void {
    const { root, server: options } = context.environment.config;
    const { app, watched } = sharedOf(context);
    for (const other of app.build.compiler.inputs(file).files) {
      if (other === file || other.includes("/node_modules/") || !existsSync(other)) continue;
      // This makes the file a dependency in Vite's graph. Vitest needs that to choose the tests to run
      // again, but hot updates would follow it to modules that have not changed.
      if (options.hmr === false) context.addWatchFile(other);
      else if (!other.startsWith(`${root}/`) && !watched.has(other)) serverOf(context)?.watcher.add(other);
      watched.add(other);
    }
  }

  return {
    name: "menthol:dev",
    enforce: "pre",
    applyToEnvironment: (environment) => !isBundled(environment),
    config: {
      order: "pre",
      handler(config, { command, mode }) {
        if (command !== "serve") return undefined;
        const prebundler = new Prebundler(identifiers(config.mode ?? mode), config.define);
        // Vite 6 gives this hook no context.
        const hasRolldown = Boolean((this as typeof this | undefined)?.meta?.rolldownVersion);
        const plugins = hasRolldown ? prebundler.forRolldown() : prebundler.forEsbuild();
        const include = config.optimizeDeps?.noDiscovery ? [] : installedRuntimes(resolve(config.root ?? ""));
        return { optimizeDeps: { ...plugins, ...(include.length > 0 && { include }) } };
      },
    },
    configureServer(server) {
      const { config } = server;
      servers.set(config, server);
      // Vite has compiled a page's modules long before the browser has fetched them. An app's own polling does not count.
      server.middlewares.use((request, _, next) => {
        if (request.headers["sec-fetch-dest"] === "script") shareds.get(config)?.app.lateChecks?.postpone();
        next();
      });
      Prebundler.connect(config, () =>
        shareds.has(config) ? { server, app: shareds.get(config)!.app } : undefined,
      );
    },
    buildStart() {
      sharedOf(this);
    },
    resolveId: {
      filter: { id: [STYLESHEET_ID, PAGE_SCRIPT_ID] },
      handler(id, importer) {
        return id === PAGE_SCRIPT ? id : resolveStylesheet(id, importer, this.environment.config.root);
      },
    },
    load: {
      order: "pre",
      filter: { id: [STYLE_ID, STYLESHEET_ID, PAGE_SCRIPT_ID] },
      async handler(id) {
        if (id === PAGE_SCRIPT) return `export default (${pageScript})(import.meta.hot);`;
        const isStylesheet = STYLESHEET_ID.test(id);
        if (isStylesheet ? queryOf(id).has("url") : !styleRequest(id)) return undefined;
        const file = posix.normalize(isStylesheet ? ownerOf(id) : withoutQuery(id));
        if (!isAllowed(this, id, file)) return undefined;
        try {
          const { result, files = [] } = await sharedOf(this)
            .modules(this.environment as DevEnvironment)
            .load(id);
          // The compiler does not read plain CSS, and so would not tell of its changes.
          for (const other of files) if (other.endsWith(".css")) this.addWatchFile(other);
          return result;
        } finally {
          if (!isStylesheet || isWhole(id)) watch(this, file);
        }
      },
    },
    transform: {
      order: "pre",
      filter: COMPONENT_FILTER,
      async handler(code, id) {
        try {
          return await sharedOf(this)
            .modules(this.environment as DevEnvironment)
            .transform(id, code);
        } finally {
          watch(this, withoutQuery(id));
        }
      },
    },
    watchChange(file, { event }) {
      const server = serverOf(this);
      // Any import may mean something else now. Vite reloads all modules too.
      if (server && /^[jt]sconfig.*\.json$/.test(posix.basename(file))) shareds.delete(server.config);
      // Without hot updates, `hotUpdate` is not called.
      if (!server || server.config.server.hmr !== false) return;
      const shared = sharedOf(this);
      const affected = shared.app.build.invalidate(file, event);
      for (const environment of Object.values(server.environments)) {
        for (const node of shared.modules(environment).nodesOf(affected))
          environment.moduleGraph.invalidateModule(node);
      }
    },
    async hotUpdate(change) {
      const shared = shareds.get(this.environment.getTopLevelConfig());
      const affected = await shared?.affectedBy(change);
      return affected?.length ? shared!.modules(this.environment).update(affected, change) : undefined;
    },
  };
}
