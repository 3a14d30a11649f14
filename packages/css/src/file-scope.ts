import type { FileScope } from "@vanilla-extract/css";
import { getFileScope, hasFileScope } from "@vanilla-extract/css/fileScope";

/** The style file that is running. `caller` names the function in the error if there is none. */
export function currentFile(caller: string): FileScope {
  if (hasFileScope()) return getFileScope();
  throw new Error(
    `${caller}() was called outside a style file, or no plugin compiled it.\n` +
      "Call it while a .css.ts file runs, and add menthol() to your bundler's plugins.",
  );
}
