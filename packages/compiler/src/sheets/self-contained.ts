import { dataUrl } from "../files/data-url.ts";
import type { StylesheetImport } from "../results.ts";
import { joinCss, type Joining } from "./joiner.ts";

/** CSS that has no address of its own for a `url()` to start from, and so holds its assets. */
export function selfContainedCss(
  stylesheets: readonly StylesheetImport[],
  joining: Omit<Joining, "urlOf">,
): Promise<string> {
  return joinCss(stylesheets, {
    ...joining,
    urlOf: (file, suffix) => dataUrl(file) + suffix.replace(/^[^#]*/, ""),
  });
}
