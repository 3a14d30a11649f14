import { cssLanguage } from "@codemirror/lang-css";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import type { ChangeSpec } from "@codemirror/state";
import type { Range } from "../engine/protocol.ts";

/** The end is optional, so that a list which lacks it is passed over once, and not from each line in it. */
const IMPORT = /^import\s*\{([^}]*)(\}\s*from\s*["']menthol["'];?)?/gm;
const SCRIPT_STATEMENT =
  /^[^\S\n\r\u2028\u2029]*(?:import|export|const|let|function|type|interface|enum|class|if|for|while)\s/m;

/** Only up to the first declaration: the editor's grammar knows less CSS than the converter does. */
function opensWithRule(text: string): boolean {
  const cursor = cssLanguage.parser.parse(text).cursor();
  while (cursor.next() && !cursor.type.isError) {
    if (cursor.name === "Declaration") return cursor.node.parent?.name === "Block";
  }
  return /^\s*@[a-z-]+\s/.test(text);
}

/** Whether `text`, put in place of `range` in `source`, is a stylesheet that stands between statements. */
export function isPastedCss(text: string, source: string, { from, to }: Range): boolean {
  if (SCRIPT_STATEMENT.test(text) || !opensWithRule(text)) return false;
  const rest = source.slice(0, from) + source.slice(to);
  return typescriptLanguage.parser.parse(rest).resolveInner(from).type.isTop;
}

function importIn(script: string): RegExpExecArray | undefined {
  return [...script.matchAll(IMPORT)].find(([, , end]) => end);
}

/** Puts a converted module in place of `range`. A second import of a name would be an error, so they join. */
export function spliceModule(source: string, range: Range, module: string): ChangeSpec[] {
  const existing = importIn(source);
  const added = importIn(module);
  if (!existing || !added) return [{ ...range, insert: module }];
  const names = `${existing[1]},${added[1]}`.split(",").map((name) => name.trim());
  const body = module.slice(0, added.index) + module.slice(added.index + added[0].length);
  return [
    {
      from: existing.index,
      to: existing.index + existing[0].length,
      insert: `import { ${[...new Set(names)].filter(Boolean).join(", ")} } from "menthol";`,
    },
    { ...range, insert: body.trimStart() },
  ];
}
