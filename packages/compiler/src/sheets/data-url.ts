import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { lookup } from "mrmime";
import type { StylesheetImport } from "../results.ts";
import { joinCss, type Joining } from "./joiner.ts";

/** Those that `mrmime` lacks. */
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".cur": "image/x-icon",
  ".eot": "application/vnd.ms-fontobject",
  ".ico": "image/x-icon",
};

export function dataUrl(file: string): string {
  const type = MEDIA_TYPES[extname(file).toLowerCase()] ?? lookup(file) ?? "application/octet-stream";
  return `data:${type};base64,${readFileSync(file, "base64")}`;
}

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
