import type { Range } from "./places.ts";

/**
 * The scripts of a Vue, Svelte or Astro file, each padded so that its offsets are those of the file. They are only
 * searched for a warning, so a tag that is misread costs no more than that.
 */
export function embeddedScripts(text: string): string[] {
  const ranges: Range[] = [];
  const fence = text.trimStart().startsWith("---") ? text.indexOf("---") + "---".length : -1;
  if (fence >= 0) ranges.push({ start: fence, end: text.indexOf("\n---", fence) });
  let tag = text.indexOf("<script");
  while (tag >= 0) {
    const start = endOfTag(text, tag);
    const end = text.indexOf("</script", start);
    if (end < 0) break;
    ranges.push({ start, end });
    tag = text.indexOf("<script", end);
  }
  return ranges
    .filter(({ end }) => end >= 0)
    .map(({ start, end }) => " ".repeat(start) + text.slice(start, end));
}

/** An attribute such as `generic="T extends List<U>"` may hold a `>`. */
function endOfTag(text: string, start: number): number {
  let quote: string | undefined;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (quote) quote = character === quote ? undefined : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === ">") return index + 1;
  }
  return text.length;
}
