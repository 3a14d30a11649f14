import { basename } from "node:path";
import type { BuildOptions, Loader } from "esbuild";

const DEFAULT_LOADERS: Record<string, Loader> = { ".module.css": "local-css", ".css": "css", ".txt": "text" };

/** The longest extension counts. */
export function configuredLoader(path: string, settings: BuildOptions): Loader | undefined {
  const loaders = { ...DEFAULT_LOADERS, ...settings.loader };
  const parts = basename(path).split(".");
  return parts.map((_, index) => loaders[`.${parts.slice(index + 1).join(".")}`]).find(Boolean);
}
