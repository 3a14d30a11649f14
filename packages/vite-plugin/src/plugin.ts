import type { Identifiers } from "@menthol/compiler";
import type { Plugin } from "vite";
import { buildPlugin } from "./build.ts";
import { devPlugin } from "./dev.ts";

/**
 * The options of `menthol()`.
 *
 * @example
 * menthol({ identifiers: ({ hash }) => `shop_${hash}` });
 */
export interface MentholOptions {
  /** How classes, variables and keyframes are named. By default `"short"` in production, else `"debug"`. */
  readonly identifiers?: Identifiers;
}

/**
 * Compiles `.css.ts` files to static CSS, in a build, in the dev server and in Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [menthol()] });
 */
export function menthol(options: MentholOptions = {}): Plugin[] {
  const identifiers = (mode: string): Identifiers =>
    options.identifiers ?? (mode === "production" ? "short" : "debug");
  return [buildPlugin(identifiers), devPlugin(identifiers)];
}
