import { STYLE_FILE } from "@menthol/compiler";

/** A style file, with no query or one that leaves it a module. `?raw` and `?url` are Vite's. */
export const STYLE_MODULE: RegExp = new RegExp(
  STYLE_FILE.source.replace(/\$$/, String.raw`(?:\?(?:(?:inline|used|import|[tv]=\w+)&?)+)?$`),
);

export const PAGE_SCRIPT = "/@menthol/page.js";
