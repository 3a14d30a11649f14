import type { Environment, Plugin, PluginOption } from "vite";

const BUILT_IN = /^(?:alias$|commonjs(?:--resolver)?$|(?:vite|builtin|native):)/;
/** These make a module fit for a browser, a test or a hot update, which a module that we run must not be. */
const FOR_THE_APP = /^(?:menthol|vitest|solid$|vite:(?:react|vue|preact|legacy|istanbul))/;

export async function namesOf(option: PluginOption): Promise<string[]> {
  const plugin = await option;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(namesOf))).flat();
  return plugin && "name" in plugin ? [plugin.name] : [];
}

/** The user's plugins, and `import.meta.glob`. `listed` tells those that call themselves `vite:` from Vite's own. */
export function userPlugins(environment: Environment, listed: ReadonlySet<string>): Plugin[] {
  const plugins = environment.plugins.filter(
    ({ name = "" }) => !FOR_THE_APP.test(name) && (listed.has(name) || !BUILT_IN.test(name)),
  );
  // In a build, the environment has a native plugin in its place, which cannot be called.
  const glob = environment.getTopLevelConfig().plugins.filter(({ name }) => name === "vite:import-glob");
  return [...plugins, ...glob];
}
