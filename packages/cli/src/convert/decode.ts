import { ConvertError } from "./source.ts";

/** https://drafts.csswg.org/css-syntax/#input-byte-stream, and UTF-16 without a mark, which is plain to see. */
function encodingOf(bytes: Uint8Array): string {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  const declared = /^@charset\s*["']([^"']*)["']/i.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  // If the declaration could be read as ASCII, the file is not UTF-16, whatever it says.
  return declared === undefined || /^utf-?16/i.test(declared) ? "utf-8" : declared;
}

/** `forgiving` puts U+FFFD for what cannot be read, in place of an error. */
export function decode(bytes: Uint8Array, forgiving = false): string {
  const encoding = encodingOf(bytes);
  let lenient: string;
  try {
    lenient = new TextDecoder(encoding).decode(bytes);
  } catch {
    if (forgiving) return new TextDecoder().decode(bytes);
    throw new ConvertError(
      `The @charset \`${encoding}\` is not a known encoding.\nSave the file as UTF-8.`,
      1,
      1,
    );
  }
  try {
    // Read as a stream: otherwise some versions of Node take windows-1252 for Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: !forgiving });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const lines = lenient.slice(0, lenient.indexOf("\ufffd")).split(/\r\n?|\n/);
    const message = `This is not valid ${encoding.toUpperCase()}.\nSave the file as UTF-8, or name its encoding in a @charset rule.`;
    throw new ConvertError(message, lines.length, lines.at(-1)!.length + 1);
  }
}
