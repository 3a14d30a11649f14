import { existsSync } from "node:fs";
import { posix } from "node:path";
import { ownerOf } from "@menthol/compiler/build";

/** Besides its id, a stylesheet goes by its URL, and in a page by a relative one. */
export function resolveStylesheet(id: string, importer: string | undefined, root: string): string {
  const written = ownerOf(id);
  const owner = written.replace(/^\/@fs(?:\/(?=[A-Za-z]:))?/, "");
  const base = importer && !posix.isAbsolute(owner) ? posix.dirname(importer) : root;
  const near = posix.join(base, owner);
  return (existsSync(near) ? near : owner) + id.slice(written.length);
}
