import { createHash } from "node:crypto";
import { type Identifiers, STYLE_FILE } from "@menthol/compiler";
import { FAILED_MODULE, STYLESHEET_ID } from "@menthol/compiler/internal";
import { createIdResolver, type Rolldown, type ViteDevServer } from "vite";
import type { App } from "./app.ts";

/** How the optimizer's plugin, which is made with the config, learns of the server. */
export interface Prebundling {
  running?: () => { server: ViteDevServer; app: App } | undefined;
}

/**
 * Compiles style files for Vite's dependency optimizer. Prebundled packages then hold no styling code,
 * and the scan finds the runtime functions that the page will import, so it does not have to reload.
 */
export function prebundlePlugin(identifiers: Identifiers, define: unknown): Rolldown.Plugin<Prebundling> {
  const api: Prebundling = {};
  const settings = createHash("sha256").update(JSON.stringify([String(identifiers), define]));
  let resolve: ReturnType<typeof createIdResolver> | undefined;
  return {
    // Vite keeps prebundled files, class names and all, until a plugin's name changes.
    name: `${PREBUNDLE}${settings.digest("hex").slice(0, 8)}`,
    api,
    buildStart() {
      const config = api.running?.()?.server.config;
      resolve = config && createIdResolver(config);
    },
    resolveId: {
      filter: { id: /\.css$/ },
      async handler(specifier, importer) {
        if (STYLESHEET_ID.test(specifier)) return { id: specifier, external: "absolute" };
        // Vite takes `./card.css` for a CSS file without looking, and goes no further.
        const id = await resolve?.(api.running!()!.server.environments.client, specifier, importer).catch(
          () => undefined,
        );
        return id && STYLE_FILE.test(id) ? id : undefined;
      },
    },
    load: {
      filter: { id: STYLE_FILE },
      async handler(file) {
        const { server, app } = api.running?.() ?? {};
        if (!server || !app) return undefined;
        const compiling = app.script({ file, form: "module" }, false);
        // Vite resolves no package until the scan is over, so a plugin that asks it would wait for us for ever.
        const isScan = server.environments.client.depsOptimizer?.scanProcessing !== undefined;
        const outcome = await (isScan ? Promise.race([compiling, app.host.stalled]) : compiling);
        if (outcome?.error && !isScan && file.includes("/node_modules/")) throw outcome.error;
        // The scan goes on, and the overlay reports a mistake when the page asks for the file.
        const code = !outcome || outcome.error ? FAILED_MODULE : outcome.result?.code;
        return code === undefined ? undefined : { code, moduleType: "js" };
      },
    },
  };
}

export const PREBUNDLE = "menthol:prebundle:";
