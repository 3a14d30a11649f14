import { posix } from "node:path";
import { findReferences, isFixedUrl } from "@menthol/compiler/css-urls";
import { applyEdits, type Edit } from "@menthol/compiler/module-text";
import { quote } from "@menthol/transform/syntax";

/** Rewrites the relative addresses in CSS text for a file from which `way` leads to the text's own folder. */
export function moveAddresses(css: string, way: string): string {
  const edits = findReferences(css).flatMap((reference): Edit | [] => {
    // `~` starts a package's name, for webpack and Sass.
    if (!("url" in reference) || isFixedUrl(reference.url) || reference.url.startsWith("~")) return [];
    const { start, end, isQuoted } = reference.type === "url" ? reference : reference.address;
    const folder = way.replace(/[#%?]/g, encodeURIComponent);
    const url = reference.url.replace(/^[^?#]*/, (path) =>
      posix.join(folder, path).replace(/^(?!\.\.\/)/, "./"),
    );
    const string = quote(url.replaceAll("\\", "\\\\"));
    const text = isQuoted ? string : `url(${/[\s()'"\\]/.test(url) ? string : url})`;
    return { start, end, text };
  });
  return applyEdits(css, edits);
}
