import { quotedName } from "../files/quoted-name.ts";
import type { CompiledModule, ValueImport } from "../results.ts";

/** CommonJS whose exports cannot be known, so that no importer of a failed module is blamed for a missing one. */
export const FAILED_MODULE = "module.exports = Object();\n";

export function importStatement({ name, local, specifier }: ValueImport): string {
  return `import { ${quotedName(name)} as ${local} } from ${JSON.stringify(specifier)};\n`;
}

/** The script of a compiled module. A host says how it imports the stylesheets, and may spell the other imports. */
export function moduleCode(
  { imports, body }: Pick<CompiledModule, "imports" | "body">,
  stylesheets: readonly string[],
  spell: (one: ValueImport) => string = importStatement,
): string {
  const sheets = stylesheets.map((specifier) => `import ${JSON.stringify(specifier)};\n`);
  return `${sheets.join("")}${imports.map((one) => spell(one)).join("")}${body}\n`;
}
