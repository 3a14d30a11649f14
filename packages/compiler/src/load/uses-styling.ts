import { LIBRARY, STYLING_LIBRARY, TYPESCRIPT_FILE } from "../file-kinds.ts";
import type { ModuleNode } from "./graph.ts";
import type { Loader } from "./loader.ts";

/**
 * Whether a module can reach a styling library. It is decided without running the module, since one
 * that merely has a style file's name may need a browser.
 */
export async function usesStyling(entry: ModuleNode, loader: Loader): Promise<boolean> {
  const nodes = new Set([entry]);
  for (const node of nodes) {
    await loader.fetch(node, entry);
    const script = node.source?.kind === "script" ? node.source : undefined;
    const requests = script?.module?.requests ?? [];
    if ([...requests, ...(script?.lookups ?? [])].some(({ specifier }) => STYLING_LIBRARY.test(specifier)))
      return true;
    if (node.failure) {
      // Unrelated JavaScript may import what only the bundler can load, or have syntax that only it can read.
      const mayStyle = ["menthol", "@vanilla-extract/css"].some((name) => node.loaded?.code?.includes(name));
      if (TYPESCRIPT_FILE.test(entry.file) || (!script && mayStyle)) throw node.failure;
      continue;
    }
    const isAlias = (other: ModuleNode, index: number): boolean =>
      other.isLibrary && !other.id.startsWith("\0") && !LIBRARY.test(requests[index]!.specifier);
    if (node.resolved?.dependencies.some(isAlias)) return true;
    for (const other of node.imported.keys()) if (!other.isLibrary) nodes.add(other);
  }
  return false;
}
