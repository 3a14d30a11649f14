import { readFileSync } from "node:fs";

/** The text of a script, without its byte order mark. PowerShell writes UTF-16. */
export function readSource(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(markedEncoding(bytes) ?? "utf-8").decode(bytes);
}

export function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb ? "utf-8" : undefined;
}

export const LINE_BREAK: RegExp = /\r\n|[\r\n]/;

/** The line and column of an offset, counted from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
