import type { CssBlock } from "./emit/index.ts";
import type { Position } from "./errors/compile-error.ts";
import type { SourceMap } from "./host.ts";

/**
 * The CSS of one module. Its `url()`s are relative to that module's folder.
 *
 * @example
 * const { css, map }: Stylesheet = await compiler.stylesheet("/app/card.css.ts");
 */
export interface Stylesheet {
  readonly css: string;
  /** With the `sourcemap` option. Its sources are absolute paths. */
  readonly map: SourceMap | undefined;
  /** The classes that the module made. */
  readonly classNames: readonly string[];
  /** The keyframes and font families that it named, unlike global ones. */
  readonly scopedNames: readonly string[];
}

/**
 * CSS that a compiled module needs.
 *
 * @example
 * const specifier = ({ id, generated }: StylesheetImport) => (generated ? `${id}.menthol.css` : id);
 */
export interface StylesheetImport {
  readonly id: string;
  /** True: ask `Compiler.stylesheet(id)` for it. False: a CSS file that a module imported. */
  readonly generated: boolean;
  /** Generated, and without any rule. */
  readonly empty: boolean;
}

/**
 * What a style module becomes. The host imports `stylesheets` ahead of `code`.
 *
 * @example
 * const { code, stylesheets }: CompiledModule = (await compiler.compile(id))!;
 */
export interface CompiledModule {
  /** An ES module that holds the exported values. It imports only assets and runtime functions. */
  readonly code: string;
  /** In cascade order: those of all that it imports, however indirectly, then its own. */
  readonly stylesheets: readonly StylesheetImport[];
  /** Exports that only other style files can use, such as mixins. In `code` they throw when used. */
  readonly buildTimeExports: readonly string[];
}

/**
 * One call in a style file, and what it became.
 *
 * @example
 * for (const { position, css } of await compiler.explain(id)) console.log(position?.line, css);
 */
export interface Call {
  readonly position: Position | undefined;
  /** The vanilla-extract objects that it registered. */
  readonly blocks: readonly CssBlock[];
  readonly css: string;
}

/**
 * Runs style modules, each once however many import it. A user's mistake rejects with a `CompileError`.
 *
 * @example
 * const compiled = await compiler.compile("/app/card.css.ts");
 */
export interface Compiler {
  /** `undefined` for a module that uses no styling library: leave that one to the bundler. */
  compile(id: string): Promise<CompiledModule | undefined>;
  stylesheet(id: string): Promise<Stylesheet>;
  /** The calls that made the module's CSS, in order. Needs the `sourcemap` option. */
  explain(id: string): Promise<Call[]>;
  /** The files that the last `compile(id)` read, also if it failed. */
  watchFiles(id: string): string[];
  /**
   * Forgets a changed file, and returns the ids of the compiled modules whose results may differ now.
   * Compiling them runs only what has to run again.
   */
  invalidate(file: string, change?: "update" | "create" | "delete"): string[];
}
