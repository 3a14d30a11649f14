import { labelOf, ownerOf, STYLESHEET_ID } from "@menthol/compiler/build";
import {
  append,
  arrange,
  conflictMessage,
  inOrder,
  layerStatements,
  type Part,
  partsInOrder,
} from "@menthol/compiler/stylesheets";
import type { Rolldown } from "vite";
import { type Chunk, describeBuild } from "./chunks.ts";

/** A CSS file that Vite is to make. */
export interface Piece {
  readonly statement: string | undefined;
  readonly sheets: readonly string[];
}

export interface ChunkPlan {
  /** The CSS modules that the bundler has put in the chunk. */
  readonly sheets: readonly string[];
  /** What to make in their place. */
  readonly pieces: readonly Piece[];
  /** What to link for the chunk. Each comes after all that it has to follow, so lists can be joined in any order. */
  readonly links?: readonly Piece[] | undefined;
  /** Stands for `links` in the chunk's hash. */
  readonly signature?: string | undefined;
}

/** By the chunks' names before hashing. A chunk that is right as it is has no entry. */
export type Plan = ReadonlyMap<string, ChunkPlan>;

const UNSPLIT = "Under `build.chunkImportMap` its file cannot be split. Put both in the same chunk.";

export function planOrder(
  context: Rolldown.PluginContext,
  chunks: Readonly<Record<string, Chunk>>,
  files: ReadonlyMap<Chunk, readonly string[]>,
  css: ReadonlyMap<string, string>,
): Plan {
  const { config, logger } = context.environment;
  const label = (id: string): string => labelOf(STYLESHEET_ID.test(id) ? ownerOf(id) : id, config.root);
  const build = describeBuild(context, chunks, files, css);
  const { parts, conflicts } = arrange(build);
  for (const { sheet, base } of conflicts)
    logger.warn(`[menthol] warning ${conflictMessage(label(sheet), label(base), UNSPLIT)}\n`);
  const all = [...parts.values()].flat();
  const statements = layerStatements(build, all);
  const pieces = new Map(all.map((part) => [part, { statement: statements.get(part), sheets: part.sheets }]));
  const pieceOf = (part: Part<string, Chunk>): Piece => pieces.get(part)!;

  if (!config.build.cssCodeSplit) {
    const joined = joiningOrder(chunks).filter((chunk) => files.has(chunk));
    const sheets = partsInOrder(joined.flatMap((chunk) => parts.get(chunk)!)).flatMap((part) => part.sheets);
    const statement = [...new Set(statements.values())].join("") || undefined;
    if (!statement && String(sheets) === String(joined.flatMap((chunk) => files.get(chunk)!)))
      return new Map();
    return new Map(
      joined.map((chunk, index) => [
        chunk.fileName,
        { sheets: files.get(chunk)!, pieces: index === 0 ? [{ statement, sheets }] : [] },
      ]),
    );
  }

  const linked = new Map<Chunk, Part<string, Chunk>[]>();
  for (const part of all) {
    const users = part.isDetached ? part.sheets.flatMap((sheet) => build.importersOf(sheet)) : [part.file];
    for (const chunk of new Set(users)) append(linked, chunk, part);
  }
  const changed = new Map<Chunk, Part<string, Chunk>[]>();
  for (const chunk of new Set([...files.keys(), ...linked.keys()])) {
    const links = linksOf(chunk, linked.get(chunk) ?? []);
    const own = parts.get(chunk) ?? [];
    if (own.length !== 1 || links.length !== 1 || links[0] !== own[0]) changed.set(chunk, links);
  }
  const concerned = [...statements.keys(), ...[...changed.values()].flat()].map(({ file }) => file);
  return new Map(
    [...new Set([...changed.keys(), ...concerned])].map((chunk) => {
      const links = changed.get(chunk);
      const planned: ChunkPlan = {
        sheets: files.get(chunk) ?? [],
        pieces: (parts.get(chunk) ?? []).map(pieceOf),
        links: links?.map(pieceOf),
        signature: links?.map(({ sheets }) => label(sheets[0]!)).join("\n"),
      };
      return [chunk.fileName, planned];
    }),
  );
}

/** A lazy chunk does not ask again for the CSS of the page or the route from which it is loaded. */
function linksOf(chunk: Chunk, own: readonly Part<string, Chunk>[]): Part<string, Chunk>[] {
  const loads = own.flatMap((part) => [...part.loads]);
  const isThere = (part: Part<string, Chunk>): boolean => {
    const earlier = inOrder(
      loads.flatMap(({ parents }) => parents),
      (load) => (part.loads.has(load) ? [] : load.parents),
    );
    return [...loads, ...earlier.filter((load) => !part.loads.has(load))].every(
      ({ parents }) => parents.length > 0,
    );
  };
  // Vite lists the CSS of an imported chunk anyway, and a server links all that a manifest lists at once.
  const isShared = ({ file }: Part<string, Chunk>): boolean =>
    !file.isEntry && chunk.imports.includes(file.fileName);
  return partsInOrder(own).filter((part) => own.includes(part) || isShared(part) || !isThere(part));
}

/** The order in which Vite joins the chunks' CSS when it makes a single file. */
function joiningOrder(chunks: Readonly<Record<string, Chunk>>): Chunk[] {
  const named = (names: readonly string[]): Chunk[] => names.flatMap((name) => chunks[name] ?? []);
  const importsOf = ({ imports }: Chunk): Chunk[] => named(imports);
  const starts = new Set(Object.values(chunks).filter(({ isEntry }) => isEntry));
  for (const start of starts)
    for (const chunk of inOrder([start], importsOf))
      for (const lazy of named(chunk.dynamicImports)) starts.add(lazy);
  return inOrder(starts, importsOf);
}
