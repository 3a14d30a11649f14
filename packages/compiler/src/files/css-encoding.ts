import { readFileSync } from "node:fs";
import { markedEncoding } from "./text.ts";

/** A stylesheet's bytes are not text in its encoding. `line` and `column` count from 1. */
export class EncodingError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

/** https://drafts.csswg.org/css-syntax/#input-byte-stream, and UTF-16 without a mark, which is plain to see. */
function encodingOf(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  if (bytes[0] === 0) return "utf-16be";
  if (bytes[1] === 0) return "utf-16le";
  const declared = /^@charset\s*["']([^"']*)["']/i.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  // If the declaration could be read as ASCII, the file is not UTF-16, whatever it says.
  return declared === undefined || /^utf-?16/i.test(declared) ? "utf-8" : declared;
}

/** `forgiving` puts U+FFFD for what cannot be read, in place of an error. */
export function decodeCss(bytes: Uint8Array, forgiving = false): string {
  const encoding = encodingOf(bytes);
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: !forgiving });
  } catch {
    if (forgiving) return new TextDecoder().decode(bytes);
    throw new EncodingError(
      `The @charset \`${encoding}\` is not a known encoding.\nSave the file as UTF-8.`,
      1,
      1,
    );
  }
  try {
    // Read as a stream: otherwise some versions of Node take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const lines = lenient.slice(0, lenient.indexOf("\ufffd")).split(/\r\n?|\n/);
    const message = `This is not valid ${encoding.toUpperCase()}.\nSave the file as UTF-8, or name its encoding in a @charset rule.`;
    throw new EncodingError(message, lines.length, lines.at(-1)!.length + 1);
  }
}

/** A package's sheet cannot be mended by the user, and so is read as a browser would read it. */
export function readCss(file: string): string {
  return decodeCss(readFileSync(file), file.includes("/node_modules/"));
}
