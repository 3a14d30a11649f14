import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { RulePosition } from "../emit/index.ts";
import type { Site } from "../errors/locate.ts";
import type { SourceMap } from "../host.ts";

/** Leads from each rule to the site of the block that it came from. */
export function cssMap(rules: readonly RulePosition[], sites: readonly (Site | undefined)[]): SourceMap {
  const sources: string[] = [];
  const sourcesContent: string[] = [];
  const lines: SourceMapSegment[][] = [];
  for (const { line, column, block } of rules) {
    const site = sites[block];
    if (!site) continue;
    const { file, ...start } = site.position;
    if (!sources.includes(file)) {
      sources.push(file);
      sourcesContent.push(site.text);
    }
    while (lines.length <= line) lines.push([]);
    lines[line]!.push([column, sources.indexOf(file), start.line - 1, start.column - 1]);
  }
  return { version: 3, sources, sourcesContent, names: [], mappings: encode(lines) };
}
