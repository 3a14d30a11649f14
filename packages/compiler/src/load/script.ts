import type { ParseResult } from "rolldown/utils";
import type { LoadedCode } from "../host.ts";
import { takesDebugName } from "../run/debug-names.ts";
import { nameCalls } from "./call-names.ts";
import { applyEdits, type Edit } from "./edits.ts";
import { CONTEXT, type EsModule, readEsModule } from "./es-module.ts";
import { type JavaScript, ParseFailure, type Recipe, type Syntax } from "./syntax.ts";
import { type Lookup, readTreeFacts } from "./tree-facts.ts";
import { readUsualModule } from "./usual-module.ts";

/** JavaScript that runs as a function's body. */
export interface Body {
  readonly code: string;
  /** What made `code` out of the module's JavaScript. */
  readonly edits: readonly Edit[];
}

export interface Script {
  readonly kind: "script";
  readonly loaded: LoadedCode;
  readonly recipe: Recipe;
  readonly tsconfigs: readonly string[];
  readonly body: Body;
  /** Undefined for CommonJS. */
  readonly module: EsModule | undefined;
  readonly lookups: readonly Lookup[];
  readonly hasDynamicImport: boolean;
}

export interface Reading {
  /** What it is if it has no `import` or `export`. `"by-use"`: CommonJS if it speaks of `module` or `exports`. */
  readonly format: "module" | "commonjs" | "by-use";
  /** Its `require()`s follow Node's rules, so they need not be known ahead. */
  readonly isLibrary: boolean;
  /** Hands each call the name of its variable. */
  readonly namesCalls: boolean;
}

export function readScript(loaded: LoadedCode, first: Recipe, reading: Reading, syntax: Syntax): Script {
  const { recipe, javaScript, parsed } = parse(loaded.code!, first, syntax);
  const { code, tsconfigs } = javaScript;
  const record = parsed.module;
  const { format, isLibrary, namesCalls } = reading;
  const isScript = !record.hasModuleSyntax && format !== "module";

  let module = isScript ? undefined : readUsualModule(code, record);
  let lookups: Lookup[] = [];
  if (!module && !(isScript && isLibrary && format === "commonjs")) {
    const facts = readTreeFacts(parsed.program);
    if (facts.hasDecorators && !recipe.lowersDecorators)
      return readScript(loaded, { ...recipe, lowersDecorators: true }, reading, syntax);
    const isCommonJs =
      isScript && !facts.awaits && (format === "commonjs" || ["module", "exports"].some(facts.isMentioned));
    if (!isCommonJs) module = readEsModule(parsed, facts);
    if (!isLibrary) ({ lookups } = facts);
  }

  const edits = [
    ...(code.startsWith("#!") ? [{ start: 0, end: 2, text: "//" }] : []),
    ...(module?.edits ?? []),
    ...record.importMetas.map(({ start, end }) => ({ start, end, text: `${CONTEXT}.meta` })),
    ...record.dynamicImports.map(({ start }) => ({ start, end: start, text: `${CONTEXT}.` })),
    ...(module && namesCalls ? nameCalls(parsed.program, takesDebugName) : []),
  ];
  const hasDynamicImport = record.dynamicImports.length > 0;
  return {
    kind: "script",
    loaded,
    recipe,
    tsconfigs,
    body: bodyOf(code, edits),
    module,
    lookups,
    hasDynamicImport,
  };
}

export function bodyOf(javaScript: string, unsorted: readonly Edit[]): Body {
  const edits = unsorted.toSorted((a, b) => a.start - b.start);
  return { code: applyEdits(javaScript, edits), edits };
}

function parse(
  text: string,
  recipe: Recipe,
  syntax: Syntax,
): { recipe: Recipe; javaScript: JavaScript; parsed: ParseResult } {
  try {
    const javaScript = syntax.toJavaScript(recipe, text);
    return { recipe, javaScript, parsed: syntax.parse(recipe.file, javaScript.code, "js") };
  } catch (error) {
    if (!(error instanceof ParseFailure) || recipe.language === "ts" || recipe.forcesJsx) throw error;
    // Babel takes JSX in a `.js` file, and a tsconfig may leave JSX to a framework's compiler.
    const language = recipe.language === "js" ? "jsx" : recipe.language;
    return parse(text, { ...recipe, language, forcesJsx: true }, syntax);
  }
}
