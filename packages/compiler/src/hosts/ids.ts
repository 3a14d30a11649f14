import { STYLE_FILE } from "../file-kinds.ts";
import { queryOf, splitQuery, withoutQuery } from "../files/paths.ts";
import type { StylesheetImport } from "../results.ts";

const SUFFIX = ".menthol.css";
const WHOLE_SUFFIX = `.all${SUFFIX}`;

/** Matches what `stylesheetId` and `wholeStylesheetId` give, with any query. */
export const STYLESHEET_ID: RegExp = /\.menthol\.css(?:\?|$)/;

/** Matches a style file with any query, for a bundler's filter. `styleRequest` has the last word. */
export const STYLE_ID: RegExp = /\.css\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/;

/** What a bundler adds to an id for its own ends. */
const BOOKKEEPING = new Set(["used", "import", "t", "v"]);

/** A style file as a module, its CSS as a string, or the URL of its CSS. */
export interface StyleRequest {
  readonly file: string;
  readonly form: "module" | "inline" | "url";
}

/** `undefined` for other files, and for other queries, such as `?raw`, which are the bundler's. */
export function styleRequest(id: string): StyleRequest | undefined {
  const [file, query] = splitQuery(id);
  if (!STYLE_FILE.test(file)) return undefined;
  const keys = query === "" ? [] : [...queryOf(id).keys()].filter((key) => !BOOKKEEPING.has(key));
  const [form = "module"] = keys;
  return keys.length === 0 || (keys.length === 1 && (form === "inline" || form === "url"))
    ? { file, form: form as StyleRequest["form"] }
    : undefined;
}

/** A module's CSS poses as a file beside it, so a bundler treats its `url()`s like those of any CSS there. */
export function stylesheetId(moduleId: string): string {
  return moduleId + SUFFIX;
}

/** The same for a module's CSS after that of all it imports, which is what a `<link>` needs. */
export function wholeStylesheetId(moduleId: string): string {
  return moduleId + WHOLE_SUFFIX;
}

export function isWhole(stylesheet: string): boolean {
  return withoutQuery(stylesheet).endsWith(WHOLE_SUFFIX);
}

export function ownerOf(stylesheet: string): string {
  return withoutQuery(stylesheet).slice(0, -(isWhole(stylesheet) ? WHOLE_SUFFIX : SUFFIX).length);
}

export function importedId({ id, generated }: StylesheetImport): string {
  return generated ? stylesheetId(id) : id;
}
