import { withoutQuery } from "./files/paths.ts";
import type { StylesheetImport } from "./results.ts";

const SUFFIX = ".menthol.css";

/** Matches what `stylesheetId` gives, with any query. */
export const STYLESHEET_ID: RegExp = /\.menthol\.css(?:\?|$)/;

/** A module's CSS poses as a file beside it, so a bundler treats its `url()`s like those of any CSS there. */
export function stylesheetId(moduleId: string): string {
  return moduleId + SUFFIX;
}

export function ownerOf(stylesheet: string): string {
  return withoutQuery(stylesheet).slice(0, -SUFFIX.length);
}

export function importedId({ id, generated }: StylesheetImport): string {
  return generated ? stylesheetId(id) : id;
}

export function importStatements(specifiers: readonly string[]): string {
  return specifiers.map((specifier) => `import ${JSON.stringify(specifier)};\n`).join("");
}
