import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { type Identifiers, STYLE_FILE } from "@menthol/compiler";
import { FAILED_MODULE, STYLESHEET_ID, toPosix } from "@menthol/compiler/build";
import type { PluginBuild } from "esbuild";
import type { DepOptimizationOptions, ResolvedConfig, ResolveFn, Rolldown, ViteDevServer } from "vite";
import type { App } from "./app.ts";

const NAME = "menthol:prebundle:";
const CSS = /\.css$/;

type Running = () => { server: ViteDevServer; app: App } | undefined;

/**
 * Compiles style files for Vite's dependency optimizer. Prebundled packages then hold no styling code,
 * and the scan finds the runtime functions that the page will import, so it does not have to reload.
 */
export class Prebundler {
  /** Vite keeps prebundled files, class names and all, until a plugin's name changes. */
  readonly #name: string;
  #running: Running | undefined;
  #resolve: ResolveFn | undefined;

  constructor(identifiers: Identifiers, define: unknown) {
    const settings = createHash("sha256").update(JSON.stringify([String(identifiers), define]));
    this.#name = NAME + settings.digest("hex").slice(0, 8);
  }

  /** Tells the optimizer's plugins, which were made with the config, of the server. */
  static connect({ optimizeDeps }: ResolvedConfig, running: Running): void {
    const lists = [optimizeDeps.rolldownOptions?.plugins, optimizeDeps.esbuildOptions?.plugins];
    const plugins = lists.flat(3) as ({ api?: unknown; setup?: { api?: unknown } } | undefined)[];
    for (const plugin of plugins) {
      const api = plugin?.api ?? plugin?.setup?.api;
      if (api instanceof Prebundler) api.#running = running;
    }
  }

  forRolldown(): DepOptimizationOptions {
    const plugin: Rolldown.Plugin = {
      name: this.#name,
      api: this,
      buildStart: () => void (this.#resolve = undefined),
      resolveId: {
        filter: { id: CSS },
        handler: (specifier, importer) =>
          STYLESHEET_ID.test(specifier)
            ? { id: specifier, external: "absolute" }
            : this.#styleFile(specifier, importer),
      },
      load: {
        filter: { id: STYLE_FILE },
        handler: async (file) => {
          const code = await this.#code(file);
          return code === undefined ? undefined : { code, moduleType: "js" };
        },
      },
    };
    return { rolldownOptions: { plugins: [plugin] } };
  }

  /** Up to Vite 7. */
  forEsbuild(): DepOptimizationOptions {
    const setup = (build: PluginBuild): void => {
      this.#resolve = undefined;
      build.onResolve({ filter: CSS }, async ({ path: specifier, importer }) => {
        if (STYLESHEET_ID.test(specifier)) return { path: specifier, external: true };
        const path = await this.#styleFile(specifier, toPosix(importer));
        return path === undefined ? undefined : { path };
      });
      build.onLoad({ filter: STYLE_FILE, namespace: "file" }, async ({ path }) => {
        const contents = await this.#code(toPosix(path));
        return contents === undefined ? undefined : { contents, loader: "js", resolveDir: dirname(path) };
      });
    };
    // esbuild refuses any other property on the plugin itself.
    const plugin = { name: this.#name, setup: Object.assign(setup, { api: this }) };
    return { esbuildOptions: { plugins: [plugin] } };
  }

  /** Vite takes `./card.css` for a CSS file without looking, and goes no further. */
  async #styleFile(specifier: string, importer: string | undefined): Promise<string | undefined> {
    const { server } = this.#running?.() ?? {};
    if (!server) return undefined;
    this.#resolve ??= server.config.createResolver();
    const id = await this.#resolve(specifier, importer).catch(() => undefined);
    return id && STYLE_FILE.test(id) ? id : undefined;
  }

  async #code(file: string): Promise<string | undefined> {
    const { server, app } = this.#running?.() ?? {};
    if (!server || !app) return undefined;
    const compiling = app.script({ file, form: "module" }, false);
    // Vite resolves no package until the scan is over, so a plugin that asks it would wait for us for ever.
    const isScan = server.environments.client.depsOptimizer?.scanProcessing !== undefined;
    const outcome = await (isScan ? Promise.race([compiling, app.host.stalled]) : compiling);
    if (outcome?.error && !isScan && file.includes("/node_modules/")) throw outcome.error;
    // The scan goes on, and the overlay reports a mistake when the page asks for the file.
    return !outcome || outcome.error ? FAILED_MODULE : outcome.result?.code;
  }
}
