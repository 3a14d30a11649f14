import type { ParseResult } from "rolldown/utils";
import type { Edit } from "./edits.ts";

type StaticExport = ParseResult["module"]["staticExports"][number];

/** A name that a module takes from another. `name` is undefined for the whole namespace. */
export interface Binding {
  readonly specifier: string;
  readonly name: string | undefined;
  /** The local name of an import, or the exported name of a re-export. */
  readonly as: string;
  readonly offset: number;
}

/** An ES module, taken apart so that its body can run as a function. */
export interface EsModule {
  /** In the order of evaluation, with the offset of each. */
  readonly specifiers: ReadonlyMap<string, number>;
  readonly imports: readonly Binding[];
  readonly reexports: readonly Binding[];
  readonly starExports: readonly string[];
  /** From exported to local name. */
  readonly exports: ReadonlyMap<string, string>;
  /** They remove the module syntax. */
  readonly edits: readonly Edit[];
}

/** The variable through which a module's body reaches the runner. */
export const CONTEXT = "$$menthol";
const DEFAULT = "$$default";

const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*\n)*`;
const EXPORT_LIST = new RegExp(`export${GAP}[{*]`, "y");
const EMPTY_EXPORT = new RegExp(`\\bexport${GAP}\\{${GAP}\\}`);
const DECLARATION = /^(?:async\s+)?(?:function|class)\b/;

export function readEsModule(code: string, parsed: ParseResult): EsModule {
  const record = parsed.module;
  const requests: { value: string; start: number }[] = [];
  const imports: Binding[] = [];
  const reexports: Binding[] = [];
  const starExports: string[] = [];
  const exports = new Map<string, string>();
  const edits = new Map<number, Edit>();
  const replace = (start: number, end: number, text: string): void =>
    void edits.set(start, { start, end, text });

  for (const { start, end, moduleRequest, entries } of record.staticImports) {
    requests.push(moduleRequest);
    replace(start, end, ";");
    for (const { importName, localName } of entries) {
      const name = importName.kind === "Default" ? "default" : (importName.name ?? undefined);
      imports.push({ specifier: moduleRequest.value, name, as: localName.value, offset: localName.start });
    }
  }

  for (const statement of record.staticExports) {
    for (const { moduleRequest, importName, exportName, localName, start } of statement.entries) {
      const as = exportName.name ?? "default";
      if (!moduleRequest) {
        exports.set(as, localName.kind === "Name" ? localName.name! : DEFAULT);
        continue;
      }
      requests.push(moduleRequest);
      const specifier = moduleRequest.value;
      if (importName.kind === "AllButDefault") starExports.push(specifier);
      else {
        // For `import x from "a"; export { x }` the parser reports the local name as the imported one.
        const imported = imports.find(({ offset }) => offset === importName.start);
        const name = imported ? imported.name : (importName.name ?? undefined);
        reexports.push({ specifier, name, as, offset: start });
      }
    }
    for (const edit of exportEdits(code, statement)) replace(edit.start, edit.end, edit.text);
  }

  // The record has no place for `export {}`, and reports the export of an imported name at its import.
  // Reading the tree is slow, so it is done only then.
  const startsAtImport = record.staticExports.some(({ start }) => code.startsWith("import", start));
  for (const node of startsAtImport || EMPTY_EXPORT.test(code) ? parsed.program.body : []) {
    if (node.type !== "ExportNamedDeclaration" || node.declaration) continue;
    replace(node.start, node.end, ";");
    if (node.source) requests.push(node.source);
  }
  for (const { start, end } of record.importMetas) replace(start, end, `${CONTEXT}.meta`);
  for (const { start } of record.dynamicImports) replace(start, start + "import".length, `${CONTEXT}.import`);
  if (code.startsWith("#!")) replace(0, 2, "//");

  const specifiers = new Map<string, number>();
  for (const { value, start } of requests.sort((a, b) => a.start - b.start)) {
    if (!specifiers.has(value)) specifiers.set(value, start);
  }
  return { specifiers, imports, reexports, starExports, exports, edits: [...edits.values()] };
}

function exportEdits(code: string, { start, end, entries }: StaticExport): Edit[] {
  const entry = entries[0]!;
  if (code.startsWith("import", start)) return [];
  EXPORT_LIST.lastIndex = start;
  if (EXPORT_LIST.test(code)) return [{ start, end, text: ";" }];
  if (entry.exportName.kind !== "Default" || entry.localName.kind === "Name") {
    return [{ start, end: entry.start, text: ";" }];
  }
  const keywords = code.indexOf("default", start) + "default".length;
  const assignment = { start, end: keywords, text: `;const ${DEFAULT} =` };
  // `function () {}` is an expression now, and must not run on into the next line.
  const declaration = DECLARATION.test(code.slice(entry.start, entry.end));
  return declaration ? [assignment, { start: end - 1, end, text: `${code[end - 1]};` }] : [assignment];
}
