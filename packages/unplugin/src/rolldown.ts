import type { Plugin } from "rolldown";
import { createPlugin, type MentholOptions } from "./rollup/plugin.ts";

export type { MentholOptions };

/**
 * Compiles `.css.ts` files to static CSS: one file, or with `preserveModules` one for each module.
 *
 * @example
 * export default defineConfig({ input: "src/index.ts", plugins: [menthol()] });
 */
export function menthol(options: MentholOptions = {}): Plugin {
  return createPlugin(options);
}
