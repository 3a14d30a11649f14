import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Compiler, createCompiler } from "@menthol/compiler";
import type { Option } from "./command.ts";
import type { Resolver } from "./resolver.ts";

export type Naming = "short" | "debug";

export function identifiersOption(byDefault: Naming): Option & { choices: readonly Naming[] } {
  const description = `Name classes \`short\` or \`debug\` (default: ${byDefault})`;
  return { value: "KIND", choices: ["short", "debug"], description };
}

/** Names hash each file's path from its package, so they do not depend on where the command runs. */
export function packageRoot(folder: string): string {
  for (let candidate = folder; ; candidate = dirname(candidate)) {
    if (existsSync(join(candidate, "package.json"))) return candidate;
    if (dirname(candidate) === candidate) return folder;
  }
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
