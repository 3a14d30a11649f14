import { labelOf, toPosix } from "@menthol/compiler/build";
import {
  arrange,
  conflictMessage,
  layerStatements,
  type Load,
  type Part,
  partsInOrder,
  type SplitBuild,
} from "@menthol/compiler/stylesheets";
import type { Chunk, Compilation, Module } from "webpack";
import { canSplit, type Group, moveSheets, removeCopies, skipChunks } from "./copies.ts";
import { rewriteCss } from "./rewrite.ts";
import { cssOf, isSheet, type StyleImports, styleImports } from "./sheets.ts";

const UNSPLIT =
  "`splitChunks` has put them in files that pages may link by name, so these were left as they are.\n" +
  "Put both in the same cache group, or give that group no `name`.";

/** Gives each sheet one place in a document, and sorts the chunks of each page and route by their CSS. */
export function orderChunks(compilation: Compilation): void {
  const imports = styleImports(compilation);
  if (!imports) return;
  const changed = new Set<Chunk>();
  const needless = removeCopies(compilation, changed);
  const { build, groupOf } = describeBuild(compilation, imports);
  const { parts, conflicts } = arrange(build);
  const { webpack, context } = compilation.compiler;
  const label = (sheet: Module): string => labelOf(toPosix(imports.ours.get(sheet) ?? ""), context);
  for (const { sheet, base } of conflicts) {
    const warning = new webpack.WebpackError(conflictMessage(label(sheet), label(base), UNSPLIT));
    compilation.warnings.push(Object.assign(warning, { hideStack: true }));
  }

  const all = [...parts.values()].flat();
  const chunkOf = new Map<Part<Module, Chunk>, Chunk>();
  for (const [origin, ofChunk] of parts) {
    const kept = ofChunk.findLast(({ isDetached }) => !isDetached);
    for (const part of ofChunk) {
      const chunk = part === kept ? origin : moveSheets(compilation, part.sheets, [origin], changed);
      chunkOf.set(part, chunk);
      if (part === kept) continue;
      const groups = new Set([...part.loads].map((load) => groupOf.get(load)));
      for (const group of [...chunk.groupsIterable].filter((one) => !groups.has(one))) {
        group.removeChunk(chunk);
        chunk.removeGroup(group);
      }
      for (const chunks of needless.values()) if (chunks.includes(origin)) chunks.push(chunk);
    }
  }

  const partOf = new Map([...chunkOf].map(([part, chunk]) => [chunk, part]));
  for (const group of groupOf.values()) {
    const withCss = (): Chunk[] => group.chunks.filter((chunk) => partOf.has(chunk));
    // What was one file stays as near as it can to the order that it had.
    const end = (chunk: Chunk): number =>
      Math.max(...partOf.get(chunk)!.sheets.map((sheet) => group.getModulePostOrderIndex(sheet) ?? -1));
    reorder(
      group,
      withCss()
        .filter((chunk) => changed.has(chunk))
        .sort((a, b) => end(a) - end(b)),
    );
    const sorted = partsInOrder(withCss().map((chunk) => partOf.get(chunk)!));
    reorder(
      group,
      sorted.map((part) => chunkOf.get(part)!).filter((chunk) => chunk.isInGroup(group)),
    );
  }

  if (needless.size > 0) skipChunks(compilation, needless);
  const statements = [...layerStatements(build, all)];
  if (statements.length > 0)
    prepend(compilation, new Map(statements.map(([part, text]) => [chunkOf.get(part)!, text])));
}

/** Puts some of a group's chunks in this order, in the places that they have between them. */
function reorder({ chunks }: Group, sorted: readonly Chunk[]): void {
  const places = sorted.map((chunk) => chunks.indexOf(chunk)).sort((a, b) => a - b);
  places.forEach((place, index) => (chunks[place] = sorted[index]!));
}

function describeBuild(
  compilation: Compilation,
  { lists, ours }: StyleImports,
): { build: SplitBuild<Module, Chunk>; groupOf: Map<Load<Module, Chunk>, Group> } {
  const files = new Map<Chunk, Module[]>();
  const inRunOrder = (
    sheets: Iterable<Module>,
    indexOf: (sheet: Module) => number | null | undefined,
  ): Module[] =>
    [...sheets]
      .filter((sheet) => typeof indexOf(sheet) === "number")
      .sort((a, b) => indexOf(a)! - indexOf(b)!);
  for (const chunk of compilation.chunks) {
    const sheets = compilation.chunkGraph.getChunkModules(chunk).filter(isSheet);
    if (sheets.length > 0)
      files.set(
        chunk,
        inRunOrder(sheets, (sheet) => compilation.moduleGraph.getPostOrderIndex(sheet) ?? 0),
      );
  }

  const loads = new Map<Group, Load<Module, Chunk> & { parents: Load<Module, Chunk>[] }>();
  for (const group of compilation.chunkGroups) {
    const withSheets = group.chunks.filter((chunk) => files.has(chunk));
    const sheets = new Set(withSheets.flatMap((chunk) => files.get(chunk)!));
    loads.set(group, {
      sheets: inRunOrder(sheets, (sheet) => group.getModulePostOrderIndex(sheet)),
      files: withSheets,
      parents: [],
    });
  }
  for (const [group, { parents }] of loads)
    for (const parent of group.parentsIterable) if (loads.has(parent)) parents.push(loads.get(parent)!);

  const splittable = new Set([...files.keys()].filter(canSplit));
  return {
    build: {
      files,
      loads: [...loads.values()],
      imports: lists,
      isOurs: (sheet) => ours.has(sheet),
      canSplit: (chunk) => splittable.has(chunk),
      cssOf,
    },
    groupOf: new Map([...loads].map(([group, load]) => [load, group])),
  };
}

/** Starts the chunks' CSS files with `@layer` statements, which their hashes then cover. */
function prepend(compilation: Compilation, statements: ReadonlyMap<Chunk, string>): void {
  rewriteCss(compilation, statements, (chunk, css, source) =>
    // https://drafts.csswg.org/css-syntax/#determine-the-fallback-encoding
    source.insert(css.startsWith('@charset "') ? css.indexOf('";') + 2 : 0, statements.get(chunk)!),
  );
}
