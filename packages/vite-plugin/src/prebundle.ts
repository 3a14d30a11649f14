import { type Compiler, type Identifiers, STYLE_FILE } from "@menthol/compiler";
import { STYLESHEET_ID } from "@menthol/compiler/internal";
import { createIdResolver, type Rolldown, type ViteDevServer } from "vite";
import { moduleCode, stylesheetIds } from "./module-code.ts";

/**
 * Compiles style files for Vite's dependency optimizer. Prebundled packages then hold no styling code,
 * and the scan finds the runtime functions that the page will import, so it does not have to reload.
 */
export function prebundlePlugin(
  identifiers: Identifiers,
  running: () => { server: ViteDevServer; compiler: Compiler } | undefined,
): Rolldown.Plugin {
  let resolve: ReturnType<typeof createIdResolver> | undefined;
  return {
    // Vite keeps prebundled files, class names and all, until a plugin's name changes.
    name: `menthol:prebundle:${identifiers}`,
    buildStart() {
      const config = running()?.server.config;
      resolve = config && createIdResolver(config);
    },
    resolveId: {
      filter: { id: /\.css$/ },
      async handler(specifier, importer) {
        if (STYLESHEET_ID.test(specifier)) return { id: specifier, external: "absolute" };
        // Vite takes `./card.css` for a CSS file without looking, and goes no further.
        const id = await resolve?.(running()!.server.environments.client, specifier, importer).catch(
          () => undefined,
        );
        return id && STYLE_FILE.test(id) ? id : undefined;
      },
    },
    load: {
      filter: { id: STYLE_FILE },
      async handler(id) {
        try {
          const compiled = await running()?.compiler.compile(id);
          return compiled && { code: moduleCode(compiled, stylesheetIds(compiled, false)), moduleType: "js" };
        } catch (error) {
          if (id.includes("/node_modules/")) throw error;
          // The scan goes on, and the overlay reports the mistake when the page asks for the file.
          return { code: "module.exports = {};", moduleType: "js" };
        }
      },
    },
  };
}
