import type { Edit } from "./edits.ts";
import type { Binding, EsModule } from "./es-module.ts";

const NAMES = String.raw`\{ ((?:[\w$]+(?: as [\w$]+)?(?:, )?)+) \}`;
const IMPORT = new RegExp(String.raw`import (?:(?:(\* as )?([\w$]+)|${NAMES}) from )?"([^"\\\n]+)";\n`, "y");
const EXPORT_LIST = new RegExp(String.raw`export ${NAMES};\n?$`, "y");
/** One declarator: its lines that are not indented hold no second ` = `, and only close and open brackets. */
const EXPORT_CONSTANT = /export const ([\w$]+) = (?:(?!.* = ).*[([{]\n(?:\t.*\n)+(?=[)\]}]))*(?!.* = ).*;\n/y;
const STATEMENT = /^(?:import|export)\b/gm;
// These patterns start with fixed text, and look behind for the rest, since that is much faster to search for.
/** What only the parser can find: `import()`, `import.meta`, and a statement behind a comment. */
const INLINE_SYNTAX = /port(?:(?<=\bimport)\s*[(./]|(?<=\*\/ ?(?:im|ex)port)\b)/;
/** In a comment or a template of several lines, one could pass for a statement. */
const OPEN_COMMENT = /\/\*(?!(?:.*\n[ \t]*(?=\*))*.*\*\/)/;
/** A line with an odd number of backticks, or an escaped one. */
const OPEN_TEMPLATE = /`(?<=^[^`\n]*`)(?:[^`\n]*`[^`\n]*`)*[^`\n]*$|`(?<=\\`)/m;

function matchAt(pattern: RegExp, code: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(code);
}

function* namesOf(list: string, start: number): Generator<[left: string, right: string, offset: number]> {
  let end = start - ", ".length;
  for (const entry of list.split(", ")) {
    const [left, right = left!] = entry.split(" as ");
    end += ", ".length + entry.length;
    yield [left!, right, end - right.length];
  }
}

/**
 * Reads the usual module that oxc has printed: imports, and then exported constants or a final list of
 * exports. It gives up on anything else. The parser would cost more than running the module, as it
 * hands over a whole tree even when only the imports and exports are wanted.
 */
export function readPrintedModule(code: string): EsModule | undefined {
  if (INLINE_SYNTAX.test(code)) return undefined;
  const specifiers = new Map<string, number>();
  const imports: Binding[] = [];
  const reexports: Binding[] = [];
  const exports = new Map<string, string>();
  const edits: Edit[] = [];

  let done = 0;
  for (let match; (match = matchAt(IMPORT, code, done)); done += match[0].length) {
    const { 0: statement, 1: star = "", 2: whole, 3: list } = match;
    const specifier = match[4]!;
    const end = done + statement.length - 1;
    if (!specifiers.has(specifier)) specifiers.set(specifier, end - `"${specifier}";`.length);
    edits.push({ start: done, end, text: ";" });
    if (whole) {
      const offset = done + "import ".length + star.length;
      imports.push({ specifier, name: star ? undefined : "default", as: whole, offset });
    }
    for (const [name, as, offset] of list ? namesOf(list, done + "import { ".length) : []) {
      imports.push({ specifier, name, as, offset });
    }
  }

  let hasConstants = false;
  for (let next; (next = matchAt(STATEMENT, code, done)); done = next.index + 1) {
    const start = next.index;
    const name = matchAt(EXPORT_CONSTANT, code, start)?.[1];
    if (name !== undefined) {
      hasConstants = true;
      exports.set(name, name);
      edits.push({ start, end: start + "export ".length, text: ";" });
      continue;
    }
    const list = matchAt(EXPORT_LIST, code, start);
    if (!list) return undefined;
    const imported = new Map(imports.map((binding) => [binding.as, binding]));
    for (const [local, as, end] of namesOf(list[1]!, start + "export { ".length)) {
      const binding = imported.get(local);
      const offset = local === as ? end : end - `${local} as `.length;
      if (binding) reexports.push({ ...binding, as, offset });
      else exports.set(as, local);
    }
    edits.push({ start, end: start + list[0].trimEnd().length, text: ";" });
  }
  if (edits.length === 0) return undefined;
  if (hasConstants && (OPEN_COMMENT.test(code) || OPEN_TEMPLATE.test(code))) return undefined;
  return { specifiers, imports, reexports, starExports: [], exports, edits };
}
