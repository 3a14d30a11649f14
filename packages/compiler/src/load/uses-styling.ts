import { dirname } from "node:path";
import { STYLING_LIBRARY, TYPESCRIPT_FILE } from "../file-kinds.ts";
import { dependenciesOf, namedManifest } from "../files/manifests.ts";
import type { ModuleGraph, ModuleNode } from "./graph.ts";
import type { Source } from "./source.ts";

const REQUIRED = /\brequire\(\s*["']([^"']+)["']/g;

/**
 * Whether a module can reach a styling library. It is decided without running the module, since one
 * that merely has a style file's name may need a browser.
 */
export async function usesStyling(entry: ModuleNode, graph: ModuleGraph): Promise<boolean> {
  const nodes = new Set([entry]);
  try {
    for (const node of nodes) {
      const { source, dependencies } = await graph.link(node);
      if (requiresStyling(node, source)) return true;
      for (const [specifier, dependency] of dependencies) {
        if (STYLING_LIBRARY.test(specifier)) return true;
        if (!dependency.isLibrary) nodes.add(dependency);
      }
    }
    return false;
  } catch (failure) {
    // Unrelated JavaScript may import what only the bundler can load.
    const mentionsStyling = ({ loaded }: ModuleNode): boolean =>
      loaded !== undefined && "code" in loaded && /menthol|@vanilla-extract\/css\b/.test(loaded.code);
    if (TYPESCRIPT_FILE.test(entry.file) || [...nodes].some(mentionsStyling)) throw failure;
    return false;
  }
}

/** What CommonJS requires is only known once it runs, so this goes by its text and its package. */
function requiresStyling(node: ModuleNode, source: Source): boolean {
  if (source.kind !== "script" || source.module) return false;
  const required = [...source.body.matchAll(REQUIRED)].map((match) => match[1]!);
  if (required.some((name) => STYLING_LIBRARY.test(name))) return true;
  if (node.isStyleFile) return required.some((name) => /\.css\.c?js$/.test(name));
  const names = dependenciesOf(namedManifest(dirname(node.file)));
  return node.file.includes("/node_modules/") && names.some((name) => STYLING_LIBRARY.test(name));
}
