import type { WebpackPluginInstance } from "webpack";
import type { MentholOptions } from "./options.ts";
import { createPlugin } from "./webpack/plugin.ts";

export type { MentholOptions };

/**
 * Compiles `.css.ts` files to static CSS, which goes through your rule for `.css` files.
 *
 * @example
 * export default { plugins: [menthol(), new MiniCssExtractPlugin()], module: { rules: [cssRule] } };
 */
export function menthol(options: MentholOptions = {}): WebpackPluginInstance {
  return createPlugin(options);
}
