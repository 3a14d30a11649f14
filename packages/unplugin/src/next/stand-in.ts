import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { pathFrom, specifierOf, toPosix } from "@menthol/compiler/build";

/**
 * Turbopack has no virtual modules, Next.js finds a server component's CSS by its extension, and the Pages Router
 * takes global CSS only from a package. So each stylesheet is this one file, with a query that names its owner.
 */
const STAND_IN = fileURLToPath(new URL("style.menthol.css", import.meta.url));
/** Under webpack, the dev server sees a change to a server component's CSS only if its query ends so too. */
const ENDING = ".css";

export function standInFor(owner: string, importer: string, root: string): string {
  return `${specifierOf(STAND_IN, importer)}?${encodeURIComponent(pathFrom(root, owner))}${ENDING}`;
}

export function ownerIn(query: string, root: string): string {
  return toPosix(join(root, decodeURIComponent(query.slice(1, -ENDING.length))));
}
