import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

/** The encoding that a byte order mark names. PowerShell writes UTF-16. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : undefined;
}

export function isUtf16(bytes: Uint8Array): boolean {
  return markedEncoding(bytes)?.startsWith("utf-16") ?? false;
}

/** The text of a script or of JSON, without its byte order mark. What cannot be read becomes U+FFFD. */
function decodeText(bytes: Buffer): string {
  const encoding = markedEncoding(bytes);
  return encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString();
}

export function readText(file: string): string {
  return decodeText(readFileSync(file));
}

/** Refuses a file in a legacy encoding, whose text would be lost. */
export function readValidText(file: string): string {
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
