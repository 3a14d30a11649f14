import {
  append,
  type Arrival,
  findAtoms,
  shareAtoms,
  sharedCss,
  textsOf,
} from "@menthol/compiler/stylesheets";
import type { Chunk, Compilation, Module } from "webpack";
import { canSplit, type Group } from "./copies.ts";
import { rewriteCss } from "./rewrite.ts";
import { cssOf, isSheet } from "./sheets.ts";

interface Atom {
  readonly text: string;
  /** How many spans one copy has. */
  readonly length: number;
  readonly sheets: Module[];
}

/** The atoms that have the same rules in every sheet, by name. */
function atomsOf(sheets: Iterable<Module>): Map<string, Atom> {
  const atoms = new Map<string, Atom>();
  const uneven = new Set<string>();
  for (const sheet of sheets) {
    const spans = findAtoms(cssOf(sheet), true);
    // From `@import "..." print`, which puts the whole sheet under a condition.
    const { media, supports } = sheet as { media?: string; supports?: string };
    for (const [name, text] of textsOf(spans)) {
      if (!atoms.has(name))
        atoms.set(name, { text, length: spans.filter((one) => one.name === name).length, sheets: [] });
      if (media || supports || atoms.get(name)!.text !== text) uneven.add(name);
      atoms.get(name)!.sheets.push(sheet);
    }
  }
  for (const name of uneven) atoms.delete(name);
  return atoms;
}

function arrivalsOf({ chunkGroups }: Compilation): Arrival<Chunk>[] {
  const arrivals = new Map<Group, { files: Set<Chunk>; parents: Arrival<Chunk>[] }>(
    chunkGroups.map((group) => [group, { files: new Set(group.chunks), parents: [] }]),
  );
  for (const [group, { parents }] of arrivals)
    for (const parent of group.parentsIterable) if (arrivals.has(parent)) parents.push(arrivals.get(parent)!);
  return [...arrivals.values()];
}

/** Adds a chunk with one more of mini-css-extract-plugin's modules, which is loaded after each of `users`. */
function addSharedChunk(compilation: Compilation, like: Module, css: string, users: Iterable<Chunk>): void {
  const Extracted = like.constructor as new (parts: object) => Module;
  const { context } = compilation.compiler;
  const sheet = new Extracted({
    context,
    identifier: "menthol-atoms.css",
    identifierIndex: 0,
    content: Buffer.from(css),
  });
  sheet.build(compilation.options, compilation, undefined as never, undefined as never, () => {});
  compilation.modules.add(sheet);
  const chunk = compilation.addChunk();
  chunk.chunkReason = "split by Menthol, for the atoms that chunks share";
  for (const user of users) user.split(chunk);
  compilation.chunkGraph.connectChunkAndModule(chunk, sheet);
  for (const group of chunk.groupsIterable) {
    group.setModulePostOrderIndex(sheet, Number.MAX_SAFE_INTEGER);
    group.chunks.push(...group.chunks.splice(group.chunks.indexOf(chunk), 1));
  }
}

/** Leaves each atom once in the extracted CSS of a build. */
export function shareAtomsOfChunks(compilation: Compilation): void {
  const { chunkGraph } = compilation;
  const sheets = [...compilation.modules].filter(
    (one) => isSheet(one) && chunkGraph.getNumberOfModuleChunks(one) > 0,
  );
  const atoms = atomsOf(sheets);
  if (atoms.size === 0) return;
  const names = new Map<Chunk, string[]>();
  for (const [name, atom] of atoms)
    for (const sheet of atom.sheets)
      for (const chunk of chunkGraph.getModuleChunks(sheet)) append(names, chunk, name);

  const extracted = sheets.find((sheet) => "content" in sheet);
  const splittable = new Set(extracted ? [...names.keys()].filter(canSplit) : []);
  // An atom of one sheet may have to follow the sheets that this imports.
  const canShare = (chunk: Chunk, name: string): boolean =>
    splittable.has(chunk) && atoms.get(name)!.sheets.length > 1;
  const { kept, shared, users } = shareAtoms(names, arrivalsOf(compilation), canShare);
  if (shared.length > 0) {
    const inRunOrder = sheets.toSorted(
      (a, b) =>
        (compilation.moduleGraph.getPostOrderIndex(a) ?? 0) -
        (compilation.moduleGraph.getPostOrderIndex(b) ?? 0),
    );
    const css = sharedCss(
      shared.map((name) => atoms.get(name)!.text),
      inRunOrder.map(cssOf),
    );
    addSharedChunk(compilation, extracted!, css, users);
  }

  rewriteCss(
    compilation,
    new Map([...kept].map(([chunk, keptNames]) => [chunk, String([...keptNames])])),
    (chunk, css, source) => {
      const seen = new Map<string, number>();
      // The last copy stays.
      for (const { name, start, end } of findAtoms(css, true).reverse()) {
        if (!atoms.has(name)) continue;
        seen.set(name, (seen.get(name) ?? 0) + 1);
        if (!kept.get(chunk)!.has(name) || seen.get(name)! > atoms.get(name)!.length)
          source.replace(start, css[end] === "\n" ? end : end - 1, "");
      }
    },
  );
}
