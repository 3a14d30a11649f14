import { type Compiler, type Identifiers, STYLE_FILE } from "@menthol/compiler";
import type { Rolldown } from "vite";
import { STYLESHEET } from "./ids.ts";
import { moduleCode, stylesheetIds } from "./module-code.ts";

/**
 * Compiles style files for Vite's dependency optimizer. Prebundled packages then hold no styling code,
 * and the scan finds the runtime functions that the page will import, so it does not have to reload.
 */
export function prebundlePlugin(
  identifiers: Identifiers,
  compiler: () => Compiler | undefined,
): Rolldown.Plugin {
  return {
    // Vite keeps prebundled files, class names and all, until a plugin's name changes.
    name: `menthol:prebundle:${identifiers}`,
    resolveId: { filter: { id: STYLESHEET }, handler: (id) => ({ id, external: "absolute" }) },
    load: {
      filter: { id: STYLE_FILE },
      async handler(id) {
        try {
          const compiled = await compiler()?.compile(id);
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
