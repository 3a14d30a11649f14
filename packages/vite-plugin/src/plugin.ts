import { resolve } from "node:path";
import type { Identifiers } from "@menthol/compiler";
import { checkOptions } from "@menthol/compiler/internal";
import type { Plugin } from "vite";
import { buildPlugin } from "./build.ts";
import { devPlugin } from "./dev.ts";
import { prunePlugin } from "./prune/plugin.ts";
import { serverStylesPlugin } from "./server-styles.ts";
import { packagesWithStyleFiles } from "./style-packages.ts";

/**
 * The options of `menthol()`.
 *
 * @example
 * menthol({ identifiers: ({ hash }) => `shop_${hash}` });
 */
export interface MentholOptions {
  /** How classes, variables and keyframes are named. By default `"short"` in production, else `"debug"`. */
  readonly identifiers?: Identifiers;
  /** In a build, drops the rules of classes that no script can reach, and unused keyframes and fonts. */
  readonly prune?: boolean;
}

/**
 * Compiles `.css.ts` files to static CSS, in a build, in the dev server and in Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [menthol()] });
 */
export function menthol(options: MentholOptions = {}): Plugin[] {
  checkOptions(options, ["prune"]);
  const identifiers = (mode: string): Identifiers =>
    options.identifiers ?? (mode === "production" ? "short" : "debug");
  return [
    bundleStylePackages(),
    buildPlugin(identifiers),
    devPlugin(identifiers),
    serverStylesPlugin(),
    ...(options.prune ? [prunePlugin()] : []),
  ];
}

/** A server leaves its dependencies to Node, which cannot compile their style files. */
function bundleStylePackages(): Plugin {
  let root = "";
  let packages: string[] | undefined;
  return {
    name: "menthol",
    config(config) {
      root = resolve(config.root ?? "");
      packages = undefined;
    },
    configEnvironment(name, { consumer = name === "client" ? "client" : "server", resolve }) {
      if (consumer === "client" || resolve?.noExternal === true) return undefined;
      return { resolve: { noExternal: (packages ??= packagesWithStyleFiles(root)) } };
    },
  };
}
