import type { TransformOptions } from "rolldown/utils";
import type { Finding } from "./errors/compile-error.ts";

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

/** What a result was made from. A change to any of it makes the result stale. */
export interface Inputs {
  readonly files: Set<string>;
  /** Paths that were tried and did not exist. */
  readonly missing: Set<string>;
}

/** A module's text, or only word of how to read its file. */
export interface LoadedCode {
  readonly kind: "code";
  /** Without it the compiler reads the file. */
  readonly code?: string | undefined;
  /**
   * Rolldown's and esbuild's names: `js`, `jsx`, `ts`, `tsx`, `json`, `text`, `base64`, `binary`, `empty`.
   * By default what the id's extension says.
   */
  readonly moduleType?: string | undefined;
  /** If `code` was transformed: the text that the user wrote, and a map for each step, first to last. */
  readonly original?: { readonly code: string; readonly maps: readonly Pick<SourceMap, "mappings">[] };
}

/** What a host has for a module. */
export type Loaded =
  | LoadedCode
  /** It stands for its URL. `address` is how scripts and CSS refer to it, if not by its path. */
  | { readonly kind: "asset"; readonly address?: string }
  /** Exports that the bundler has worked out, such as the classes of a CSS module. */
  | { readonly kind: "values"; readonly namespace: Readonly<Record<string, unknown>> }
  /** A CSS module whose classes the bundler names only when it writes its output. */
  | { readonly kind: "deferred" }
  /** What only the app can use, such as a worker. It may be imported. Using it is an error with this message. */
  | { readonly kind: "unavailable"; readonly message: string };

/** What comes with a question to the host. */
export interface Question {
  readonly kind: "import" | "require";
  /** The import's `with { type }`. */
  readonly type: string | undefined;
  /** The style module whose compilation is waiting for the answer. */
  readonly entry: string;
  /** The host adds what it reads to answer. */
  readonly inputs: Inputs;
}

/**
 * What the compiler needs from a bundler. An id is an absolute path, perhaps with a `?query`, or any
 * other string for a virtual module.
 *
 * @example
 * const host: Host = { resolve: (specifier, importer) => createRequire(importer).resolve(specifier) };
 */
export interface Host {
  /** The id of a module, even one that the bundle treats as external; `undefined` if there is none. */
  resolve(
    specifier: string,
    importer: string,
    question: Question,
  ): string | undefined | Promise<string | undefined>;
  /** Whether all files of a folder get the same answer for this specifier, so that one question will do. */
  resolvesByFolder?(specifier: string): boolean;
  /**
   * A module's source, never the compiler's output for it. Without an answer the compiler reads the file:
   * scripts, JSON, `?raw`, `?url`, images and fonts. A stylesheet is loaded only for names that are imported.
   */
  load?(id: string, question: Question): Loaded | undefined | Promise<Loaded | undefined>;
  /** What CSS has to say for the bundler to find the file at `path`, which is relative to that CSS. */
  assetUrl?(path: string, file: string, query: string): string;
  /** The compiler is about to read a script without asking for it, to look for styles in components. */
  willRead?(file: string): void;
  /** Files have come or gone, so what the host remembers of them is void. */
  forgetFiles?(): void;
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
  /** The value of `import.meta.env`, to which `define` may add. */
  readonly env?: Readonly<Record<string, unknown>>;
  /** The bundler's settings for syntax, which come before those of a tsconfig. */
  readonly syntax?: Pick<TransformOptions, "jsx" | "decorator" | "typescript">;
  /**
   * The modules that import CommonJS as Node does if Node takes them for ES modules: `default` is all of
   * `module.exports`, even with `__esModule`. By default all, as in Vite and esbuild.
   */
  readonly nodeInterop?: "all" | "javascript" | "none";
  /** Records where each call was made, for `Stylesheet.map` and `Compiler.explain`. It costs time. */
  readonly sourcemap?: boolean;
  /** For a dev server: atoms are named after their places and not shared, so a new value changes no script. */
  readonly hot?: boolean;
  /** Holds the CSS against the grammar of CSS too: as part of compiling, or when `Compiler.check` is called. */
  readonly grammar?: "now" | "later" | undefined;
  /** Hears of a module that has been waiting for long, since no result may ever come to carry that warning. */
  readonly onWaiting?: (warning: Finding) => void;
}
