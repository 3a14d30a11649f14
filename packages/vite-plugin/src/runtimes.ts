import { createRequire } from "node:module";
import { join } from "node:path";
import { findUp, toPosix } from "@menthol/compiler/build";

/** What compiled style files import, and no source does. */
const RUNTIMES = [
  "@menthol/css/runtime",
  "@menthol/css/atomic",
  "@vanilla-extract/recipes/createRuntimeFn",
  "@vanilla-extract/sprinkles/createRuntimeSprinkles",
];

/** A framework's scan may never reach a style file. Vite would find these late, and reload the page. */
export function installedRuntimes(root: string): string[] {
  const { resolve } = createRequire(join(root, "index.html"));
  return RUNTIMES.filter((specifier) => {
    try {
      // Node also looks in `NODE_PATH`, which pnpm sets, and Vite does not.
      const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
      if (!process.versions.pnp && !findUp(root, join("node_modules", name, "package.json"))) return false;
      // Vite does not prebundle a linked package.
      return toPosix(resolve(specifier)).includes("/node_modules/");
    } catch {
      return false;
    }
  });
}
