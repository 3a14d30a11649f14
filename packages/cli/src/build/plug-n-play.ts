import { createRequire } from "node:module";
import { join } from "node:path";
import type TypeScript from "typescript";

interface PlugNPlay {
  resolveToUnqualified(request: string, issuer: string): string | null;
}

/** Under Yarn's Plug'n'Play, only a TypeScript that Yarn has patched finds packages. This serves any other. */
export function resolvingWithYarn(ts: typeof TypeScript, host: TypeScript.CompilerHost): void {
  if (!process.versions.pnp) return;
  host.resolveModuleNameLiterals = (literals, importer, _, options) =>
    literals.map(({ text }) => {
      const from = (file: string, specifier = text): TypeScript.ResolvedModuleWithFailedLookupLocations =>
        ts.resolveModuleName(specifier, file, options, host);
      const usual = from(importer);
      if (usual.resolvedModule || text.startsWith(".")) return usual;
      const name = text.split("/", text.startsWith("@") ? 2 : 1).join("/");
      const types = `@types/${name.replace("@", "").replace("/", "__")}`;
      for (const home of [types, name].flatMap((one) => folderOf(one, importer) ?? [])) {
        // A package lies in a `node_modules` of its own, unless it is a workspace.
        const found = [from(join(home, "index.ts")), from(importer, home + text.slice(name.length))].find(
          ({ resolvedModule }) => resolvedModule,
        );
        if (found) return found;
      }
      return usual;
    });
}

function folderOf(name: string, importer: string): string | undefined {
  try {
    return (createRequire(importer)("pnpapi") as PlugNPlay).resolveToUnqualified(name, importer) ?? undefined;
  } catch {
    // It is no dependency of the importer.
    return undefined;
  }
}
