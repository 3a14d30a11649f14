export { createCompiler } from "./compiler.ts";
export { CompileError, type Position } from "./errors/compile-error.ts";
export { STYLE_FILE } from "./file-kinds.ts";
export type { CompilerOptions, Host, Identifiers, Loaded, SourceMap } from "./host.ts";
export type { Call, CompiledModule, Compiler, Stylesheet, StylesheetImport } from "./results.ts";
