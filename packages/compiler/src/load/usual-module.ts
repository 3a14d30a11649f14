// Two fast paths to what `readEsModule` gives. Building a module's whole tree takes longer than running it, so
// here the lexer finds the module's own statements, and only those are parsed. Tests hold both equal to the tree.
import { parse as lex } from "es-module-lexer/minimal";
import { parseSync } from "rolldown/utils";
import { type EsModule, type Local, readEsModule } from "./es-module.ts";
import { readTreeFacts } from "./tree-facts.ts";

/** A top-level `await`, a `require()`, a class that may have decorators, and a name with an escape in it. */
const WORDS_FOR_THE_TREE = ["await", "require", "class", "\\u"];
/** Where only a parser can tell a division from a regular expression. */
const DOUBTFUL_SLASH = /(?:[)}+.-]|\bof|\byield)\s*\//;
/** The lexer's mark for an import that is neither `import()` nor `import.meta`. */
const STATIC = -1;
const CONSTANT = "export const ";

/** The usual style file, as oxc has printed it: imports, and then no other exports than one constant a statement. */
export function readUsualModule(
  code: string,
  heads: Map<string, EsModule | undefined>,
): EsModule | undefined {
  const outline = outlineOf(code);
  if (!outline || WORDS_FOR_THE_TREE.some((word) => code.includes(word))) return undefined;
  const { head, exports } = outline;
  if (DOUBTFUL_SLASH.test(code.slice(head.length))) return undefined;
  const starts = exports.map(({ s }) => s - CONSTANT.length);
  if (starts.some((start) => start < head.length || !code.startsWith(CONSTANT, start))) return undefined;
  // The lexer says nothing of `export {}`.
  if (code.split("export").length - 1 !== starts.length) return undefined;

  // Many style files start alike.
  if (!heads.has(head)) heads.set(head, readStatements(head));
  const imported = heads.get(head);
  if (!imported) return undefined;
  const locals = new Map<string, Local>();
  exports.forEach(({ n: name }) => locals.set(name, { local: name, mayChange: false }));
  const edits = starts.map((start) => ({ start, end: start + "export ".length, text: ";" }));
  return { ...imported, exports: locals, edits: imported.edits.concat(edits) };
}

/** A chunk of Menthol itself: imports, code, and one list of exports, none of which ever changes. */
export function readOwnChunk(code: string): EsModule | undefined {
  const outline = outlineOf(code);
  if (!outline?.exports[0] || /\bawait\b/.test(code)) return undefined;
  const start = code.lastIndexOf("\nexport {", outline.exports[0].s);
  return start < outline.head.length
    ? undefined
    : readStatements(outline.head.padEnd(start) + code.slice(start));
}

/** `head` is the code up to the end of its last import. */
function outlineOf(code: string): { head: string; exports: ReturnType<typeof lex>[1] } | undefined {
  try {
    const [imports, exports] = lex(code);
    if (imports.some(({ d }) => d !== STATIC)) return undefined;
    if (imports.length === 0) return exports.length > 0 ? { head: "", exports } : undefined;
    const end = imports.at(-1)!.se;
    return code[end] === ";" ? { head: code.slice(0, end + 1), exports } : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` if the code has other statements than imports and lists of exports. */
function readStatements(code: string): EsModule | undefined {
  const parsed = parseSync("module.js", code, { sourceType: "module", preserveParens: false });
  const isOutline = parsed.program.body.every(
    (node) =>
      node.type === "ImportDeclaration" || (node.type === "ExportNamedDeclaration" && !node.declaration),
  );
  return isOutline && parsed.errors.length === 0
    ? readEsModule(parsed, readTreeFacts(parsed.program))
    : undefined;
}
