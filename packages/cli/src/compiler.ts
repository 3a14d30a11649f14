import { Build, type BuildOptions, packageFolder } from "@menthol/compiler/build";
import type { Option } from "./command.ts";
import { printWarning } from "./report.ts";
import type { Resolver } from "./resolver.ts";
import type { Terminal } from "./terminal.ts";

export type Naming = "short" | "debug";

export function identifiersOption(byDefault: Naming): Option & { choices: readonly Naming[] } {
  const description = `Name classes \`short\` or \`debug\` (default: ${byDefault})`;
  return { value: "KIND", choices: ["short", "debug"], description };
}

/** Names hash each file's path from its package, so they do not depend on where the command runs. */
export function packageRoot(folder: string): string {
  return packageFolder(folder) ?? folder;
}

export function openBuild(
  options: Pick<BuildOptions, "root" | "identifiers" | "sourcemap" | "grammar" | "strict">,
  resolver: Resolver,
  terminal: Terminal,
): Build {
  return new Build({
    ...options,
    host: { resolve: (specifier, importer, { inputs }) => resolver.resolve(specifier, importer, inputs) },
    onWaiting: (warning) => printWarning(warning, terminal),
    env: { MODE: "production", PROD: true, DEV: false, SSR: false, BASE_URL: "/" },
  });
}
