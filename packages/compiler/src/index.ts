export { createCompiler } from "./compiler.ts";
export { CompileError, type Finding, type Position } from "./errors/compile-error.ts";
export { STYLE_FILE } from "./file-kinds.ts";
export type { CompilerOptions, Host, Identifiers, Inputs, Loaded, Question, SourceMap } from "./host.ts";
export type {
  Call,
  CompiledModule,
  Compiler,
  Extracted,
  Rewritten,
  Stylesheet,
  StylesheetImport,
  ValueImport,
} from "./results.ts";
