import type { Files } from "../engine/protocol.ts";
import { sampleOf, SAMPLES } from "./samples.ts";

/** All that a link holds. */
export interface Draft {
  readonly files: Files;
  /** Of the preview. Undefined fits it to its pane. */
  readonly width: number | undefined;
}

/** Its message is for the user. */
export class LinkError extends Error {}

export const WIDTHS = { min: 200, max: 2560 };
export const FIRST_DRAFT: Draft = { files: SAMPLES[0]!.files, width: undefined };

/** A short link can unpack to gigabytes. */
const MOST_BYTES = 2_000_000;

/** The fragment of an address, which a browser sends to no server. */
export async function writeLink({ files, width }: Draft): Promise<string> {
  const sample = sampleOf(files);
  const fields = new URLSearchParams(width === undefined ? {} : { width: String(width) });
  // The code comes last, so that a link that was cut short fails its checksum.
  if (sample) fields.set("example", sample.id);
  else fields.set("code", await pack(JSON.stringify([files.styles, files.markup])));
  return `#${fields}`;
}

/** @throws {LinkError} */
export async function readLink(hash: string): Promise<Draft> {
  const fields = new URLSearchParams(hash.slice(1));
  if (fields.size === 0) return FIRST_DRAFT;
  const width = Math.round(Number(fields.get("width")));
  return {
    files: await readFiles(fields),
    width: width > 0 ? Math.min(Math.max(width, WIDTHS.min), WIDTHS.max) : undefined,
  };
}

async function readFiles(fields: URLSearchParams): Promise<Files> {
  const id = fields.get("example");
  if (id !== null) {
    const sample = SAMPLES.find((sample) => sample.id === id);
    if (sample) return sample.files;
    throw new LinkError("This link names an example that does not exist.\nPick one from the Examples menu.");
  }
  try {
    const [styles, markup] = JSON.parse(await unpack(fields.get("code") ?? "")) as unknown[];
    if (typeof styles === "string" && typeof markup === "string") return { styles, markup };
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError(
    "This link is damaged, so its code could not be read.\nIt may have been cut short: ask for it again, and copy all of it.",
  );
}

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(code: string): Promise<string> {
  const binary = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > MOST_BYTES)
        throw new LinkError("This link holds more than 2 MB of code.\nShare so much as a file.");
      controller.enqueue(chunk);
    },
  });
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(limit)
    .getReader();
  // A `Response` would read it in one line, but replaces our error with its own.
  const chunks: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value as BlobPart);
  return new Blob(chunks).text();
}
