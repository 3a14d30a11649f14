import { type ParseResult, parseSync, transformSync, TsconfigCache } from "rolldown/utils";
import { TYPESCRIPT_FILE } from "../file-kinds.ts";

/** Code that does not parse. The position is in the text that was given. */
export class ParseFailure extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** The compiler's use of oxc. */
export class Syntax {
  readonly #tsconfigs = new TsconfigCache();
  readonly #define: Record<string, string>;
  readonly #definedWords: string[];

  constructor(define: Readonly<Record<string, string>>) {
    this.#define = { ...define };
    this.#definedWords = Object.keys(define).map((key) => key.slice(key.lastIndexOf(".") + 1));
  }

  /** Strips types and replaces `define`s. Code that needs neither comes back as it is, with no map. */
  toJavaScript(file: string, code: string, sourcemap = false): { code: string; map?: { mappings: string } } {
    const defines = this.#definedWords.some((word) => code.includes(word));
    if (!defines && !TYPESCRIPT_FILE.test(file) && !file.endsWith(".jsx")) return { code };
    const result = transformSync(
      file,
      code,
      {
        sourcemap,
        lang: languageOf(file),
        define: defines ? this.#define : undefined,
        // A dependency's tsconfig.json may extend one that was never published.
        tsconfig: TYPESCRIPT_FILE.test(file) && !/^\0|\/node_modules\//.test(file),
      },
      this.#tsconfigs,
    );
    if (result.errors.length === 0) return result;
    // The parser's own report has a plain message and an offset.
    this.parse(file, code);
    throw result.errors[0];
  }

  parse(file: string, code: string, lang: Language = languageOf(file)): ParseResult {
    const result = parseSync(file, code, { lang, sourceType: "unambiguous", preserveParens: false });
    const error = result.errors[0];
    if (!error) return result;
    const message = [error.message, error.helpMessage].filter(Boolean).join("\n");
    throw new ParseFailure(message, error.labels[0]?.start ?? 0);
  }
}

type Language = "js" | "jsx" | "ts" | "tsx";

function languageOf(file: string): Language {
  if (file.endsWith(".tsx")) return "tsx";
  if (file.endsWith(".jsx")) return "jsx";
  return TYPESCRIPT_FILE.test(file) ? "ts" : "js";
}
