import { STYLE_FILE } from "@menthol/compiler";

const SUFFIX = ".menthol.css";

/** A style file, with no query or one that leaves it a module. `?raw` and `?url` are Vite's. */
export const STYLE_MODULE: RegExp = new RegExp(
  STYLE_FILE.source.replace(/\$$/, String.raw`(?:\?(?:(?:inline|used|import|[tv]=\w+)&?)+)?$`),
);
export const STYLESHEET: RegExp = /\.menthol\.css(?:\?|$)/;

export const PAGE_SCRIPT = "/@menthol/page.js";

export function splitQuery(id: string): [file: string, query: string] {
  const index = id.indexOf("?");
  return index === -1 ? [id, ""] : [id.slice(0, index), id.slice(index)];
}

/** A module's CSS poses as a file beside it, so Vite treats its `url()`s like those of any CSS there. */
export function stylesheetId(moduleId: string): string {
  return moduleId + SUFFIX;
}

export function ownerOf(stylesheet: string): string {
  return splitQuery(stylesheet)[0].slice(0, -SUFFIX.length);
}
