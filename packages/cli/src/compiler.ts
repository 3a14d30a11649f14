import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Compiler, createCompiler, type Host } from "@menthol/compiler";
import { ResolverFactory } from "oxc-resolver";
import type { Option } from "./command.ts";
import { toPosix } from "./paths.ts";

export type Naming = "short" | "debug";

export function identifiersOption(byDefault: Naming): Option & { choices: readonly Naming[] } {
  const description = `Class names: short or debug (default: ${byDefault})`;
  return { value: "KIND", choices: ["short", "debug"], description };
}

export type Resolve = (specifier: string, importer: string) => string | undefined;

/** Finds modules as TypeScript's `bundler` resolution does, with the `paths` of each importer's tsconfig. */
export function createResolve(): Resolve {
  const resolver = new ResolverFactory({
    tsconfig: "auto",
    conditionNames: ["node", "import", "module"],
    mainFields: ["module", "main"],
    extensions: [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"],
    extensionAlias: {
      ".js": [".ts", ".tsx", ".js"],
      ".jsx": [".tsx", ".jsx"],
      ".mjs": [".mts", ".mjs"],
      ".cjs": [".cts", ".cjs"],
    },
  });
  return (specifier, importer) => {
    const { path, error } = resolver.resolveFileSync(importer, specifier);
    if (error && /tsconfig/i.test(error) && !error.startsWith("Cannot find module")) throw new Error(error);
    return path && toPosix(path);
  };
}

/** Names hash each file's path from its package, so they do not depend on where the command runs. */
export function packageRoot(folder: string): string {
  for (let candidate = folder; ; candidate = dirname(candidate)) {
    if (existsSync(join(candidate, "package.json"))) return candidate;
    if (dirname(candidate) === candidate) return folder;
  }
}

export function openCompiler(cwd: string, host: Host, identifiers: Naming, sourcemap: boolean): Compiler {
  const env = { MODE: "production", PROD: true, DEV: false, SSR: false, BASE_URL: "/" };
  return createCompiler({ root: packageRoot(cwd), host, identifiers, sourcemap, env });
}
