import type { EcmaScriptModule } from "./syntax.ts";
import { addRequest, emptyModule, type EsModule } from "./es-module.ts";

/**
 * Reads the usual style file, which only imports and exports constants, from the parser's module record.
 * It gives what `readEsModule` would, and spares building the tree, which takes longer than running the file.
 * The record is silent about some syntax, so any sign of that leaves the module to the tree.
 */
export function readUsualModule(code: string, record: EcmaScriptModule): EsModule | undefined {
  const { staticImports, staticExports } = record;
  if (record.importMetas.length > 0 || WORDS_FOR_THE_TREE.some((word) => code.includes(word)))
    return undefined;
  // The record has no entry for `export {}`.
  if (code.split("export").length - 1 !== staticExports.length) return undefined;

  const module = emptyModule(false);
  for (const { start, end, moduleRequest, entries } of staticImports) {
    // More than a semicolon: import attributes.
    if (end - moduleRequest.end > 1) return undefined;
    const request = addRequest(module, moduleRequest, undefined, entries.length > 0);
    for (const { importName, localName } of entries) {
      const name = importName.kind === "Default" ? "default" : (importName.name ?? undefined);
      module.imports.set(localName.value, { request, name, offset: localName.start });
    }
    module.edits.push({ start, end, text: ";" });
  }
  for (const { start, end, entries } of staticExports) {
    const declaration = entries[0]!;
    const isDeclaration = declaration.end === end && declaration.exportName.kind === "Name";
    if (!isDeclaration || !code.startsWith("const", declaration.start)) return undefined;
    for (const { exportName } of entries)
      module.exports.set(exportName.name!, { local: exportName.name!, mayChange: false });
    module.edits.push({ start, end: declaration.start, text: ";" });
  }
  module.edits.sort((a, b) => a.start - b.start);
  return module;
}

/** A top-level `await`, a `require()`, a class that may have decorators, and a name with an escape in it. */
const WORDS_FOR_THE_TREE = ["await", "require", "class", "\\u"];
