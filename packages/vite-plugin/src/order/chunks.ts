import { STYLESHEET_ID, styleRequest } from "@menthol/compiler/build";
import { inOrder, type Load, type SplitBuild } from "@menthol/compiler/stylesheets";
import type { Rolldown } from "vite";

export type Chunk = Rolldown.RenderedChunk;

export interface ViteBuild extends SplitBuild<string, Chunk> {
  /** The chunks whose scripts import a sheet. */
  importersOf(sheet: string): Chunk[];
}

interface Imports {
  readonly now: readonly string[];
  readonly later: readonly string[];
}

/** Describes a bundle by its module graph. `files` has the chunks that hold CSS, with the ids of that CSS. */
export function describeBuild(
  context: Rolldown.PluginContext,
  chunks: Readonly<Record<string, Chunk>>,
  files: ReadonlyMap<Chunk, readonly string[]>,
  css: ReadonlyMap<string, string>,
): ViteBuild {
  const sheets = new Set([...files.values()].flat());
  const chunkOf = new Map(Object.values(chunks).flatMap((chunk) => chunk.moduleIds.map((id) => [id, chunk])));
  // A module that only passes names on is in no chunk, but has one that stands for it.
  for (const chunk of Object.values(chunks))
    if (chunk.facadeModuleId) chunkOf.set(chunk.facadeModuleId, chunk);
  const graph = new Map<string, Imports>();
  const importsOf = (id: string): Imports => {
    if (!graph.has(id)) {
      const info = context.getModuleInfo(id);
      graph.set(id, { now: info?.importedIds ?? [], later: info?.dynamicallyImportedIds ?? [] });
    }
    return graph.get(id)!;
  };

  const entries = Object.values(chunks).flatMap(({ isEntry, facadeModuleId }) =>
    isEntry && facadeModuleId ? facadeModuleId : [],
  );
  const parents = new Map(entries.map((id): [string, Load<string, Chunk>[]] => [id, []]));
  const loads: Load<string, Chunk>[] = [];
  for (const [start, ofStart] of parents) {
    const modules = inOrder([start], (id) => importsOf(id).now);
    const own = modules.filter((id) => sheets.has(id));
    const first = [start, ...own].flatMap((id) => chunkOf.get(id) ?? []);
    const loaded = inOrder(first, ({ imports }) => imports.flatMap((name) => chunks[name] ?? []));
    const load = { sheets: own, files: loaded.filter((chunk) => files.has(chunk)), parents: ofStart };
    loads.push(load);
    for (const id of new Set(modules.flatMap((one) => importsOf(one).later))) {
      if (!parents.has(id)) parents.set(id, []);
      if (id !== start && !entries.includes(id)) parents.get(id)!.push(load);
    }
  }

  const imports: string[][] = [];
  const ours = new Set<string>();
  for (const [id, { now }] of graph) {
    const list = now.filter((one) => sheets.has(one));
    if (styleRequest(id) || list.some((one) => STYLESHEET_ID.test(one))) {
      imports.push(list);
      for (const sheet of list) ours.add(sheet);
    } else imports.push(...list.map((sheet) => [sheet]));
  }

  // With an import map, a script's hash does not follow the names of any further files.
  const canSplit = !context.environment.config.build.chunkImportMap;
  return {
    files,
    loads,
    imports,
    isOurs: (sheet) => ours.has(sheet),
    canSplit: () => canSplit,
    cssOf: (sheet) => css.get(sheet)!,
    importersOf: (sheet) =>
      [...graph].flatMap(([id, { now }]) => (now.includes(sheet) ? chunksFor(id, graph, chunkOf) : [])),
  };
}

/** A module of which nothing is left counts as part of its importers. */
function chunksFor(id: string, graph: ReadonlyMap<string, Imports>, chunkOf: Map<string, Chunk>): Chunk[] {
  const importers = (one: string): string[] =>
    chunkOf.has(one) ? [] : [...graph].flatMap(([other, { now }]) => (now.includes(one) ? other : []));
  return inOrder([id], importers).flatMap((one) => chunkOf.get(one) ?? []);
}
