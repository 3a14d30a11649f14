import type { Environment } from "vite";

/** Before Vite 8, only a build bundles. */
export function isBundled({ config }: Pick<Environment, "config">): boolean {
  return (config.isBundled as boolean | undefined) ?? config.command === "build";
}
