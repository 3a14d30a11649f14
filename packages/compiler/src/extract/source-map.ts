import type { SourceMap } from "../host.ts";
import type { Edit } from "../load/edits.ts";

/** A map with a segment for each word. `edits` are sorted and do not overlap. */
export async function mapOfEdits(file: string, text: string, edits: readonly Edit[]): Promise<SourceMap> {
  const { default: MagicString } = await import("magic-string");
  const edited = new MagicString(text);
  for (const { start, end, text: code } of edits) if (start < end) edited.update(start, end, code);
  for (const { start, end, text: code } of edits) if (start === end) edited.appendLeft(start, code);
  const { mappings } = edited.generateMap({ hires: "boundary" });
  return { version: 3, sources: [file], sourcesContent: [text], names: [], mappings };
}
