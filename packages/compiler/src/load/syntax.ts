import { createRequire } from "node:module";
import {
  parse,
  type ParseResult,
  parseSync,
  transform,
  type TransformOptions,
  type TransformResult,
  transformSync,
  TsconfigCache,
} from "rolldown/utils";
import { dialectOf, TYPESCRIPT_FILE } from "../file-kinds.ts";
import type { CompilerOptions } from "../host.ts";
import type { EsModule } from "./es-module.ts";

export type Language = "js" | "jsx" | "ts" | "tsx";

/** Code that does not parse. The position is in the text that was given. */
export class ParseFailure extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** What it takes to make code that Node can run out of a module's text. */
export interface Recipe {
  readonly file: string;
  readonly language: Language;
  readonly define: Record<string, string> | undefined;
  /** Overrules a setting that leaves JSX to another tool. */
  readonly forcesJsx?: boolean;
  readonly lowersDecorators?: boolean;
}

export interface JavaScript {
  readonly code: string;
  /** If they were asked for: one for each step, first to last. */
  readonly maps: readonly { mappings: string }[];
  readonly tsconfigs: readonly string[];
}

const TARGET = `node${process.versions.node}`;

/** The compiler's use of oxc. */
export class Syntax {
  /** What `readUsualModule` has parsed. */
  readonly heads: Map<string, EsModule | undefined> = new Map();
  readonly #ahead = new Map<string, { code: string; result: TransformResult }>();
  #tsconfigs = new TsconfigCache();
  readonly #settings: NonNullable<CompilerOptions["syntax"]>;

  constructor(settings: CompilerOptions["syntax"] = {}) {
    this.#settings = settings;
  }

  forgetTsconfigs(): void {
    this.#tsconfigs = new TsconfigCache();
    this.#ahead.clear();
  }

  /** Code that needs nothing done comes back as it is. */
  toJavaScript(recipe: Recipe, code: string, sourcemap = false): JavaScript {
    const stripped = this.#strip(recipe, code, sourcemap);
    return recipe.lowersDecorators ? lowerDecorators(stripped, sourcemap) : stripped;
  }

  /** The next `toJavaScript` of this code has the result at once. */
  async stripAhead(recipe: Recipe, code: string): Promise<void> {
    const result = await transform(recipe.file, code, this.#optionsFor(recipe, false), this.#tsconfigs);
    this.#ahead.set(recipe.file, { code, result });
  }

  #optionsFor({ file, language, define, forcesJsx }: Recipe, sourcemap: boolean): TransformOptions {
    const { jsx } = this.#settings;
    return {
      ...this.#settings,
      ...(forcesJsx && { jsx: { ...(typeof jsx === "object" && jsx), runtime: "automatic" } }),
      sourcemap,
      lang: language,
      define,
      target: TARGET,
      // A dependency's tsconfig.json may extend one that was never published.
      tsconfig: language !== "js" && !file.startsWith("\0") && !file.includes("/node_modules/"),
    };
  }

  #strip(recipe: Recipe, code: string, sourcemap: boolean): JavaScript {
    const { file, language, define } = recipe;
    if (!define && language === "js") return { code, maps: [], tsconfigs: [] };
    const ahead = this.#ahead.get(file);
    this.#ahead.delete(file);
    const options = this.#optionsFor(recipe, sourcemap);
    let result =
      ahead?.code === code && !sourcemap ? ahead.result : transformSync(file, code, options, this.#tsconfigs);
    if (result.errors.length > 0) {
      // The parser's own report has a plain message and an offset.
      this.parse(file, code, language);
      const { errors } = result;
      result = transformSync(file, code, { ...options, sourceType: "commonjs" }, this.#tsconfigs);
      if (result.errors.length > 0) throw errors[0];
    }
    return { code: result.code, maps: result.map ? [result.map] : [], tsconfigs: result.tsconfigFilePaths };
  }

  /** Has oxc parse on a thread of its own. `undefined` if it finds a mistake. */
  async parseAhead(file: string, code: string, lang: Language): Promise<ParseResult | undefined> {
    const result = await parse(file, code, { lang, sourceType: "unambiguous", preserveParens: false });
    return result.errors.length === 0 ? result : undefined;
  }

  parse(file: string, code: string, lang: Language = dialectOf(file)): ParseResult {
    const result = parseSync(file, code, { lang, sourceType: "unambiguous", preserveParens: false });
    const error = result.errors[0];
    if (!error) return result;
    // CommonJS may `return` at its top.
    const script = parseSync(file, code, { lang, sourceType: "commonjs", preserveParens: false });
    if (script.errors.length === 0 && !script.module.hasModuleSyntax) return script;
    const message = [error.message, error.helpMessage].filter(Boolean).join("\n");
    throw new ParseFailure(message, error.labels[0]?.start ?? 0);
  }
}

/** What a module imports or exports from. None if it does not parse. */
export function importedSpecifiers(file: string, code: string): string[] {
  const { staticImports, staticExports } = parseSync(file, code).module;
  const statements = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)];
  return statements.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []);
}

export function languageOf(file: string): Language {
  if (file.endsWith(".tsx")) return "tsx";
  if (file.endsWith(".jsx")) return "jsx";
  return TYPESCRIPT_FILE.test(file) ? "ts" : "js";
}

/** oxc lowers only the older decorators of TypeScript. */
function lowerDecorators({ code, maps, tsconfigs }: JavaScript, sourceMap: boolean): JavaScript {
  const ts = createRequire(import.meta.url)("typescript") as typeof import("typescript");
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, sourceMap };
  const { outputText, sourceMapText } = ts.transpileModule(code, { fileName: "module.js", compilerOptions });
  const own = sourceMapText ? [JSON.parse(sourceMapText) as { mappings: string }] : [];
  return { code: outputText, maps: [...maps, ...own], tsconfigs };
}
