import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import {
  applyEdits,
  CONTEXT,
  DebugNames,
  type Edit,
  Lines,
  nameCalls,
  offsetBefore,
  takesDebugName,
} from "@menthol/compiler/module-text";
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type Comment, Parser } from "acorn";
import { transform } from "sucrase";
import { createRequire } from "./libraries.ts";
import { FILE_NAMES } from "./protocol.ts";

export type Exports = Readonly<Record<string, unknown>>;

type Program = Parameters<typeof nameCalls>[0];

export interface StyleModule {
  readonly program: Program;
  readonly comments: readonly Comment[];
  /** They hand each call the name of its variable, as the compiler does in development. */
  readonly edits: readonly Edit[];
  readonly edited: string;
  readonly commonJs: string;
  /** From `commonJs` to `edited`. */
  readonly mappings: string;
}

const SCRIPT_NAME = "menthol-style-module";
const FRAME = new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, "g");
const TypeScriptParser = Parser.extend(tsPlugin());

/** @throws {SyntaxError} With the offset as `pos`. */
export function prepareModule(source: string): StyleModule {
  const comments: Comment[] = [];
  const options = {
    ecmaVersion: "latest",
    sourceType: "module",
    locations: true,
    onComment: comments,
  } as const;
  // Both parsers build ESTree, but each has its own declarations of it.
  const program = TypeScriptParser.parse(source, options) as unknown as Program;
  const edits = nameCalls(program, takesDebugName).sort((a, b) => a.start - b.start);
  const edited = applyEdits(source, edits);
  const { code, sourceMap } = transform(edited, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
    filePath: FILE_NAMES.styles,
    sourceMapOptions: { compiledFilename: SCRIPT_NAME },
  });
  return { program, comments, edits, edited, commonJs: code, mappings: sourceMap!.mappings };
}

export async function runModule({ commonJs }: StyleModule): Promise<Exports> {
  // Unlike `new Function`, `eval` adds no lines that differ from one browser to the next.
  const body = (0, eval)(
    `(async (require, exports, ${CONTEXT}) => {\n${commonJs}\n})\n//# sourceURL=${SCRIPT_NAME}`,
  ) as (require: (specifier: string) => object, exports: object, context: object) => Promise<void>;
  const names = new DebugNames();
  const exports = {};
  await body(createRequire(names), exports, { named: names.named });
  return exports;
}

/** The places in the user's source that a stack trace passes through, innermost first. */
export function offsetsIn(stack: string, { edits, edited, mappings }: StyleModule): number[] {
  const map = new TraceMap({ version: 3, names: [], sources: [FILE_NAMES.styles], mappings });
  const lines = new Lines(edited);
  return [...stack.matchAll(FRAME)].flatMap(([, scriptLine, scriptColumn]) => {
    if (Number(scriptLine) < 2) return [];
    const generated = { line: Number(scriptLine) - 1, column: Number(scriptColumn) - 1 };
    // Lines are kept, so one that has no mapping, such as an import, still tells its number.
    const { line, column } = originalPositionFor(map, generated);
    return offsetBefore(edits, lines.offsetOf({ line: (line ?? generated.line) - 1, column: column ?? 0 }));
  });
}
