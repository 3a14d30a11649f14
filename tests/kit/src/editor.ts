import { createRequire } from "node:module";
import type { CompilerOptions, JSDocTagInfo, SymbolDisplayPart } from "typescript";
import { createProject } from "./project.ts";

// An `import` takes three times as long, since Node first searches all of the file for its exports.
const ts = createRequire(import.meta.url)("typescript") as typeof import("typescript");

export interface Problem {
  /** The trimmed text of the line on which the error starts. */
  readonly line: string;
  readonly message: string;
}

/** TypeScript's language service, with one file open. Each method replaces that file's text. */
export interface Editor {
  problems(code: string): Problem[];
  /** The names offered at the `‸` in the code, without quotes. */
  completions(code: string): string[];
  /** The doc comment, tags included, of the name at the `‸` in the code. */
  documentation(code: string): string;
  /** The text of the file's `.d.ts`. */
  declaration(code: string): string;
  /** The doc comment of each name that a module exports, types included. */
  exportsOf(module: string): Record<string, string>;
  close(): void;
}

function docComment(summary?: SymbolDisplayPart[], tags: JSDocTagInfo[] = []): string {
  const lines = tags.map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
  return [ts.displayPartsToString(summary), ...lines].join("\n");
}

/** Opens an editor on a temporary project. See `createProject` for what it can import. */
export function openEditor(options: CompilerOptions = {}, dependenciesOf = "."): Editor {
  const project = createProject({}, dependenciesOf);
  const file = project.path("open.css.tsx").replaceAll("\\", "/");
  let [text, version] = ["", 0];

  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      declaration: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      jsx: ts.JsxEmit.ReactJSX,
      lib: ["lib.es2022.d.ts"],
      types: [],
      ...options,
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(version) : ""),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
    getCurrentDirectory: () => project.root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    realpath: ts.sys.realpath,
  });

  /** Returns the position of the caret. */
  function type(code: string): number {
    const typed = code.replace("‸", "");
    // A new version starts a new checker, which a caret that has only moved does not need.
    if (typed !== text) version++;
    text = typed;
    return code.indexOf("‸");
  }

  return {
    problems(code) {
      type(code);
      return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
        (problem) => ({
          line: text.split("\n")[problem.file!.getLineAndCharacterOfPosition(problem.start!).line]!.trim(),
          message: ts.flattenDiagnosticMessageText(problem.messageText, "\n"),
        }),
      );
    },
    completions(code) {
      const entries = service.getCompletionsAtPosition(file, type(code), {})?.entries ?? [];
      return entries.map(({ name }) => name.replace(/^"(.*)"$/, "$1"));
    },
    documentation(code) {
      const info = service.getQuickInfoAtPosition(file, type(code));
      return docComment(info?.documentation, info?.tags);
    },
    declaration(code) {
      type(code);
      return service.getEmitOutput(file, true).outputFiles[0]?.text ?? "";
    },
    exportsOf(module) {
      type(`export * from ${JSON.stringify(module)};`);
      const program = service.getProgram()!;
      const checker = program.getTypeChecker();
      const self = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
      return Object.fromEntries(
        checker.getExportsOfModule(self).map((exported) => {
          const symbol =
            exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
          return [
            exported.name,
            docComment(symbol.getDocumentationComment(checker), symbol.getJsDocTags(checker)),
          ];
        }),
      );
    },
    close() {
      service.dispose();
      project.remove();
    },
  };
}
