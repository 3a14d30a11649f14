import type { Host } from "../host.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { CompiledModule, ValueImport } from "../results.ts";

/** The package of a serialized function's runtime may be installed only for the library that named it. */
export async function withRuntimeFound<Compiled extends CompiledModule>(
  compiled: Compiled,
  entry: ModuleNode,
  host: Host,
): Promise<Compiled> {
  if (!compiled.imports.some(({ kind }) => kind === "runtime")) return compiled;
  const question = { kind: "import", type: undefined, entry: entry.id, inputs: entry.inputs } as const;
  const find = async (one: ValueImport): Promise<ValueImport> => {
    const { kind, specifier } = one;
    if (kind !== "runtime" || (await host.resolve(specifier, entry.id, question))) return one;
    const nodes = new Set([entry]);
    for (const other of nodes) {
      const id =
        other.loaded?.code?.includes(specifier) && (await host.resolve(specifier, other.id, question));
      if (id) return { ...one, specifier: id };
      for (const next of other.imported.keys()) nodes.add(next);
    }
    return one;
  };
  return { ...compiled, imports: await Promise.all(compiled.imports.map(find)) };
}
