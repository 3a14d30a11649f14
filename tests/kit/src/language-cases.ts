import { codeBlocks, tableRows } from "./docs.ts";

export interface LanguageCase {
  readonly name: string;
  /** A style module, less its imports. */
  readonly body: string;
  readonly css: string | undefined;
  /** Words that the error has to hold, in any letter case. */
  readonly error: string[] | undefined;
}

const PAGE = "docs/language.md";

function moduleOf(code: string): string {
  if (code.startsWith("cssVariant")) return `export const v = ${code};\n`;
  return /^[{[]/.test(code) ? `export const a = css(${code.trim()});\n` : code;
}

/** The rows of the table that opens the language reference. */
export function syntaxRows(): LanguageCase[] {
  return tableRows(PAGE)
    .filter(({ heading }) => heading === "The style language")
    .map(({ cells: [name, code, css] }) => ({
      name: name!.slice(1, name!.indexOf("]")),
      body: moduleOf(code!.slice(1, -1)),
      css: css!.slice(1, -1),
      error: undefined,
    }));
}

/** The examples of the language reference. */
export function languageCases(): LanguageCase[] {
  const blocks = codeBlocks(PAGE);
  return blocks.flatMap(({ heading, language, code }, i) => {
    if (language !== "ts") return [];
    const result = blocks[i + 1];
    if (result?.heading !== heading) throw new Error(`The example "${heading}" has no result.`);
    return {
      name: heading,
      body: moduleOf(code),
      css: result.language === "css" ? result.code : undefined,
      error: result.language === "error" ? result.code.trim().toLowerCase().split("\n") : undefined,
    };
  });
}

/** Renames generated names as the reference writes them: after their exports, or `anim1` and `font1`. */
export function withExportNames(css: string, exported: object): string {
  const names = new Map<string, string>();
  const add = (label: string, value: string | object): void => {
    if (typeof value !== "string")
      for (const [key, inner] of Object.entries(value)) add(`${label}-${key}`, inner);
    else
      names.set(
        value.replace(/^var\(|\)$/g, "").split(" ")[0]!,
        value.startsWith("var(") ? `--${label}` : label,
      );
  };
  for (const [label, value] of Object.entries(exported)) add(label, value);

  const rules = css.replace(/@keyframes [\w-]+|@font-face\s*{[^}]*}/g, "");
  const number = (prefix: string, pattern: RegExp): void =>
    [...new Set(Array.from(css.matchAll(pattern), (match) => match[1]!))]
      .filter((name) => !names.has(name))
      .sort((a, b) => rules.search(`${a}\\b`) - rules.search(`${b}\\b`))
      .forEach((name, i) => names.set(name, prefix + (i + 1)));
  number("anim", /@keyframes ([\w-]+)/g);
  number("font", /@font-face\s*{[^}]*?font-family:\s*"?([\w-]+)/g);
  return css.replace(/[\w-]+/g, (word) => names.get(word) ?? word).replace(/"(font\d+)"/g, "$1");
}
