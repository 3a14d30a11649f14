import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { specifierOf, splitQuery, toPosix, withoutQuery } from "../files/paths.ts";

const MARK = "/@menthol-asset/";
const PLACEHOLDER = /\/@menthol-asset\/([\da-f]+)\/asset(?:\.[a-z\d]+)?/gi;

/** What `new URL(path, import.meta.url)` gives. */
const FILE_URL = /(url\(["']?)(file:\/\/\/(?:\([^()]*\)|[^\s"'()])+)/g;

/**
 * What importing an asset gives a style file. Only the bundler knows the real URL, so the placeholder
 * carries the id, spelled so that it is safe in any CSS string or `url()`.
 */
export function assetPlaceholder(id: string): string {
  const extension = /^\.[a-z\d]+$/i.exec(extname(withoutQuery(id)))?.[0] ?? "";
  return `${MARK}${Buffer.from(id).toString("hex")}/asset${extension}`;
}

/** Text and asset ids in turn, beginning and ending with text. */
export function splitAtAssets(text: string): string[] {
  if (!text.includes(MARK)) return [text];
  return text
    .split(PLACEHOLDER)
    .map((part, index) => (index % 2 ? Buffer.from(part, "hex").toString() : part));
}

/** How the module `from` imports `id`. */
export function relativeSpecifier(id: string, from: string): string {
  const [file, query] = splitQuery(id);
  return specifierOf(file, from) + query;
}

/** Replaces the placeholders and file URLs in the CSS of the module `from` with relative URLs. */
export function withAssetUrls(css: string, from: string): string {
  const toUrl = (id: string): string =>
    relativeSpecifier(id.replace(/\?url$/, ""), from).replace(/[\s"'()%]/g, (character) =>
      character > "\x7f" ? encodeURI(character) : `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
    );
  return splitAtAssets(css)
    .map((part, index) => (index % 2 ? toUrl(part) : part))
    .join("")
    .replace(FILE_URL, (_, opening: string, url: string) => {
      const { search, hash } = new URL(url);
      return opening + toUrl(toPosix(fileURLToPath(url))) + search + hash;
    });
}
