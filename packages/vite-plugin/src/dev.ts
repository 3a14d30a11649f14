import { existsSync } from "node:fs";
import { posix } from "node:path";
import { type Compiler, type Identifiers, STYLE_FILE } from "@menthol/compiler";
import { ownerOf, splitQuery, STYLESHEET_ID, stylesheetId, withoutQuery } from "@menthol/compiler/internal";
import {
  type DevEnvironment,
  type HotUpdateOptions,
  isFileLoadingAllowed,
  type Plugin,
  type Rolldown,
  type ViteDevServer,
} from "vite";
import { createAppCompiler } from "./app-compiler.ts";
import { DevModules } from "./dev-modules.ts";
import { PAGE_SCRIPT, STYLE_MODULE } from "./ids.ts";
import { pageScript } from "./page-script.ts";
import { prebundlePlugin } from "./prebundle.ts";

const PAGE_SCRIPT_ID = new RegExp(`^${PAGE_SCRIPT}$`);

/** What the environments of one dev server share. */
class DevServer {
  readonly compiler: Compiler;
  readonly #modules = new WeakMap<DevEnvironment, DevModules>();
  readonly #changes = new WeakMap<object, Promise<string[]>>();

  constructor(compiler: Compiler) {
    this.compiler = compiler;
  }

  modules(environment: DevEnvironment): DevModules {
    if (!this.#modules.has(environment))
      this.#modules.set(environment, new DevModules(environment, this.compiler));
    return this.#modules.get(environment)!;
  }

  /** Each environment hears of a change, with the same `read`. The compiler is told once. */
  affectedBy({ file, type, read }: HotUpdateOptions): Promise<string[]> {
    if (!this.#changes.has(read)) {
      // `read` waits for an editor that has emptied the file and not yet filled it.
      const written = type === "update" ? Promise.resolve(read()).catch(() => {}) : Promise.resolve();
      this.#changes.set(
        read,
        written.then(() => this.compiler.invalidate(file, type)),
      );
    }
    return this.#changes.get(read)!;
  }
}

export function devPlugin(identifiers: (mode: string) => Identifiers): Plugin {
  const servers = new WeakMap<object, DevServer>();
  const watched = new Set<string>();
  let server: ViteDevServer | undefined;
  let defines: object = {};

  const serverOf = (context: Rolldown.PluginContext): DevServer => {
    const config = context.environment.getTopLevelConfig();
    if (!servers.has(config))
      servers.set(config, new DevServer(createAppCompiler(context, identifiers(config.mode), defines)));
    return servers.get(config)!;
  };

  /** Whether a module of some environment imports this stylesheet. */
  function isImported(stylesheet: string): boolean {
    return Object.values(server?.environments ?? {}).some(
      ({ moduleGraph }) => moduleGraph.getModuleById(stylesheet)?.importers.size,
    );
  }

  function watch(context: Rolldown.PluginContext, file: string): void {
    const { root, server: options } = context.environment.config;
    for (const other of serverOf(context).compiler.watchFiles(file)) {
      if (other === file || other.includes("/node_modules/") || !existsSync(other)) continue;
      // This makes the file a dependency in Vite's graph. Vitest needs that to choose the tests to run
      // again, but hot updates would follow it to modules that have not changed.
      if (options.hmr === false) context.addWatchFile(other);
      else if (!other.startsWith(`${root}/`) && !watched.has(other)) server?.watcher.add(other);
      watched.add(other);
    }
  }

  return {
    name: "menthol:dev",
    enforce: "pre",
    applyToEnvironment: ({ config }) => !config.isBundled,
    config: {
      order: "pre",
      handler(config, { command, mode }) {
        if (command !== "serve") return undefined;
        // Vitest is about to take these out of the config, to make them globals of its workers.
        defines = { ...config.define };
        const plugins = [
          prebundlePlugin(identifiers(config.mode ?? mode), () => {
            const compiler = server && servers.get(server.config)?.compiler;
            return server && compiler && { server, compiler };
          }),
        ];
        return { optimizeDeps: { rolldownOptions: { plugins } } };
      },
    },
    configureServer(started) {
      server = started;
      watched.clear();
    },
    buildStart() {
      serverOf(this);
    },
    resolveId: {
      filter: { id: [STYLESHEET_ID, PAGE_SCRIPT_ID] },
      handler(id) {
        if (id === PAGE_SCRIPT) return id;
        // Besides its id, a stylesheet goes by its URL.
        const owner = ownerOf(id).replace(/^\/@fs(?:\/(?=[A-Za-z]:))?/, "");
        const inRoot = posix.join(this.environment.config.root, owner);
        return stylesheetId(existsSync(inRoot) ? inRoot : owner) + splitQuery(id)[1];
      },
    },
    load: {
      order: "pre",
      filter: { id: [STYLE_MODULE, STYLESHEET_ID, PAGE_SCRIPT_ID] },
      async handler(id) {
        if (id === PAGE_SCRIPT) return `export default (${pageScript})(import.meta.hot);`;
        const environment = this.environment as DevEnvironment;
        const modules = serverOf(this).modules(environment);
        const file = posix.normalize(STYLESHEET_ID.test(id) ? ownerOf(id) : withoutQuery(id));
        // Loading runs the file, so a request must not reach one that Vite would refuse to serve.
        const isAllowed =
          environment.config.consumer === "server" ||
          (STYLESHEET_ID.test(id) && isImported(stylesheetId(file))) ||
          (STYLE_FILE.test(file) && (!existsSync(file) || isFileLoadingAllowed(environment.config, file)));
        if (!isAllowed) return undefined;
        try {
          return await modules.load(id);
        } finally {
          if (!STYLESHEET_ID.test(id)) watch(this, file);
        }
      },
    },
    watchChange(file, { event }) {
      // Any import may mean something else now. Vite reloads all modules too.
      if (server && /\/[jt]sconfig[^/]*\.json$/.test(file)) servers.delete(server.config);
      // Without hot updates, `hotUpdate` is not called.
      if (!server || server.config.server.hmr !== false) return;
      const shared = serverOf(this);
      const affected = shared.compiler.invalidate(file, event);
      for (const environment of Object.values(server.environments)) {
        for (const node of shared.modules(environment).nodesOf(affected))
          environment.moduleGraph.invalidateModule(node);
      }
    },
    async hotUpdate(change) {
      const shared = servers.get(this.environment.getTopLevelConfig());
      const affected = await shared?.affectedBy(change);
      return affected?.length ? shared!.modules(this.environment).update(affected, change) : undefined;
    },
  };
}
