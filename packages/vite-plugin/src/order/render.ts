import type { Chunk } from "./chunks.ts";
import type { ChunkPlan, Piece } from "./plan.ts";

/** Vite's own, for one output. */
export interface CssPlugin {
  collect(css: string, id: string): unknown;
  render(code: string, chunk: Chunk): unknown;
}

/** Has Vite make a file of `css`, by showing it a chunk that has nothing else. */
export async function renderAtoms(css: string, chunk: Chunk, cssPlugin: CssPlugin): Promise<Set<string>> {
  const id = "\0menthol-atoms.css";
  const made = new Set<string>();
  await cssPlugin.collect(css, id);
  await cssPlugin.render("", {
    ...chunk,
    name: "atoms",
    fileName: "menthol-atoms.js",
    isEntry: false,
    isDynamicEntry: false,
    facadeModuleId: null,
    exports: ["default"],
    modules: { [id]: Object.values(chunk.modules)[0]! },
    viteMetadata: {
      ...chunk.viteMetadata!,
      importedCss: made,
      importedAssets: chunk.viteMetadata!.importedAssets,
    },
  });
  return made;
}

/** Vite makes one file of the CSS modules in a chunk, so it is shown the chunk once for each piece. */
export async function renderPieces(
  chunk: Chunk,
  code: string,
  { sheets, pieces }: ChunkPlan,
  fileNames: Map<Piece, readonly string[]>,
  cssPlugin: CssPlugin,
): Promise<unknown> {
  const { importedCss, importedAssets } = chunk.viteMetadata!;
  const own = new Set(sheets);
  const scripts = Object.keys(chunk.modules).filter((id) => !own.has(id));
  if (sheets.length === 0) return cssPlugin.render(code, chunk);
  // Vite removes a chunk without scripts only if that has some CSS.
  const all = pieces.length > 0 ? pieces : [{ statement: "\n", sheets: [] }];
  let result: unknown;
  for (const piece of all) {
    const ids = [...piece.sheets];
    if (piece.statement !== undefined) {
      ids.unshift(`\0menthol-layers-${Buffer.from(piece.statement).toString("hex")}.css`);
      await cssPlugin.collect(piece.statement, ids[0]!);
    }
    const isLast = piece === all.at(-1);
    const made = new Set<string>();
    result = await cssPlugin.render(isLast ? code : "", {
      ...chunk,
      // Rolldown's chunks inherit these as getters.
      name: chunk.name,
      fileName: chunk.fileName,
      isEntry: chunk.isEntry,
      isDynamicEntry: chunk.isDynamicEntry,
      facadeModuleId: chunk.facadeModuleId,
      // Only the last call may find that the chunk has no scripts.
      exports: isLast ? chunk.exports : ["default"],
      modules: Object.fromEntries([...ids, ...(isLast ? scripts : [])].map((id) => [id, chunk.modules[id]!])),
      viteMetadata: { ...chunk.viteMetadata!, importedCss: made, importedAssets },
    });
    fileNames.set(piece, [...made]);
    for (const name of made) importedCss.add(name);
  }
  return result;
}
