import type { Compiler } from "webpack";

const NAME = "menthol";

/**
 * Keeps the cascade of a split build. webpack copies a small shared module into each lazy chunk, and a second
 * copy of a base undoes the overrides that were loaded after the first.
 */
export function keepOrder(compiler: Compiler): void {
  // A plugin cannot change Rspack's chunks.
  if ("rspack" in compiler) return;
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    let order: typeof import("./order/chunks.ts") | undefined;
    let atoms: typeof import("./order/atoms.ts") | undefined;
    compilation.hooks.finishModules.tapPromise(NAME, async () => {
      order = await import("./order/chunks.ts");
      // In development, no two styles share an atom.
      if (compiler.options.mode !== "development") atoms = await import("./order/atoms.ts");
    });
    // By then the user's `splitChunks` has had its say.
    compilation.hooks.afterOptimizeChunks.tap(NAME, () => {
      if (compilation.chunks.size > 1) order?.orderChunks(compilation);
      atoms?.shareAtomsOfChunks(compilation);
    });
  });
}
