import type { Plugin } from "rollup";
import { createPlugin, type MentholOptions } from "./rollup/plugin.ts";

export type { MentholOptions };

/**
 * Compiles `.css.ts` files to static CSS: one file, or with `preserveModules` one for each module.
 *
 * @example
 * export default { input: "src/index.ts", output: { dir: "dist" }, plugins: [menthol(), typescript()] };
 */
export function menthol(options: MentholOptions = {}): Plugin {
  // The hooks use only what Rollup and Rolldown have in common.
  return createPlugin(options) as unknown as Plugin;
}
