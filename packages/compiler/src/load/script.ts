import type { ParseResult } from "rolldown/utils";
import type { LoadedCode } from "../host.ts";
import { takesDebugName } from "./debug-names.ts";
import { nameCalls } from "./call-names.ts";
import { applyEdits, type Edit } from "./edits.ts";
import { CONTEXT, type EsModule, readEsModule } from "./es-module.ts";
import { nameCallsQuickly } from "./quick-names.ts";
import { ParseFailure, type Recipe, type Syntax } from "./syntax.ts";
import { type Lookup, readTreeFacts } from "./tree-facts.ts";
import { readOwnChunk, readUsualModule } from "./usual-module.ts";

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
  /** It is one of Menthol's own files. */
  readonly isOwn: boolean;
  /** Hands each call the name of its variable. */
  readonly namesCalls: boolean;
}

export function readScript(loaded: LoadedCode, recipe: Recipe, reading: Reading, syntax: Syntax): Script {
  try {
    return readAs(loaded, recipe, reading, syntax);
  } catch (error) {
    if (!(error instanceof ParseFailure) || recipe.language === "ts" || recipe.forcesJsx) throw error;
    // Babel takes JSX in a `.js` file, and a tsconfig may leave JSX to a framework's compiler.
    const language = recipe.language === "js" ? "jsx" : recipe.language;
    return readScript(loaded, { ...recipe, language, forcesJsx: true }, reading, syntax);
  }
}

function readAs(loaded: LoadedCode, recipe: Recipe, reading: Reading, syntax: Syntax): Script {
  const { code, tsconfigs } = syntax.toJavaScript(recipe, loaded.code!);
  const { format, isLibrary, namesCalls } = reading;
  let known: ParseResult | undefined;
  const parsed = (): ParseResult => (known ??= syntax.parse(recipe.file, code, "js"));

  let module = reading.isOwn
    ? readOwnChunk(code)
    : recipe.language === "ts"
      ? readUsualModule(code, syntax.heads)
      : undefined;
  const edits: Edit[] = code.startsWith("#!") ? [{ start: 0, end: 2, text: "//" }] : [];
  let lookups: Lookup[] = [];
  let hasDynamicImport = false;
  if (!module) {
    const { hasModuleSyntax, importMetas, dynamicImports } = parsed().module;
    const isScript = !hasModuleSyntax && format !== "module";
    if (!(isScript && isLibrary && format === "commonjs")) {
      const facts = readTreeFacts(parsed().program);
      if (facts.hasDecorators && !recipe.lowersDecorators)
        return readAs(loaded, { ...recipe, lowersDecorators: true }, reading, syntax);
      const usesCommonJs = format === "commonjs" || ["module", "exports"].some(facts.isMentioned);
      if (!isScript || facts.awaits || !usesCommonJs) module = readEsModule(parsed(), facts);
      if (!isLibrary) ({ lookups } = facts);
    }
    for (const { start, end } of importMetas) edits.push({ start, end, text: `${CONTEXT}.meta` });
    for (const { start } of dynamicImports) edits.push({ start, end: start, text: `${CONTEXT}.` });
    hasDynamicImport = dynamicImports.length > 0;
  }
  const names = (): Edit[] =>
    (!known && nameCallsQuickly(code)) || nameCalls(parsed().program, takesDebugName);
  const body = bodyOf(code, [...(module?.edits ?? []), ...edits, ...(module && namesCalls ? names() : [])]);
  return { kind: "script", loaded, recipe, tsconfigs, body, module, lookups, hasDynamicImport };
}

export function bodyOf(javaScript: string, unsorted: readonly Edit[]): Body {
  const edits = unsorted.toSorted((a, b) => a.start - b.start);
  return { code: applyEdits(javaScript, edits), edits };
}
