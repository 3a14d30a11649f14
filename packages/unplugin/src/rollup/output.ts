import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, posix, resolve } from "node:path";
import type { StylesheetImport } from "@menthol/compiler";
import { commonFolder, labelOf, specifierOf, toPosix } from "@menthol/compiler/build";
import { joinCss } from "@menthol/compiler/stylesheets";
import type { NormalizedOutputOptions, OutputBundle, PluginContext, RenderedChunk } from "rolldown";
import { bareImports } from "./bare-imports.ts";
import { nameStylesheets } from "./file-names.ts";
import { withoutMarkers } from "./marker.ts";
import type { StyleModules } from "./modules.ts";
import { executionOrder } from "./order.ts";

type Chunk = Pick<RenderedChunk, "fileName" | "imports" | "moduleIds" | "modules">;

/** The modules of a chunk, after those of all that it imports. A component's rules follow those of its parts. */
function modulesUnder(
  chunk: Chunk | undefined,
  chunks: Record<string, Chunk>,
  seen = new Set<Chunk>(),
): string[] {
  if (!chunk || seen.has(chunk)) return [];
  seen.add(chunk);
  return [...chunk.imports.flatMap((name) => modulesUnder(chunks[name], chunks, seen)), ...chunk.moduleIds];
}

/** Writes the CSS of one output of Rollup or Rolldown, and has the chunks import it. */
export class StyleOutput {
  readonly #modules: StyleModules;
  readonly #settings: NormalizedOutputOptions;
  readonly #cssFile: string | false;
  #names: Map<string, string> | undefined;

  constructor(modules: StyleModules, settings: NormalizedOutputOptions, cssFile: string | false | undefined) {
    const canImport = settings.format === "es" || settings.format === "cjs";
    if (cssFile === false && !canImport) {
      throw new Error(
        `A script in the format "${settings.format}" cannot import CSS.\nGive \`cssFile\` a name.`,
      );
    }
    this.#modules = modules;
    this.#settings = settings;
    this.#cssFile = cssFile ?? (settings.preserveModules && canImport ? false : "styles.css");
  }

  /** Imports go last, after those of the chunks that this one needs. That also keeps source maps true. */
  render(code: string, chunk: Chunk, chunks: Record<string, Chunk>): string {
    const rendered = withoutMarkers(code);
    if (this.#cssFile !== false) return rendered;
    const names = this.#namesFor(Object.values(chunks));
    const importsOf = (moduleIds: readonly string[]): string[] =>
      this.#stylesheetsOf(moduleIds).map(({ id }) => {
        const specifier = this.#modules.externalStylesheet(id) ?? specifierOf(names.get(id)!, chunk.fileName);
        const quoted = JSON.stringify(specifier);
        return this.#settings.format === "es" ? `import ${quoted};` : `require(${quoted});`;
      });
    // Under `"sideEffects": ["*.css"]` a consumer drops `import "./reset.styles.js"`, but not the CSS itself.
    const linked = bareImports(rendered).reduceRight((text, { specifier, start }) => {
      const target = chunks[posix.join(posix.dirname(chunk.fileName), specifier)];
      if (!specifier.startsWith(".") || !target?.moduleIds.every((id) => this.#modules.byId.has(id)))
        return text;
      return text.slice(0, start) + [...importsOf(modulesUnder(target, chunks)), text.slice(start)].join(" ");
    }, rendered);
    const imports = importsOf(chunk.moduleIds);
    return imports.length === 0 ? linked : `${linked.trimEnd()}\n${imports.join("\n")}\n`;
  }

  async emit(context: PluginContext, bundle: OutputBundle, entries: readonly string[]): Promise<void> {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const bundled = new Set(chunks.flatMap(({ moduleIds }) => moduleIds));
    for (const chunk of chunks) this.#warnOfBuildTimeExports(context, chunk);

    if (this.#cssFile === false) {
      const names = this.#namesFor(chunks);
      for (const stylesheet of this.#stylesheetsOf([...bundled])) {
        if (this.#modules.externalStylesheet(stylesheet.id)) continue;
        await this.#emitFile(context, names.get(stylesheet.id)!, [stylesheet]);
      }
      return;
    }
    const facades = chunks.flatMap(({ isEntry, facadeModuleId }) => (isEntry && facadeModuleId) || []);
    const starts = [...entries, ...entries.map(toPosix), ...facades];
    const order = [...executionOrder(context, starts).filter((id) => bundled.has(id)), ...bundled];
    const stylesheets = this.#stylesheetsOf(order);
    if (stylesheets.length === 0) return;
    if (this.#cssFile in bundle)
      throw new Error(`The output has a file "${this.#cssFile}" already.\nGive \`cssFile\` another name.`);
    await this.#emitFile(context, this.#cssFile, stylesheets);
  }

  async #emitFile(context: PluginContext, fileName: string, stylesheets: StylesheetImport[]): Promise<void> {
    const source = await joinCss(stylesheets, {
      ...this.#modules.build.joining(fileName, { files: new Set(), missing: new Set() }),
      urlOf(file, suffix) {
        const asset = { name: basename(file), originalFileName: file, source: readFileSync(file) };
        const emitted = context.getFileName(context.emitFile({ type: "asset", ...asset }));
        return specifierOf(emitted, fileName).replace(/[\s#%?]/g, encodeURIComponent) + suffix;
      },
    });
    context.emitFile({ type: "asset", fileName, source });
  }

  /** Each stylesheet once, where it first comes. */
  #stylesheetsOf(ids: readonly string[]): StylesheetImport[] {
    const all = ids.flatMap((id) => this.#modules.byId.get(id)?.stylesheets ?? []);
    return [...new Map(all.map((stylesheet) => [stylesheet.id, stylesheet])).values()];
  }

  #namesFor(chunks: readonly Chunk[]): Map<string, string> {
    if (this.#names) return this.#names;
    const ids = chunks.flatMap(({ moduleIds }) => moduleIds);
    const { preserveModulesRoot } = this.#settings;
    const { root } = this.#modules;
    const folders = ids.filter((id) => isAbsolute(id)).map(dirname);
    const roots = [
      ...(preserveModulesRoot ? [resolve(root, preserveModulesRoot)] : []),
      folders.length > 0 ? folders.reduce(commonFolder) : root,
      root,
    ];
    return (this.#names = nameStylesheets(this.#stylesheetsOf(ids), roots));
  }

  #warnOfBuildTimeExports(context: PluginContext, { moduleIds, modules }: Chunk): void {
    for (const id of moduleIds) {
      for (const name of this.#modules.byId.get(id)?.buildTimeExports ?? []) {
        if (!modules[id]?.renderedExports.includes(name)) continue;
        context.warn(
          `The output holds \`${name}\` of ${labelOf(id, this.#modules.root)}, which exists only at build time and throws if it is used.\n` +
            "Move it to a module that is not a style file, or use it in style files alone.",
        );
      }
    }
  }
}
