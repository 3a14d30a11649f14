import { emitCss } from "../emit/index.ts";
import { Failure } from "../errors/failure.ts";
import { Locator, type Site } from "../errors/locate.ts";
import type { Surroundings } from "../errors/report.ts";
import { framesOf } from "../errors/stack.ts";
import { labelOf } from "../files/paths.ts";
import type { ModuleGraph, ModuleNode } from "../load/graph.ts";
import type { Call, CompiledModule, Stylesheet, StylesheetImport } from "../results.ts";
import type { Collector } from "../run/collector.ts";
import type { Run } from "../run/run.ts";
import { withAssetUrls } from "./assets.ts";
import { cssMap } from "./css-map.ts";
import { type Import, serialize } from "./serialize.ts";

/** Turns modules that have run into CSS and JavaScript. */
export class ModuleOutput {
  readonly #graph: ModuleGraph;
  readonly #collector: Collector;
  readonly #surroundings: Surroundings;
  readonly #stylesheets = new WeakMap<Run, Stylesheet>();

  constructor(graph: ModuleGraph, collector: Collector, surroundings: Surroundings) {
    this.#graph = graph;
    this.#collector = collector;
    this.#surroundings = surroundings;
  }

  async module(node: ModuleNode): Promise<CompiledModule> {
    const stylesheets = this.#stylesheetsUnder(node, new Set(), []);
    const { namespace, commonJs } = node.run!;
    // For CommonJS, `default` is the whole of `module.exports` unless the module says otherwise.
    const exports =
      commonJs && namespace.default === commonJs.exports ? { ...namespace.default! } : namespace;
    const label = labelOf(node.file, this.#surroundings.root);
    const { imports, code, buildTimeExports } = this.#asModule(node, () =>
      serialize(exports, node.file, label),
    );
    let statements = "";
    for (const one of imports) {
      statements += `import { ${one.name} as ${one.as} } from ${JSON.stringify(await this.#specifier(one, node))};\n`;
    }
    return { code: `${statements}${code}\n`, stylesheets, buildTimeExports };
  }

  stylesheet(node: ModuleNode): Stylesheet {
    const run = node.run!;
    let stylesheet = this.#stylesheets.get(run);
    if (stylesheet) return stylesheet;
    const { styles } = run;
    const options = { positions: styles.stacks !== undefined };
    // Not a copy: emitting reads getters, and one may add a block of keyframes.
    const emitted = this.#asModule(node, () => emitCss(styles.blocks, this.#collector.classes, options));
    const map = emitted.positions && cssMap(emitted.positions, this.#sites(run));
    const { classNames, scopedNames } = styles;
    stylesheet = { css: withAssetUrls(emitted.css, node.file), map, classNames, scopedNames };
    this.#stylesheets.set(run, stylesheet);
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
      const { css } = this.#asModule(node, () => emitCss(own, this.#collector.classes));
      return { position: sites[indexes[0]!]?.position, blocks: own, css: withAssetUrls(css, node.file) };
    });
  }

  /** Getters in styles and exports are the module's own code, and may call `css()`. */
  #asModule<T>(node: ModuleNode, task: () => T): T {
    const { styles } = node.run!;
    this.#collector.current = styles;
    try {
      return task();
    } catch (error) {
      // The emitter's own stack says nothing about the call that made the block.
      if (error instanceof Error && "block" in error)
        error.stack = styles.stacks?.[error.block as number] ?? "";
      throw new Failure(error, node);
    } finally {
      this.#collector.current = undefined;
    }
  }

  /** For each block, the innermost call in a style file. */
  #sites({ styles }: Run): (Site | undefined)[] {
    const locator = new Locator(this.#surroundings.syntax);
    return styles.stacks!.map((stack) => {
      const frame = framesOf(stack, this.#graph.nodes).find(({ node }) => node.isStyleFile);
      return frame && locator.frame(frame);
    });
  }

  #stylesheetsUnder(node: ModuleNode, seen: Set<ModuleNode>, list: StylesheetImport[]): StylesheetImport[] {
    if (seen.has(node) || node.isLibrary) return list;
    seen.add(node);
    const run = node.run!;
    for (const other of run.dependencies.values()) this.#stylesheetsUnder(other, seen, list);
    for (const other of run.lateDependencies.keys()) this.#stylesheetsUnder(other, seen, list);
    if (run.source.kind === "stylesheet") list.push({ id: node.id, generated: false, empty: false });
    else if (node.isStyleFile || run.styles.blocks.length > 0 || this.#stylesheets.has(run)) {
      list.push({ id: node.id, generated: true, empty: this.stylesheet(node).css === "" });
    }
    return list;
  }

  /** A runtime function's package may be installed only for the library that named it. */
  async #specifier({ specifier, isAsset }: Import, node: ModuleNode): Promise<string> {
    if (isAsset || (await this.#graph.resolveByHost(specifier, node))) return specifier;
    const nodes = new Set([node]);
    for (const other of nodes) {
      const mentions = other.loaded && "code" in other.loaded && other.loaded.code.includes(specifier);
      const id = mentions && (await this.#graph.resolveByHost(specifier, other));
      if (id) return id;
      for (const next of other.imported.keys()) nodes.add(next);
    }
    return specifier;
  }
}
