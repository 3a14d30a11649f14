import { createRequire } from "node:module";

/** The part of Jest's `ProjectConfig` that Menthol reads. The whole is JSON. */
export interface JestConfig {
  readonly rootDir: string;
  readonly testRunner: string;
  readonly resolver?: string;
  readonly moduleNameMapper?: readonly unknown[];
  readonly modulePaths?: readonly string[];
  readonly moduleDirectories?: readonly string[];
}

interface Resolver {
  resolveStubModuleName(importer: string, specifier: string): string | null;
  resolveModule(importer: string, specifier: string): string;
}

/** Most configs do not, and then Jest's resolver need not be loaded. */
export function changesResolving({
  resolver,
  moduleNameMapper,
  modulePaths,
  moduleDirectories = [],
}: JestConfig): boolean {
  return (
    Boolean(resolver || moduleNameMapper?.length || modulePaths?.length) ||
    String(moduleDirectories) !== "node_modules"
  );
}

/** Jest's own resolver, which it does not give to a transform. */
export class JestResolver {
  readonly #resolver: Resolver;

  constructor(config: JestConfig) {
    const require = createRequire(createRequire(config.testRunner).resolve("jest-runtime"));
    require("jest-resolve").default.clearDefaultResolverCache();
    const noHasteModules = require("jest-haste-map").ModuleMap.create(config.rootDir);
    this.#resolver = require("jest-runtime").default.createResolver(config, noHasteModules) as Resolver;
  }

  /** By `moduleNameMapper`. */
  mapped(specifier: string, importer: string): string | undefined {
    return orNone(() => this.#resolver.resolveStubModuleName(importer, specifier));
  }

  find(specifier: string, importer: string): string | undefined {
    return orNone(() => this.#resolver.resolveModule(importer, specifier));
  }
}

/** The compiler says what is missing, and at which line. */
function orNone(find: () => string | null): string | undefined {
  try {
    return find() ?? undefined;
  } catch {
    return undefined;
  }
}
