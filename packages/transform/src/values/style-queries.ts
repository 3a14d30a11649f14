import { variableName } from "../keys/properties.ts";
import type { Tokens } from "../model/lexicon.ts";
import { closingIndex, replaceSyntax, type Scanned, slice } from "../text/scanner.ts";

/** A variable that opens a test, as in `($dark: 1)` and `($dark)`. */
const NAME = /(?<=(?<![\w-])(?:style)?\(\s{0,8})(?:\$\w[\w.-]*|var\(--[\w-]+\))(?=\s*[:)])/gi;

function nameOf(written: string, tokens: Tokens | undefined): string {
  const variable = written.startsWith("$") ? tokens?.(written.slice(1)) : written;
  if (variable === undefined) return variableName(written.slice(1));
  return /^var\(([^,()]*)\)$/i.exec(variable)?.[1] ?? written;
}

/** `style()` asks for a variable by its name, where `$name` and `createVar()` would give its value. */
export function withQueriedNames(source: Scanned, tokens?: Tokens): string {
  let result = "";
  let done = 0;
  for (const { 0: opening, index } of source.mask.matchAll(/(?<![\w-])style\(/gi)) {
    if (index < done) continue;
    const end = closingIndex(source.mask, index + opening.length - 1) + 1;
    result +=
      source.text.slice(done, index) +
      replaceSyntax(slice(source, index, end), NAME, (name) => nameOf(name, tokens));
    done = end;
  }
  return result + source.text.slice(done);
}
