import { queryOf, STYLESHEET_ID } from "@menthol/compiler/build";
import type { Environment, Plugin, Rolldown } from "vite";
import * as vite from "vite";
import { generatedStylesheet } from "../generated-stylesheets.ts";
import { type Collect, findCssPlugin, wrapHook } from "../vite-css.ts";
import type { AtomPlan } from "./atoms.ts";
import type { Chunk } from "./chunks.ts";
import type { Piece, Plan } from "./plan.ts";
import { type CssPlugin, renderAtoms, renderPieces } from "./render.ts";

type Context = Rolldown.PluginContext;
type Meta = { chunks: Record<string, Chunk> };
type Render = (
  this: Context,
  code: string,
  chunk: Chunk,
  options: { format: string },
  meta?: Meta,
) => unknown;

/** One output of a build. */
interface Rendering {
  planning?: Promise<Plan>;
  plan?: Plan;
  sharing?: Promise<void>;
  /** The file of the atoms that several chunks share. */
  atoms?: NonNullable<AtomPlan["shared"]> & { readonly fileNames: ReadonlySet<string> };
  /** What Vite has made of each piece: no file, if nothing was left of it. */
  readonly fileNames: Map<Piece, readonly string[]>;
}

const NOT_LINKED = [
  "inline",
  "inline-css",
  "transform-only",
  "raw",
  "url",
  "worker",
  "sharedworker",
  "commonjs-proxy",
];

/** Whether a module is CSS that goes into its chunk's file. Vite 6 shows its CSS plugin every module. */
function isLinked(id: string): boolean {
  return vite.isCSSRequest(id) && !(id.includes("?") && NOT_LINKED.some((key) => queryOf(id).has(key)));
}

/** The name of every atom has this mark. */
function mayHaveAtoms(css: string): boolean {
  return css.includes("_-");
}

/**
 * Keeps the cascade of a split build. Vite links the CSS of a chunk without scripts after that of its importer, and
 * knows nothing of one sheet having to follow another. The chunks stay as they are: Vite's own CSS plugin is told
 * what files to make of each, and the lists from which pages, lazy imports and manifests take their links are sorted.
 */
export function orderPlugin(): Plugin {
  const collected = new WeakMap<Environment, Map<string, string>>();
  const renderings = new WeakMap<Environment, Rendering>();

  async function plan(context: Context, chunks: Meta["chunks"]): Promise<Plan> {
    const css = collected.get(context.environment);
    if (!css || Object.keys(chunks).length < 2) return new Map();
    const files = new Map<Chunk, string[]>();
    for (const chunk of Object.values(chunks)) {
      const sheets = chunk.moduleIds.filter((id) => css.has(id));
      if (sheets.length > 0) files.set(chunk, sheets);
    }
    if (files.size < 2 || ![...files.values()].flat().some((id) => STYLESHEET_ID.test(id))) return new Map();
    const { planOrder } = await import("./plan.ts");
    return planOrder(context, chunks, files, css);
  }

  /** Hands Vite the CSS modules again, with each atom in one of them or in a file for those that chunks share. */
  async function shareAtoms(
    context: Context,
    rendering: Rendering,
    chunk: Chunk,
    chunks: Meta["chunks"],
    cssPlugin: CssPlugin,
  ): Promise<void> {
    const css = collected.get(context.environment);
    if (!css || ![...css.values()].some(mayHaveAtoms)) return;
    const { planAtoms } = await import("./atoms.ts");
    const { cssCodeSplit, chunkImportMap, lib } = context.environment.config.build;
    // A library's users link its files by hand.
    const splitting = !cssCodeSplit ? "none" : lib || chunkImportMap ? "fixed" : "free";
    const { sheets, shared } = planAtoms(chunks, rendering.plan!, css, splitting, (id) =>
      generatedStylesheet(context.environment, id),
    );
    await Promise.all([...sheets].map(([id, text]) => cssPlugin.collect(text, id)));
    if (shared) rendering.atoms = { ...shared, fileNames: await renderAtoms(shared.css, chunk, cssPlugin) };
  }

  return {
    name: "menthol:order",
    apply: "build",
    configResolved(config) {
      const plugin = findCssPlugin(config);
      if (!plugin) return;
      const collect: Collect = wrapHook<Collect>(plugin, "transform", function (css, id, ...rest) {
        if (isLinked(id)) collected.get(this.environment)?.set(id, css);
        return collect.call(this, css, id, ...rest);
      });
      const render: Render = wrapHook<Render>(
        plugin,
        "renderChunk",
        async function (code, chunk, options, meta) {
          const rendering = renderings.get(this.environment);
          // In other formats, each script adds its own CSS to the page.
          const hasFiles = ["es", "cjs"].includes(options.format) && !chunk.fileName.includes("-legacy");
          const cssPlugin: CssPlugin = {
            collect: (css, id) => collect.call(this, css, id),
            render: (text, standIn) => render.call(this, text, standIn, options, meta),
          };
          if (rendering && meta && hasFiles) {
            rendering.plan = await (rendering.planning ??= plan(this, meta.chunks));
            await (rendering.sharing ??= shareAtoms(this, rendering, chunk, meta.chunks, cssPlugin));
          } else if (rendering) {
            // An earlier output may have moved atoms.
            const css = collected.get(this.environment);
            const sheets = chunk.moduleIds.filter((id) => mayHaveAtoms(css?.get(id) ?? ""));
            await Promise.all(sheets.map((id) => cssPlugin.collect(css!.get(id)!, id)));
          }
          const planned = hasFiles ? rendering?.plan?.get(chunk.fileName) : undefined;
          if (!planned) return render.call(this, code, chunk, options, meta);
          return renderPieces(chunk, code, planned, rendering!.fileNames, cssPlugin);
        },
      );
    },
    buildStart() {
      // A watcher does not transform again what has not changed.
      if (!collected.has(this.environment)) collected.set(this.environment, new Map());
    },
    renderStart() {
      renderings.set(this.environment, { fileNames: new Map() });
    },
    augmentChunkHash(chunk) {
      const { plan, atoms } = renderings.get(this.environment) ?? {};
      // With an import map, a script's hash does not follow those of the chunks whose links it lists.
      const names = this.environment.config.build.chunkImportMap
        ? [...(plan?.keys() ?? [])]
        : [chunk.fileName];
      const signatures = names.flatMap((name) => plan?.get(name)?.signature ?? []);
      if (atoms?.users.has(chunk.fileName)) signatures.push(...atoms.fileNames);
      return signatures.join("\n") || undefined;
    },
    generateBundle: {
      order: "pre",
      handler(_, bundle) {
        const { plan, fileNames, atoms } = renderings.get(this.environment) ?? {};
        for (const chunk of atoms ? Object.values(bundle) : []) {
          if (chunk.type !== "chunk" || !atoms!.users.has(chunk.preliminaryFileName)) continue;
          for (const name of atoms!.fileNames) chunk.viteMetadata!.importedCss.add(name);
        }
        if (!plan?.size || !fileNames) return;
        const namesOf = (pieces: readonly Piece[]): string[] =>
          pieces.flatMap((one) => fileNames.get(one) ?? []);
        for (const chunk of Object.values(bundle)) {
          const planned = chunk.type === "chunk" ? plan.get(chunk.preliminaryFileName) : undefined;
          if (!planned?.links) continue;
          const { importedCss } = chunk.viteMetadata!;
          for (const name of namesOf(planned.pieces)) importedCss.delete(name);
          const ofOtherPlugins = [...importedCss];
          importedCss.clear();
          for (const name of [...namesOf(planned.links), ...ofOtherPlugins]) importedCss.add(name);
        }
      },
    },
  };
}
