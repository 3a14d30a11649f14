import { createHash } from "node:crypto";
import { withoutQuery } from "@menthol/compiler/build";
import type { Chunk, Compilation, sources } from "webpack";

const NAME = "menthol";

/** Edits the CSS files of some chunks before they are minified. A chunk's hashes cover its text in `changes`. */
export function rewriteCss(
  compilation: Compilation,
  changes: ReadonlyMap<Chunk, string>,
  edit: (chunk: Chunk, css: string, source: sources.ReplaceSource) => void,
): void {
  const { Compilation, sources } = compilation.compiler.webpack;
  compilation.hooks.chunkHash.tap(NAME, (chunk, hash) => void hash.update(changes.get(chunk) ?? ""));
  compilation.hooks.contentHash.tap({ name: NAME, stage: 1000 }, (chunk) => {
    for (const [type, hash] of Object.entries(chunk.contentHash)) {
      if (!changes.has(chunk) || !type.startsWith("css")) continue;
      const digest = createHash("sha512").update(hash + changes.get(chunk)!);
      chunk.contentHash[type] = digest.digest("hex").slice(0, hash.length);
    }
  });
  compilation.hooks.processAssets.tap(
    { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS },
    () => {
      for (const chunk of changes.keys()) {
        for (const file of [...chunk.files].filter((name) => withoutQuery(name).endsWith(".css"))) {
          compilation.updateAsset(file, (source) => {
            const changed = new sources.ReplaceSource(source);
            edit(chunk, source.source().toString(), changed);
            return changed;
          });
        }
      }
    },
  );
}
