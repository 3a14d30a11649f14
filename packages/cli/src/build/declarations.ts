import { SCRIPT_FILE, specifierOf, splitQuery } from "@menthol/compiler/build";
import { BANNER } from "./banner.ts";
import type { Context } from "./context.ts";
import { type Import, type Replacement, rewriteImports } from "./imports.ts";
import type { Layout } from "./layout.ts";
import type { Progress } from "./progress.ts";
import { Program } from "./typescript-program.ts";

/** Plans a `.d.ts` for each file, and for each module of the project that one of those refers to. */
export async function planDeclarations(
  files: readonly string[],
  context: Context,
  layout: Layout,
  progress: Progress,
): Promise<void> {
  const { plan, resolver, settings } = context;
  const groups = new Map<string | undefined, string[]>();
  for (const file of files) {
    const [tsconfig] = resolver.tsconfigs(file);
    if (!groups.has(tsconfig)) groups.set(tsconfig, []);
    groups.get(tsconfig)!.push(file);
  }

  const seen = new Set(files);
  let done = 0;
  for (const [tsconfig, queue] of groups) {
    progress.show("Declaring types", done, seen.size);
    const program = new Program(queue, tsconfig, settings.cwd);

    const relink = ({ specifier, isBare }: Import, importer: string, from: string): Replacement => {
      const isPackage = resolver.isPackage(specifier, importer);
      const id = isPackage ? undefined : resolver.resolveTypes(specifier, importer);
      const [file, query] = splitQuery(id ?? specifier);
      // A stylesheet has no types, and TypeScript would report its import.
      if (isBare && (id ? !SCRIPT_FILE.test(file) : file.endsWith(".css"))) return { statement: "" };
      if (id === undefined) return undefined;
      if (query !== "" || !SCRIPT_FILE.test(file)) {
        plan.copy(file, layout.asset(file));
        return specifierOf(layout.asset(file), from) + query;
      }
      if (!seen.has(file)) queue.push(file);
      seen.add(file);
      return specifierOf(`${layout.stem(file)}.js`, from);
    };

    for (const file of queue) {
      progress.show("Declaring types", done++, seen.size);
      plan.sources.add(file);
      await plan.attempt(() => {
        const path = `${layout.stem(file)}.d.ts`;
        const text = rewriteImports(program.declarations(file), "dts", (found) => relink(found, file, path));
        plan.add(path, "Types", BANNER + text);
      });
    }
  }
}
