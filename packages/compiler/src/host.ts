/**
 * How classes, variables and keyframes are named: a hash, `file_variable__hash`, or by your function.
 *
 * @example
 * const identifiers: Identifiers = ({ hash }) => `shop_${hash}`;
 */
export type Identifiers =
  | "short"
  | "debug"
  | ((parts: { hash: string; filePath: string; debugId?: string; packageName?: string }) => string);

/**
 * A version 3 source map.
 *
 * @example
 * const map: SourceMap = { version: 3, sources: ["/app/a.css.ts"], names: [], mappings: "AAAA" };
 */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/**
 * What a host has for a module: its code, or word that it is an asset, which stands for its URL.
 *
 * @example
 * const loaded: Loaded = { code: `export const brand = "teal";` };
 */
export type Loaded =
  | { readonly asset: true }
  | {
      /** JavaScript, or the language that the id's extension names. */
      readonly code: string;
      /** If `code` was transformed: the text that the user wrote, and a map for each step, first to last. */
      readonly original?: { readonly code: string; readonly maps: readonly Pick<SourceMap, "mappings">[] };
      /** Other files that `code` was made from. */
      readonly watchFiles?: readonly string[];
    };

/**
 * What the compiler needs from a bundler. An id is an absolute path, perhaps with a `?query`, or any
 * other string for a virtual module.
 *
 * @example
 * const host: Host = { resolve: (specifier, importer) => createRequire(importer).resolve(specifier) };
 */
export interface Host {
  /**
   * The id of a module, even one that the bundle treats as external; `undefined` if there is none.
   * Asked once for each folder and specifier, and never for Node's own modules.
   */
  resolve(specifier: string, importer: string): string | undefined | Promise<string | undefined>;
  /**
   * A module's source, never the compiler's output for it. Without an answer the compiler reads the
   * file: scripts, JSON, `?raw`, `?url`, images and fonts.
   */
  load?(id: string): Loaded | undefined | Promise<Loaded | undefined>;
}

/**
 * The settings of `createCompiler`.
 *
 * @example
 * const options: CompilerOptions = { root: process.cwd(), host, identifiers: "short" };
 */
export interface CompilerOptions {
  /** Names hash the name of the package here and each file's path from here. */
  readonly root: string;
  readonly host: Host;
  readonly identifiers: Identifiers;
  /** Global expressions, and the code that replaces each. */
  readonly define?: Readonly<Record<string, string>>;
  /** The value of `import.meta.env`. */
  readonly env?: Readonly<Record<string, unknown>>;
  /** Records where each call was made, for `Stylesheet.map` and `Compiler.explain`. It costs time. */
  readonly sourcemap?: boolean;
}
