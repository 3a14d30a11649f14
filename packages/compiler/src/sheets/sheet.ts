import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Position } from "../errors/compile-error.ts";
import { EncodingError, readCss } from "../files/css-encoding.ts";
import { labelOf } from "../files/paths.ts";
import { readText } from "../files/text.ts";
import type { SourceMap } from "../host.ts";
import type { Stylesheet } from "../results.ts";

/** A mistake in a stylesheet. Its message has the place, and its stack adds nothing. */
export class SheetError extends Error {
  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}

/** The CSS of one module or file, before it has a place in the output. */
export interface Sheet {
  /** What its relative URLs start from. */
  readonly file: string;
  /** Its lines end in `\n` alone. */
  readonly css: string;
  /** Where a line, counted from 0, was written. The compiler starts each rule on a line of its own. */
  origin(line: number): Position | undefined;
}

/** A line of output. Sheets are cut and joined by the line, which keeps their maps right. */
export interface Line {
  readonly text: string;
  /** The file of its sheet. */
  readonly file: string;
  readonly origin?: Position | undefined;
}

export function generatedSheet(file: string, { css, map }: Stylesheet): Sheet {
  const lines = decode(map?.mappings ?? "");
  const origin = (index: number): Position | undefined => {
    const [, source, line = 0, column = 0] = lines[index]?.[0] ?? [];
    return source === undefined
      ? undefined
      : { file: map!.sources[source]!, line: line + 1, column: column + 1 };
  };
  return { file, css, origin };
}

export function plainSheet(file: string, root: string): Sheet {
  try {
    const css = readCss(file).replace(/\r\n?/g, "\n");
    return { file, css, origin: (line) => ({ file, line: line + 1, column: 1 }) };
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new SheetError(`${labelOf(file, root)}:${error.line}:${error.column}  ${error.message}`);
  }
}

export function mapOf(lines: readonly Line[]): SourceMap {
  const indexes = new Map<string, number>();
  const segments = lines.map(({ text, origin }): SourceMapSegment[] => {
    if (!origin || text.trim() === "") return [];
    if (!indexes.has(origin.file)) indexes.set(origin.file, indexes.size);
    const indent = text.length - text.trimStart().length;
    return [[indent, indexes.get(origin.file)!, origin.line - 1, origin.column - 1]];
  });
  const sources = [...indexes.keys()];
  const sourcesContent = sources.map((file) => (file.endsWith(".css") ? readCss(file) : readText(file)));
  return { version: 3, sources, sourcesContent, names: [], mappings: encode(segments) };
}
