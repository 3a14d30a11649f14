import { type Compiler, createCompiler } from "@menthol/compiler";
import { packageFolder } from "@menthol/compiler/internal";
import type { Option } from "./command.ts";
import type { Resolver } from "./resolver.ts";

export type Naming = "short" | "debug";

export function identifiersOption(byDefault: Naming): Option & { choices: readonly Naming[] } {
  const description = `Name classes \`short\` or \`debug\` (default: ${byDefault})`;
  return { value: "KIND", choices: ["short", "debug"], description };
}

/** Names hash each file's path from its package, so they do not depend on where the command runs. */
export function packageRoot(folder: string): string {
  return packageFolder(folder) ?? folder;
}

export function openCompiler(
  root: string,
  resolver: Resolver,
  identifiers: Naming,
  sourcemap: boolean,
): Compiler {
  return createCompiler({
    root,
    identifiers,
    sourcemap,
    host: { resolve: (specifier, importer) => resolver.resolve(specifier, importer) },
    env: { MODE: "production", PROD: true, DEV: false, SSR: false, BASE_URL: "/" },
  });
}
