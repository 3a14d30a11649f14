import { type Compiler, createCompiler, type Identifiers } from "@menthol/compiler";
import type { Rolldown } from "vite";
import { createHost } from "./host.ts";

/**
 * A compiler with the app's settings. They are the client's in every environment, so that a server
 * renders the class names that the browser has rules for.
 */
export function createAppCompiler(context: Rolldown.PluginContext, identifiers: Identifiers): Compiler {
  const config = context.environment.getTopLevelConfig();
  // Vitest moves `define` here, and sets the values as globals in its workers.
  const testDefines = (config as { test?: { defines?: object } }).test?.defines ?? {};
  const define = Object.fromEntries([
    ...Object.entries(testDefines).map(([key, value]) => [key, JSON.stringify(value)]),
    ...Object.entries({ ...config.define, ...config.environments.client?.define }).map(([key, value]) => [
      key,
      typeof value === "string" ? value : String(JSON.stringify(value)),
    ]),
  ]) as Record<string, string>;
  return createCompiler({
    root: config.root,
    host: createHost(context),
    identifiers,
    define,
    env: { ...config.env, SSR: false },
    sourcemap: config.command === "serve" && config.css.devSourcemap,
  });
}
