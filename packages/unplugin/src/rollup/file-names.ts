import { STYLE_FILE, type StylesheetImport } from "@menthol/compiler";
import { isWithin, pathFrom } from "@menthol/compiler/build";
import type { OutputOptions, PreRenderedChunk } from "rolldown";

type Pattern = NonNullable<OutputOptions["entryFileNames"]>;

/** What the bundlers make of `card.css.ts?inline`. */
const INLINE_NAME = /\.css(?:\.[a-z]+)?(?:[?_]inline)?$/;

/** A consumer's plugin would run `card.css.js` as a style file, so it becomes `card.styles.js`. */
export function renameStyleChunks(options: OutputOptions): OutputOptions {
  const rename =
    (pattern: Pattern): Pattern =>
    (chunk: PreRenderedChunk) => {
      const isInline = chunk.facadeModuleId?.endsWith("?inline");
      const name = isInline ? chunk.name.replace(INLINE_NAME, ".inline") : chunk.name;
      const unfilled =
        typeof pattern === "function" ? pattern(isInline ? { ...chunk, name } : chunk) : pattern;
      const filled = unfilled.replaceAll("[name]", () => name);
      if (STYLE_FILE.test(filled)) return filled.replace(/\.css(?=\.\w+$)/, ".styles");
      return isInline ? filled : unfilled;
    };
  return {
    ...options,
    entryFileNames: rename(options.entryFileNames ?? "[name].js"),
    ...(options.chunkFileNames && { chunkFileNames: rename(options.chunkFileNames) }),
  };
}

/** A file for each stylesheet, mirroring its path from the first of `roots` that holds it. */
export function nameStylesheets(
  stylesheets: readonly StylesheetImport[],
  roots: readonly string[],
): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const { id, generated } of stylesheets.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    const path = pathFrom(roots.find((root) => isWithin(id, root)) ?? roots.at(-1)!, id)
      // Tools skip a folder called `node_modules`.
      .replace(/^(?:.*\/)?node_modules\/|^(?:\.\.\/)+|^[A-Za-z]:\//, "external/")
      .replace(/[\p{Cc}"#%*:<>?|]/gu, "_");
    const stem = path.replace(/(?:\.css)?\.\w+$/, "");
    const nameFor = (count: number): string =>
      `${stem}${count > 1 ? count : ""}${generated ? ".styles" : ""}.css`;
    let count = 1;
    while (taken.has(nameFor(count).toLowerCase())) count++;
    taken.add(nameFor(count).toLowerCase());
    names.set(id, nameFor(count));
  }
  return names;
}
