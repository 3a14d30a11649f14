import type { Adapter, FileScope } from "@vanilla-extract/css";
import { setAdapterIfNotSet } from "@vanilla-extract/css/adapter";
import { getFileScope, hasFileScope } from "@vanilla-extract/css/fileScope";

/** A global of the sandbox in which vanilla-extract's plugins run a style file. */
declare const __adapter__: Adapter | undefined;

const ADD_PLUGIN = 'Add menthol() to your bundler\'s plugins, for Vite from "menthol/vite".';
const MOVE_CALL =
  "Menthol extracts a call whose arguments are constants, in a file that its plugin sees. For a value from the app, " +
  "use the `props` of a recipe. Call a mixin inside a style, or from a file whose name ends in .css.ts.";

/** The style file that is running. `caller` names the function in the error if there is none. */
export function currentFile(caller: string): FileScope {
  // Its plugins for webpack and Next.js bundle a second copy of `/adapter`, which would drop every rule.
  if (typeof __adapter__ !== "undefined") setAdapterIfNotSet(__adapter__);
  if (hasFileScope()) return getFileScope();
  // Only the stack tells the two mistakes apart, and a bundle's stack names no source file.
  const stack = new Error().stack ?? "";
  if (/\.css\.[cm]?[jt]sx?[?:]/.test(stack))
    throw new Error(`${caller}() ran in a style file that no plugin compiled.\n${ADD_PLUGIN}`);
  if (/#menthol|\.(?:[cm]?ts|[jt]sx|vue|svelte|astro)[?:]/.test(stack))
    throw new Error(`${caller}() was called outside a style file.\n${MOVE_CALL}`);
  throw new Error(
    `${caller}() was called outside a style file, or no plugin compiled it.\n${MOVE_CALL}\n${ADD_PLUGIN}`,
  );
}
