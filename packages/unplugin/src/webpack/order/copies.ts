import { append, inOrder } from "@menthol/compiler/stylesheets";
import type { Chunk, Compilation, Module } from "webpack";
import { isSheet } from "./sheets.ts";

export type Group = Compilation["chunkGroups"][number];

/** Moves sheets to a new chunk, which is loaded with each of the chunks that they come from. */
export function moveSheets(
  compilation: Compilation,
  sheets: readonly Module[],
  from: readonly Chunk[],
  changed: Set<Chunk>,
): Chunk {
  const { chunkGraph, moduleGraph } = compilation;
  const chunk = compilation.addChunk();
  chunk.chunkReason = "split by Menthol, to keep the order of CSS";
  changed.add(chunk);
  for (const origin of from) {
    changed.add(origin);
    origin.split(chunk);
    for (const sheet of sheets) chunkGraph.disconnectChunkAndModule(origin, sheet);
  }
  for (const sheet of sheets) chunkGraph.connectChunkAndModule(chunk, sheet);

  // Routes may import unrelated sheets in different orders, of which mini-css-extract-plugin would now complain.
  const ordered = sheets.toSorted(
    (a, b) => moduleGraph.getPostOrderIndex(a)! - moduleGraph.getPostOrderIndex(b)!,
  );
  for (const group of chunk.groupsIterable) {
    const used = ordered.filter((sheet) => group.getModulePostOrderIndex(sheet) !== undefined);
    const indexes = used.map((sheet) => group.getModulePostOrderIndex(sheet)!).sort((a, b) => a - b);
    used.forEach((sheet, index) => group.setModulePostOrderIndex(sheet, indexes[index]!));
  }
  return chunk;
}

/** Not if a page may list its files by hand. Only a generated page can link a chunk that has no name. */
export function canSplit(chunk: Chunk): boolean {
  // A worker starts with it.
  if (chunk.hasRuntime() && !chunk.canBeInitial()) return false;
  return [...chunk.groupsIterable].every(
    (group) => !group.isInitial() || group.chunks.some(({ name }) => !name),
  );
}

/**
 * Leaves each sheet in one lazy chunk at most. A page that has the sheet from the start is told not to load that chunk.
 */
export function removeCopies(compilation: Compilation, changed: Set<Chunk>): Map<Chunk, Chunk[]> {
  const { chunkGraph } = compilation;
  const numbers = new Map([...compilation.chunks].map((chunk, index) => [chunk, index]));
  const pages = [...compilation.entrypoints.values()].map((page) => ({
    page,
    reached: new Set(
      inOrder<Group>([page], (group) => group.childrenIterable).flatMap(({ chunks }) => chunks),
    ),
  }));

  const movable = new Set(
    [...compilation.chunks].filter((chunk) => !chunk.isOnlyInitial() && canSplit(chunk)),
  );
  const copied = new Map<string, { sheet: Module; lazy: Chunk[]; having: Chunk[] }[]>();
  for (const sheet of compilation.modules) {
    if (!isSheet(sheet) || chunkGraph.getNumberOfModuleChunks(sheet) < 2) continue;
    const chunks = chunkGraph.getModuleChunks(sheet);
    const lazy = chunks.filter((chunk) => movable.has(chunk));
    const having = pages
      .filter(({ page }) => chunks.some((chunk) => !movable.has(chunk) && chunk.isInGroup(page)))
      .filter(({ reached }) => lazy.some((chunk) => reached.has(chunk)))
      .map(({ page }) => page.getEntrypointChunk());
    if (lazy.length < 2 && having.length === 0) continue;
    const key = [...lazy, ...having].map((chunk) => numbers.get(chunk)!).sort((a, b) => a - b);
    append(copied, String(key), { sheet, lazy, having });
  }

  const needless = new Map<Chunk, Chunk[]>();
  for (const group of copied.values()) {
    const { lazy, having } = group[0]!;
    const sheets = group.map(({ sheet }) => sheet);
    const chunk = moveSheets(compilation, sheets, lazy, changed);
    for (const entry of having) append(needless, entry, chunk);
  }
  return needless;
}

/** Makes each entry's script treat some chunks as loaded. */
export function skipChunks(compilation: Compilation, needless: ReadonlyMap<Chunk, readonly Chunk[]>): void {
  const { RuntimeGlobals, RuntimeModule } = compilation.compiler.webpack;
  const { ensureChunk } = RuntimeGlobals;
  class SkipChunks extends RuntimeModule {
    override generate(): string {
      const ids = JSON.stringify(needless.get(this.chunk!)!.map(({ id }) => id));
      return `(function (load) {
  ${ensureChunk} = function (id) {
    return ${ids}.indexOf(id) < 0 ? load.apply(this, arguments) : Promise.resolve();
  };
})(${ensureChunk});`;
    }
  }
  compilation.hooks.additionalChunkRuntimeRequirements.tap("menthol", (chunk, requirements) => {
    if (!needless.has(chunk)) return;
    requirements.add(ensureChunk);
    compilation.addRuntimeModule(chunk, new SkipChunks("menthol loaded css", RuntimeModule.STAGE_ATTACH));
  });
}
