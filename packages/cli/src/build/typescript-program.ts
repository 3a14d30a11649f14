import { createRequire } from "node:module";
import { labelOf, readText } from "@menthol/compiler/build";
import type TypeScript from "typescript";
import { CommandError } from "../command.ts";
import { resolvingWithYarn } from "./plug-n-play.ts";

// `import` would first scan all nine megabytes of it for the names of its exports.
const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

/** What the project's settings must give way to: imports mean what they meant to the compiler. */
const FORCED: TypeScript.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // The default library would be that of ES5, where a type that mentions `Set` comes out broken.
  target: ts.ScriptTarget.ESNext,
  allowImportingTsExtensions: true,
  allowJs: true,
  resolveJsonModule: true,
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  noEmit: false,
  noEmitOnError: false,
  isolatedDeclarations: false,
  declarationMap: false,
  composite: false,
  incremental: false,
  outFile: undefined,
  rootDir: undefined,
  declarationDir: undefined,
  // Nothing is written there. Without it, TypeScript skips a file whose output would replace a source.
  outDir: "/menthol-declarations",
  newLine: ts.NewLineKind.LineFeed,
};

const WITHOUT_TSCONFIG: TypeScript.CompilerOptions = { strict: true, types: [] };

/** Parsed files outlive a build: most of a watcher's time would go to the libraries' types. */
const parsed = new Map<string, TypeScript.SourceFile>();

/** The listed files of one tsconfig, as TypeScript sees them. */
export class Program {
  readonly #program: TypeScript.Program;
  readonly #cwd: string;

  constructor(files: readonly string[], tsconfig: string | undefined, cwd: string) {
    const config = tsconfig === undefined ? undefined : readConfig(tsconfig);
    const options = { jsx: ts.JsxEmit.ReactJSX, ...(config?.options ?? WITHOUT_TSCONFIG), ...FORCED };
    const ambient = config?.fileNames.filter((name) => name.endsWith(".d.ts")) ?? [];
    const host = ts.createCompilerHost(options);
    host.getSourceFile = sourceFile;
    resolvingWithYarn(ts, host);
    this.#program = ts.createProgram([...files, ...ambient], options, host);
    this.#cwd = cwd;
  }

  /** The declarations of a listed file, or of one that it imports. */
  declarations(file: string): string {
    const source = this.#program.getSourceFile(file);
    if (source?.isDeclarationFile) return source.text;
    let text: string | undefined;
    const result = source && this.#program.emit(source, (_, content) => (text = content), undefined, true);
    const problems = result?.diagnostics.map((diagnostic) => this.#describe(diagnostic, file)) ?? [];
    if (text !== undefined && problems.length === 0) return text;
    if (problems.length === 0)
      problems.push(`${labelOf(file, this.#cwd)}  TypeScript makes no declarations for it.`);
    throw new CommandError(`${problems.join("\n")}\nTo build without declarations, pass \`--no-dts\`.`);
  }

  #describe({ file: source, start = 0, messageText }: TypeScript.Diagnostic, file: string): string {
    const { line = 0, character = 0 } = source?.getLineAndCharacterOfPosition(start) ?? {};
    const place = `${labelOf(source?.fileName ?? file, this.#cwd)}:${line + 1}:${character + 1}`;
    return `${place}  ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  }
}

/** Settings that this version does not know, and other mistakes in them, are for the user's `tsc` to report. */
function readConfig(tsconfig: string): TypeScript.ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic() {},
  });
}

function sourceFile(
  file: string,
  version: TypeScript.ScriptTarget | TypeScript.CreateSourceFileOptions,
): TypeScript.SourceFile | undefined {
  if (!ts.sys.fileExists(file)) return undefined;
  const text = readText(file);
  // How other files are parsed depends on the settings.
  if (!file.endsWith(".d.ts")) return ts.createSourceFile(file, text, version);
  if (parsed.get(file)?.text !== text) parsed.set(file, ts.createSourceFile(file, text, version));
  return parsed.get(file);
}
