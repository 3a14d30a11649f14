// `@value`, `:export` and `:import`: what a CSS module shares with scripts and with other modules.
import { fail, replaceSyntax, tryScan } from "@menthol/transform/syntax";
import { without } from "./leave-out.ts";
import { headOf, type Node, type Note } from "./source.ts";

export interface Exported {
  readonly name: string;
  readonly value: string;
  readonly line: number;
  readonly comments: readonly string[];
}

const MOST_ADDED = 1_000_000;
const WORD = /(?<![\w$#@:"'-])[\w-]+(?![\w(-])|(?<=:)[\w-]+(?=\s*\))/g;

function replaceWords(text: string, replacer: (word: string) => string): string {
  const scanned = tryScan(text, undefined);
  return "mask" in scanned ? replaceSyntax(scanned, WORD, replacer) : text;
}

/** The names that `@value a, b as c from "./x.css"` brings. */
function importedNames(prelude: string): string[] | undefined {
  const words = prelude.split(/[\s,()]+/).filter(Boolean);
  const from = words.indexOf("from");
  if (from < 1 || words[0]!.includes(":") || words[1]!.startsWith(":")) return undefined;
  return words.slice(0, from).filter((word, i) => word !== "as" && words[i + 1] !== "as");
}

function nameOf(prelude: string): string {
  return /^[\w-]*/.exec(prelude)![0];
}

/** The `@value`s of a stylesheet. */
export class ModuleValues {
  readonly #values = new Map<string, string>();

  define(prelude: string): void {
    const name = nameOf(prelude);
    if (name === "" || importedNames(prelude)) return;
    this.#values.set(name, this.fill(prelude.slice(name.length).trim().replace(/^:/, "").trim()));
  }

  /** A value, a selector or a condition, with each name replaced. */
  fill(text: string): string {
    if (this.#values.size === 0) return text;
    let length = text.length;
    return replaceWords(text, (word) => {
      const value = this.#values.get(word) ?? word;
      // Values that each name the last one twice grow without bounds.
      if ((length += value.length - word.length) > text.length + MOST_ADDED)
        fail(
          undefined,
          `The values in this grow past the limit of ${MOST_ADDED} characters.`,
          "Repeat less of them.",
        );
      return value;
    });
  }

  /** Takes out what becomes a constant of the module, and what needs another file. */
  take(source: readonly Node[], notes: Note[]): { nodes: Node[]; exported: Exported[] } {
    const exported = new Map<string, Exported>();
    const imported = new Set<string>();
    const add = (name: string, value: string, line: number, comments: readonly string[]): void => {
      exported.set(name, { name, value, line, comments });
    };
    const rest = source.filter((node) => {
      if (node.type === "at-rule" && node.name === "@value") {
        for (const name of importedNames(node.prelude) ?? []) imported.add(name.toLowerCase());
        const name = nameOf(node.prelude);
        if (importedNames(node.prelude) || !this.#values.has(name)) return true;
        add(name, this.#values.get(name)!, node.line, node.comments);
        return false;
      }
      if (node.type !== "rule" || !/^:(?:export$|import\()/.test(node.selector)) return true;
      const declarations = node.nodes.filter((inner) => inner.type === "declaration");
      if (node.selector !== ":export") for (const { property } of declarations) imported.add(property);
      if (node.selector !== ":export" || declarations.length < node.nodes.length) return true;
      declarations.forEach(({ property, value, line, comments }, i) =>
        add(property, value, line, [...(i ? [] : node.comments), ...comments]),
      );
      return false;
    });

    const importedIn = (text: string): string | undefined => {
      let found: string | undefined;
      if (imported.size > 0)
        replaceWords(text, (word) => (imported.has(word.toLowerCase()) ? (found ??= word) : word));
      return found;
    };
    for (const { name, value, line } of exported.values()) {
      const other = importedIn(value);
      if (other === undefined) continue;
      notes.push({ line, message: `Left out \`${name}\`: \`${other}\` is a value from another file.` });
      imported.add(name.toLowerCase());
      exported.delete(name);
    }
    const reasonFor = (node: Node): string | undefined => {
      const head = headOf(node);
      if (
        head.startsWith(":import(") ||
        (head.startsWith("@value ") && importedNames(head.slice("@value ".length)))
      )
        return "convert that file too, then import the constant from it.";
      if (/^(?::export|@value)(?![\w-])/.test(head))
        return "only a plain one, outside all rules, can become a constant.";
      const name = importedIn(
        node.type === "declaration" ? node.value : node.type === "rule" ? "" : node.prelude,
      );
      return name && `\`${name}\` is a value from another file.`;
    };
    return { nodes: without(rest, reasonFor, notes), exported: [...exported.values()] };
  }
}
