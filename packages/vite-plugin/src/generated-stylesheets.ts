import type { Stylesheet } from "@menthol/compiler";
import type { Environment, ResolvedConfig } from "vite";

const generated = new WeakMap<Environment, Map<string, Stylesheet>>();
const withStyledWorker = new WeakSet<ResolvedConfig>();

/** This is module state because a worker is built by another instance of the plugin. */
export function noteStylesheet(environment: Environment, id: string, stylesheet: Stylesheet): void {
  if (!generated.has(environment)) generated.set(environment, new Map());
  generated.get(environment)!.set(id, stylesheet);
  const { mainConfig } = environment.getTopLevelConfig() as { mainConfig?: ResolvedConfig | null };
  if (mainConfig) withStyledWorker.add(mainConfig);
}

/** What the CSS module `id` was made from, if it is a style file's. */
export function generatedStylesheet(environment: Environment, id: string): Stylesheet | undefined {
  return generated.get(environment)?.get(id);
}

export function generatedStylesheets(environment: Environment): Stylesheet[] {
  return [...(generated.get(environment)?.values() ?? [])];
}

export function hasStyledWorker(config: ResolvedConfig): boolean {
  return withStyledWorker.has(config);
}
