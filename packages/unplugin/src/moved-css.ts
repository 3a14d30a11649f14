import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { encodePath, specifierOf } from "@menthol/compiler/build";
import { findReferences, isFixedUrl, splitUrl } from "@menthol/compiler/css-urls";

/** Gives each relative address in the CSS of `owner` as the file `target` has to spell it. */
export function movedCss(css: string, owner: string, target: string): string {
  let result = "";
  let done = 0;
  for (const reference of findReferences(css)) {
    if (!("url" in reference) || isFixedUrl(reference.url)) continue;
    const [path, suffix] = splitUrl(reference.url);
    const file = resolve(dirname(owner), path);
    // It may be an alias or a package.
    if (!path.startsWith(".") && !existsSync(file)) continue;
    const { start, end, isQuoted } = reference.type === "import" ? reference.address : reference;
    // Turbopack and esbuild decode nothing, so only what a string cannot hold as it is gets encoded.
    const address = JSON.stringify(specifierOf(file, target).replace(/[%#?]/g, encodePath) + suffix);
    result += css.slice(done, start) + (isQuoted ? address : `url(${address})`);
    done = end;
  }
  return result + css.slice(done);
}
