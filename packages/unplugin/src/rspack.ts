import type { RspackPluginInstance } from "@rspack/core";
import type { MentholOptions } from "./options.ts";
import { createPlugin } from "./webpack/plugin.ts";

export type { MentholOptions };

/**
 * Compiles `.css.ts` files to static CSS, which goes through your rule for `.css` files.
 *
 * @example
 * export default { plugins: [menthol()], module: { rules: [{ test: /\.css$/, type: "css" }] } };
 */
export function menthol(options: MentholOptions = {}): RspackPluginInstance {
  // The plugin uses only what Rspack and webpack have in common.
  return createPlugin(options) as unknown as RspackPluginInstance;
}
