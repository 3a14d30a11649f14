import { resolve } from "node:path";
import type { Identifiers } from "@menthol/compiler";
import { checkOptions, tooOld } from "@menthol/compiler/build";
import type { Plugin, ResolvedConfig, Rolldown } from "vite";
// No module imports from Vite by name: a version that lacks the name would fail before it could be told why.
import * as vite from "vite";
import { App, type Written } from "./app.ts";
import { buildPlugin } from "./build.ts";
import { devPlugin } from "./dev.ts";
import { endTagPlugins } from "./end-tags.ts";
import { linksPlugins } from "./links.ts";
import { orderPlugin } from "./order/plugin.ts";
import { prunePlugin } from "./prune/plugin.ts";
import { serverStylesPlugin } from "./server-styles.ts";
import { spareNamesPlugin } from "./spare-names.ts";
import { packagesWithStyleFiles } from "./style-packages.ts";
import { exceptInSvelteKit } from "./sveltekit.ts";
import { namesOf } from "./user-plugins.ts";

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
  /** Makes every warning an error, and holds all CSS against the grammar of CSS, in a build too. */
  readonly strict?: boolean;
}

/**
 * Compiles `.css.ts` files to static CSS, in a build, in the dev server and in Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [menthol()] });
 */
export function menthol(options: MentholOptions = {}): Plugin[] {
  const complaint = tooOld("Vite", vite.version, "6.3");
  if (complaint) throw new Error(complaint);
  checkOptions(options, ["prune"]);
  const identifiers = (mode: string): Identifiers =>
    options.identifiers ?? (mode === "production" ? "short" : "debug");
  const createApp = (context: Rolldown.PluginContext): App => {
    const config = context.environment.getTopLevelConfig();
    return new App(
      context,
      { identifiers: identifiers(config.mode), strict: options.strict },
      (config as WithWritten)[WRITTEN],
    );
  };
  return [
    configPlugin(),
    bundleStylePackages(),
    buildPlugin(createApp),
    devPlugin(createApp, identifiers),
    ...[...linksPlugins(), serverStylesPlugin()].map(exceptInSvelteKit),
    ...endTagPlugins(),
    orderPlugin(),
    spareNamesPlugin(),
    ...(options.prune ? [prunePlugin()] : []),
  ];
}

/** Rides in the config, so that each build or server that shares the plugin has its own. */
const WRITTEN = "mentholAsWritten";
type WithWritten = ResolvedConfig & { [WRITTEN]?: Written };

function configPlugin(): Plugin {
  return {
    name: "menthol",
    config: {
      order: "pre",
      async handler(config) {
        const written: Written = {
          define: { ...config.define },
          pluginNames: new Set(await namesOf(config.plugins)),
        };
        Object.assign(config, { [WRITTEN]: written });
      },
    },
  };
}

/** A server leaves its dependencies to Node, which cannot compile their style files. */
function bundleStylePackages(): Plugin {
  // This hook is not told whose environment it is, so builds that share the plugin share the list.
  const packages = new Map<string, string[] | undefined>();
  return {
    name: "menthol:style-packages",
    config: (config) => void packages.set(resolve(config.root ?? ""), undefined),
    configEnvironment(name, { consumer = name === "client" ? "client" : "server", resolve }) {
      if (consumer === "client" || resolve?.noExternal === true) return undefined;
      for (const [root, known] of packages) packages.set(root, known ?? packagesWithStyleFiles(root));
      return { resolve: { noExternal: [...packages.values()].flatMap((names) => names!) } };
    },
  };
}
