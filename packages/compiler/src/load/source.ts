import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { ASSET_FILE, STYLESHEET_FILE, TYPESCRIPT_FILE } from "../file-kinds.ts";
import { withoutQuery } from "../files/paths.ts";
import { decodeText, isUtf16 } from "../files/text.ts";
import type { Loaded } from "../host.ts";
import { assetPlaceholder } from "../output/assets.ts";
import { takesDebugName } from "../run/debug-names.ts";
import { nameCalls } from "./call-names.ts";
import { applyEdits, type Edit } from "./edits.ts";
import { type EsModule, readEsModule } from "./es-module.ts";
import type { ModuleNode } from "./graph.ts";
import type { Syntax } from "./syntax.ts";

export type LoadedCode = Extract<Loaded, { code: string }>;

export interface Script {
  readonly kind: "script";
  readonly loaded: LoadedCode;
  /** The JavaScript to run, as a function's body. */
  readonly body: string;
  /** What made `body` out of the JavaScript of `loaded`. */
  readonly edits: readonly Edit[];
  /** Undefined for CommonJS. */
  readonly module: EsModule | undefined;
}

/** A module, ready to run. */
export type Source =
  | Script
  | { readonly kind: "value"; readonly value: unknown }
  | { readonly kind: "stylesheet" }
  | { readonly kind: "native" };

/** Spares most CommonJS the parser. It may also match in a string. */
const MODULE_STATEMENT = /(?:^|[;}/])[ \t]*(?:import|export)\b|\bimport\.meta\b/m;
const COMMONJS_WORD = /\b(?:exports|require)\b/;

/** The source of a module whose id says all there is to know. */
export function sourceById(id: string): Source | undefined {
  if (isBuiltin(id) || id.endsWith(".node")) return { kind: "native" };
  return STYLESHEET_FILE.test(id) ? { kind: "stylesheet" } : undefined;
}

export function readFromDisk(id: string): Loaded {
  const file = withoutQuery(id);
  const query = file === id ? undefined : new URLSearchParams(id.slice(file.length));
  if (query?.has("raw")) return { code: `export default ${JSON.stringify(readValidText(file))};` };
  if (query?.has("url") || ASSET_FILE.test(file)) return { asset: true };
  if (STYLESHEET_FILE.test(file)) {
    throw new Error(
      "A style file can import a stylesheet for its rules or with `?raw`, but not with this query.",
    );
  }
  return { code: readValidText(file) };
}

function readValidText(file: string): string {
  // Node reads UTF-8 faster than bytes, which only a mark or a doubtful character calls for.
  const plain = readFileSync(file, "utf8");
  if (!plain.includes("\uFFFD") && plain[0] !== "\uFEFF") return plain;
  const bytes = readFileSync(file);
  const text = decodeText(bytes);
  // A package's file cannot be mended by the user, and so is read as Node would read it.
  if (isUtf8(bytes) || isUtf16(bytes) || file.includes("/node_modules/")) return text;
  const line = text.slice(0, text.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
  throw new Error(`Line ${line} is not valid UTF-8.\nSave the file as UTF-8.`);
}

export function toSource(
  { id, file }: ModuleNode,
  loaded: Loaded,
  syntax: Syntax,
  inferNames: boolean,
): Source {
  if ("asset" in loaded) return { kind: "value", value: assetPlaceholder(id) };
  // A host may have turned JSON into a module already.
  if (file.endsWith(".json") && !/^\s*(?:export|const|var)\b/.test(loaded.code)) {
    return { kind: "value", value: JSON.parse(loaded.code) };
  }

  const { code } = syntax.toJavaScript(file, loaded.code);
  const mayBeCommonJs = !TYPESCRIPT_FILE.test(file) || file.endsWith(".cts");
  const commonJs = mayBeCommonJs && COMMONJS_WORD.test(code);
  const asCommonJs = { kind: "script", loaded, body: code, edits: [], module: undefined } as const;
  if (commonJs && (file.endsWith(".cjs") || !MODULE_STATEMENT.test(code))) return asCommonJs;

  const parsed = syntax.parse(file, code, "js");
  if (commonJs && !parsed.module.hasModuleSyntax) return asCommonJs;
  const module = readEsModule(code, parsed);
  const edits = [...module.edits, ...(inferNames ? nameCalls(parsed.program, takesDebugName) : [])];
  edits.sort((a, b) => a.start - b.start);
  return { kind: "script", loaded, body: applyEdits(code, edits), edits, module };
}
