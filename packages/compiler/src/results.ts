import type { AtomicParts } from "./emit/emit-css.ts";
import type { CssBlock } from "./emit/index.ts";
import type { Finding, Position } from "./errors/compile-error.ts";
import type { Inputs, SourceMap } from "./host.ts";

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
  /** Those of its classes that have `globals`, which go wherever the class goes. */
  readonly owners: readonly string[];
  /** The short names of its atomic classes, which a script needs only if some selector mentions them. */
  readonly spareNames: readonly string[];
  readonly parts?: AtomicParts | undefined;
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
  /** Set for a CSS module whose classes or values are in use, though no script may import them. */
  readonly isRead?: true;
}

/**
 * What the exports of a compiled module need when they run.
 *
 * @example
 * const statement = ({ name, local, specifier }: ValueImport) => `import { ${name} as ${local} } from "${specifier}";`;
 */
export interface ValueImport {
  /** The URL of a file, the classes of a CSS module, or what a serialized function is made with. */
  readonly kind: "asset" | "classes" | "runtime";
  readonly specifier: string;
  readonly name: string;
  readonly local: string;
  /** What `specifier` stands for, unless `kind` is `runtime`. */
  readonly file?: string;
}

/**
 * What a style module becomes. The host imports `stylesheets` and `imports` ahead of `body`.
 *
 * @example
 * const { body, stylesheets }: CompiledModule = (await compiler.compile(id))!;
 */
export interface CompiledModule {
  /** The statements of an ES module that exports the values. */
  readonly body: string;
  readonly imports: readonly ValueImport[];
  /** In cascade order: those of all that it imports, however indirectly, then its own. */
  readonly stylesheets: readonly StylesheetImport[];
  /** Exports that only other style files can use, such as mixins. In `body` they throw when used. */
  readonly buildTimeExports: readonly string[];
  /** About the module and all that it imports. */
  readonly warnings: readonly Finding[];
}

/**
 * A component file as the app gets it.
 *
 * @example
 * const { code, map }: Rewritten = extracted.rewrite!(moduleCode(extracted, stylesheets));
 */
export interface Rewritten {
  /** In the file's own language, with every line where it was. */
  readonly code: string;
  map(): Promise<SourceMap>;
}

/**
 * The styles of a component file. Its `body` declares values and exports nothing.
 *
 * @example
 * const extracted: Extracted | undefined = await compiler.extract("/app/card.tsx", code);
 */
export interface Extracted extends CompiledModule {
  /** Takes the imports and the body, as the host spells them. Missing if the file stays as it is. */
  readonly rewrite?: (preamble: string) => Rewritten;
  /** Its exports that only style files can call, each with the error for an app that does. */
  readonly mixins: ReadonlyMap<string, () => Finding>;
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
  /**
   * Runs the styles in any other script, whose text is `code`, or else that of its file. `undefined` if it has
   * none. The other methods take its file as they do a style file.
   */
  extract(id: string, code?: string): Promise<Extracted | undefined>;
  stylesheet(id: string): Promise<Stylesheet>;
  /** The calls that made the module's CSS, in order. Needs the `sourcemap` option. */
  explain(id: string): Promise<Call[]>;
  /**
   * The warnings of a compiled module, with those that need the grammar. Needs the `grammar` option.
   * Given all the `variables` that a project sets, it also reports reading one that is nearly among them.
   */
  check(id: string, variables?: ReadonlySet<string>): Promise<Finding[]>;
  /**
   * What the last `compile(id)` depended on, also if it failed. It `isVolatile` if that is more than files:
   * a module could read the environment, or reach outside in another way.
   */
  inputs(id: string): Inputs & { readonly isVolatile: boolean };
  /**
   * Forgets a changed file, and returns the ids of the compiled modules whose results may differ now.
   * Compiling them runs only what has to run again.
   */
  invalidate(file: string, change?: "update" | "create" | "delete"): string[];
}
