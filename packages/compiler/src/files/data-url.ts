import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { lookup } from "mrmime";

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
