import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { StylesheetImport } from "@menthol/compiler";
import { lookup } from "mrmime";
import { printSheets, type Sheets } from "./sheets.ts";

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

/** CSS in a string has no address of its own for a `url()` to start from, so it holds its assets. */
export async function inlineCss(
  sheets: Sheets,
  stylesheets: readonly StylesheetImport[],
  watchFiles: Set<string>,
): Promise<string> {
  const read = [];
  for (const stylesheet of stylesheets) read.push(await sheets.read(stylesheet, watchFiles));
  return printSheets(read, ({ file, suffix }) => dataUrl(file) + suffix.replace(/^[^#]*/, ""));
}
