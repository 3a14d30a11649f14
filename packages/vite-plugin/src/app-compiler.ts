import { type Compiler, createCompiler, type Identifiers } from "@menthol/compiler";
import type { Rolldown } from "vite";
import { createHost } from "./host.ts";

/**
 * A compiler with the app's settings. They are the client's in every environment, so that a server
 * renders the class names that the browser has rules for. `moreDefines` are those that have left the config.
 */
export function createAppCompiler(
  context: Rolldown.PluginContext,
  identifiers: Identifiers,
  moreDefines: object = {},
): Compiler {
  const config = context.environment.getTopLevelConfig();
  const client = config.environments.client ?? context.environment.config;
  const define = Object.entries({ ...moreDefines, ...client.define }).map(
    ([key, value]): [string, string] => [
      key,
      typeof value === "string" ? value : String(JSON.stringify(value)),
    ],
  );
  const host = createHost(context);
  const compiler = createCompiler({
    root: config.root,
    host,
    identifiers,
    define: Object.fromEntries(define),
    env: { ...config.env, SSR: false },
    sourcemap: config.command === "serve" && (config.css.devSourcemap || client.dev.sourcemap.css),
  });
  return {
    ...compiler,
    invalidate(file, change) {
      if (change !== "update") host.forgetFiles();
      return compiler.invalidate(file, change);
    },
  };
}
