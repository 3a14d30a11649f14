import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { emitCss } from "../emit/index.ts";
import { Failure } from "../load/failure.ts";
import { Locator, type Site } from "../errors/locate.ts";
import type { Surroundings } from "../errors/report.ts";
import { framesOf } from "../errors/stack.ts";
import { CSS_MODULE } from "../file-kinds.ts";
import { toPosix } from "../files/paths.ts";
import type { CompilerOptions } from "../host.ts";
import type { ModuleNode } from "../load/graph.ts";
import type { Packages } from "../load/packages.ts";
import type { Call, CompiledModule, Stylesheet, StylesheetImport } from "../results.ts";
import type { Run } from "../run/run.ts";
import type { Runner } from "../run/runner.ts";
import { withAssetUrls } from "./asset-urls.ts";
import { cssMap } from "./css-map.ts";
import type { Placeholders } from "../files/placeholders.ts";
import { serialize, type Serialized, serializeValues } from "./serialize.ts";
import { UsedModules } from "./used-modules.ts";

type Linked<Result> = Result & Pick<CompiledModule, "stylesheets">;

interface Parts {
  readonly runner: Runner;
  readonly placeholders: Placeholders;
  readonly packages: Packages;
  readonly surroundings: Surroundings;
}

/** Turns modules that have run into CSS and JavaScript. */
export class ModuleOutput {
  readonly #options: CompilerOptions;
  readonly #parts: Parts;
  readonly #root: string;
  readonly #rootUrl: string;
  readonly #used: UsedModules;
  readonly #stylesheets = new WeakMap<Run, Stylesheet>();
  readonly #cuts = new WeakMap<Stylesheet, ModuleNode["cut"]>();

  constructor(options: CompilerOptions, parts: Parts) {
    this.#options = options;
    this.#parts = parts;
    this.#root = toPosix(options.root);
    this.#rootUrl = pathToFileURL(options.root).href;
    this.#used = new UsedModules(parts.packages);
  }

  module(node: ModuleNode): Omit<CompiledModule, "warnings"> {
    return this.#script(node, serialize);
  }

  /** For a component's styles: those of their values that the app uses. */
  values(node: ModuleNode, names: readonly string[]): Linked<ReturnType<typeof serializeValues>> {
    return this.#script(node, (exports, ...rest) => {
      const all = new Map(exports);
      return serializeValues(
        names.map((name) => [name, all.get(name)]),
        ...rest,
      );
    });
  }

  #script<Result extends Serialized>(
    node: ModuleNode,
    write: (...args: Parameters<typeof serialize>) => Result,
  ): Linked<Result> {
    const { runner, placeholders } = this.#parts;
    const used = this.#used.under(node);
    const generated = used.map((one) => (this.#hasStyles(one) ? this.stylesheet(one).css : undefined));
    const serialized = this.#asModule(node, () =>
      write(runner.bindings.exportsOf(node), node.file, this.#options.root, (text) => {
        const parts = placeholders.split(text);
        for (const part of parts) if (typeof part === "string") this.#warnOfPath(node, part);
        return parts;
      }),
    );
    const stylesheets = new Map<string, StylesheetImport>();
    used.forEach((one, index) => {
      const { id } = one;
      const css = generated[index];
      if (css !== undefined) stylesheets.set(id, { id, generated: true, empty: css === "" });
      else if (!one.isStylesheet || isPartOfComponent(one)) return;
      else if (one.hasNames && isRead(one, serialized, generated))
        stylesheets.set(id, { id, generated: false, empty: false, isRead: true });
      // What only a component of some barrel reads from a CSS module is that component's to bring.
      else if (!stylesheets.has(id) && !(one.hasNames && CSS_MODULE.test(one.file)))
        stylesheets.set(id, { id, generated: false, empty: false });
    });
    return { ...serialized, stylesheets: [...stylesheets.values()] };
  }

  emitted({ run, cut }: ModuleNode): Stylesheet | undefined {
    const known = run && this.#stylesheets.get(run);
    // The styles of a component may have moved without running again.
    return known?.map && cut && this.#cuts.get(known) !== cut ? undefined : known;
  }

  stylesheet(node: ModuleNode): Stylesheet {
    const run = node.run!;
    let stylesheet = this.emitted(node);
    if (stylesheet) return stylesheet;
    const { styles } = run;
    const options = { positions: styles.stacks !== undefined };
    // Not a copy: emitting reads getters, and one may add a block of keyframes.
    const { css, positions, parts } = this.#emit(node, styles.blocks, options);
    const { classNames, scopedNames, owners, spareNames } = styles;
    stylesheet = {
      css,
      map: positions && cssMap(positions, this.#sites(run)),
      classNames,
      scopedNames,
      owners,
      spareNames,
      parts,
    };
    this.#stylesheets.set(run, stylesheet);
    if (positions) this.#cuts.set(stylesheet, node.cut);
    if (!styles.stacks) styles.blocks = [];
    return stylesheet;
  }

  calls(node: ModuleNode): Call[] {
    this.stylesheet(node);
    const { blocks, stacks } = node.run!.styles;
    if (!stacks) throw new Error("`explain` needs a compiler with the `sourcemap` option.");
    const sites = this.#sites(node.run!);
    const calls = new Map<string, number[]>();
    sites.forEach((site, index) => {
      const key = JSON.stringify(site?.position);
      calls.set(key, [...(calls.get(key) ?? []), index]);
    });
    return [...calls.values()].map((indexes) => {
      const own = indexes.map((index) => blocks[index]!);
      return { position: sites[indexes[0]!]?.position, blocks: own, css: this.#emit(node, own).css };
    });
  }

  #emit(
    node: ModuleNode,
    blocks: Call["blocks"],
    options?: { positions: boolean },
  ): ReturnType<typeof emitCss> {
    const { runner, placeholders } = this.#parts;
    return this.#asModule(node, () => {
      const emitted = emitCss(blocks, runner.collector.classes, options);
      const warn = (message: string): void => warnOnce(node, message);
      const css = withAssetUrls(emitted.css, node.file, placeholders, this.#options, warn);
      return css === emitted.css ? emitted : { ...emitted, css, parts: undefined };
    });
  }

  #hasStyles({ isStyleFile, run }: ModuleNode): boolean {
    return isStyleFile || run!.styles.blocks.length > 0 || this.#stylesheets.has(run!);
  }

  /** Getters in styles and exports are the module's own code, and may call `css()`. */
  #asModule<T>(node: ModuleNode, task: () => T): T {
    const run = node.run!;
    try {
      return this.#parts.runner.within(run, task);
    } catch (error) {
      // The emitter's own stack says nothing about the call that made the block.
      if (error instanceof Error && "block" in error)
        error.stack = run.styles.stacks?.[error.block as number] ?? "";
      throw Failure.from(error, node);
    }
  }

  /** For each block, the innermost call in a style file. */
  #sites({ styles }: Run): (Site | undefined)[] {
    const { syntax, nodes } = this.#parts.surroundings;
    const locator = new Locator(syntax);
    return styles.stacks!.map((stack) => {
      const frame = framesOf(stack, nodes).find(({ node }) => node.isStyleFile);
      return frame && locator.frame(frame);
    });
  }

  #warnOfPath(node: ModuleNode, text: string): void {
    const root = this.#root;
    const isPath = text.startsWith(root) && root.length > 1 && existsSync(text);
    if (!isPath && !text.includes(this.#rootUrl)) return;
    warnOnce(
      node,
      `An export holds a path of this machine, which means nothing in a browser: ${text}\nFor the URL of a file, import that file.`,
    );
  }
}

function warnOnce(node: ModuleNode, message: string): void {
  const { warnings } = node.run!;
  if (!warnings.some((other) => other.message === message))
    warnings.push(Failure.at(node, undefined, message));
}

/** Whether a style file has imported names from a stylesheet, or one of its values has got into the output. */
function isRead(
  stylesheet: ModuleNode,
  { imports, body }: Serialized,
  css: readonly (string | undefined)[],
): boolean {
  const { source } = stylesheet.run!;
  // A plugin has made a script of it, whose values cannot be listed.
  if (source.kind !== "values") return true;
  if (source.refusal) return false;
  if ([...stylesheet.importers].some(({ isStyleFile }) => isStyleFile)) return true;
  if (source.isDeferred) return imports.some(({ file }) => file === stylesheet.file);
  const values = [source.namespace, source.required].flatMap((owner) =>
    Object.values(Object(owner) as object),
  );
  return values.some(
    (value) => typeof value === "string" && [body, ...css].some((text) => text?.includes(value)),
  );
}

/**
 * Such as `Card.svelte?type=style&lang.css`. Its plugin has that CSS only once the app has loaded the component,
 * which then brings it.
 */
function isPartOfComponent({ file, importers }: ModuleNode): boolean {
  return [...importers].some((importer) => importer.file === file);
}
