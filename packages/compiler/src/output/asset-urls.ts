import { existsSync } from "node:fs";
import { findReferences } from "../files/css-references.ts";
import { dataUrl } from "../files/data-url.ts";
import { encodePath } from "../files/css-urls.ts";
import { labelOf, specifierOf } from "../files/paths.ts";
import type { CompilerOptions } from "../host.ts";
import { Placeholders, splitAssetId, type Target, targetOf } from "../files/placeholders.ts";

/** Gives each asset in the CSS of the module `from` an address by which the bundler finds it. */
export function withAssetUrls(
  css: string,
  from: string,
  placeholders: Placeholders,
  { host, root }: CompilerOptions,
  warn: (message: string) => void,
): string {
  if (!Placeholders.mayBeIn(css)) return css;
  const addressOf = ({ id, address, className }: Target): string => {
    if (className !== undefined) {
      throw new Error(
        `The class \`${className}\` of ${labelOf(id, root)} cannot stand in CSS, since the bundler names it only later.\n` +
          "Compose it into a class of this file, and use that one.",
      );
    }
    const [file, query] = splitAssetId(id);
    const path = address ?? specifierOf(file, from);
    const suffix = query === "?url" ? "" : query;
    // Bundlers take either for the end of a path, encoded or not, or write it into a URL as it is.
    if (!address && /[#?]/.test(path) && existsSync(file))
      return dataUrl(file) + suffix.replace(/^[^#]*/, "");
    return host.assetUrl?.(path, address ?? file, suffix) ?? encodePath(path) + suffix;
  };
  const fill = (text: string, spell: (target: Target) => string): string =>
    placeholders
      .split(text)
      .map((part) => (typeof part === "string" ? part : spell(part)))
      .join("");
  const outsideUrl = (target: Target): string => {
    const address = addressOf(target);
    warn(
      `The URL of ${labelOf(target.id, root)} stands outside a \`url()\`, where no bundler fills it in.\nWrite \`url(\${…})\` around it.`,
    );
    return escapeInString(address);
  };

  // As a placeholder, a `file:` URL with a bracket or a quote in it no longer breaks the `url()` around it.
  const plain = fill(css, (target) => placeholders.spell(target));
  let result = "";
  let done = 0;
  for (const reference of findReferences(plain)) {
    if (reference.type !== "url" || !Placeholders.mayBeIn(reference.url)) continue;
    const { url } = reference;
    // One that is left has no file. The bundler will say so, and must not ship this machine's path.
    const address = url.startsWith("file:///")
      ? addressOf(targetOf(url)) + new URL(url).hash
      : fill(url, addressOf);
    const quoted = `"${escapeInString(address)}"`;
    // A bundler adds no quotes where the URL that it puts there needs them, as that of `hero (1).svg` does.
    const bare = /^[\w./@-]+$/.test(address) ? address : quoted;
    result +=
      fill(plain.slice(done, reference.start), outsideUrl) + (reference.isQuoted ? quoted : `url(${bare})`);
    done = reference.end;
  }
  return result + fill(plain.slice(done), outsideUrl);
}

function escapeInString(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replace(/[\n\r\f]/g, encodeURIComponent);
}
