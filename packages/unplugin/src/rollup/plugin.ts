import { isAbsolute, posix, resolve } from "node:path";
import { checkOptions } from "@menthol/compiler/internal";
import type { NormalizedOutputOptions, Plugin } from "rolldown";
import { INLINE_SPECIFIER, STYLE_MODULE } from "../core/ids.ts";
import type { MentholOptions as CommonOptions } from "../core/options.ts";
import { renameStyleChunks } from "./file-names.ts";
import type { StyleModules } from "./modules.ts";
import type { StyleOutput } from "./output.ts";

/**
 * The options of `menthol()` for Rollup and Rolldown.
 *
 * @example
 * menthol({ cssFile: "library.css" });
 */
export interface MentholOptions extends CommonOptions {
  /**
   * The one file, in the output folder, that gets all CSS. With `false` each style module has a file, which
   * the scripts import. By default `false` with `preserveModules`, else `"styles.css"`.
   */
  readonly cssFile?: string | false;
  /** The package's folder. Class names hash each file's path from it. By default the bundler's own. */
  readonly root?: string;
}

/** `./card.css` and `./card.css.js` may stand for `card.css.ts`. */
const STYLE_SPECIFIER = /\.css(?:\.[cm]?js)?$/;
const EXTERNAL_SPECIFIER = /^\0menthol-external:/;

export function createPlugin(options: MentholOptions): Plugin {
  checkOptions(options, ["cssFile", "root"]);
  checkCssFile(options.cssFile);
  let define: Record<string, string> = {};
  let vite: { root: string; mode: string } | undefined;
  let modules: StyleModules;
  let entries: string[];
  let outputFor: (settings: NormalizedOutputOptions) => StyleOutput;

  const plugin: Plugin = {
    name: "menthol",
    options(input) {
      define = input.transform?.define ?? {};
    },
    async buildStart({ cwd, input }) {
      const [{ StyleModules }, { StyleOutput }] = await Promise.all([
        import("./modules.ts"),
        import("./output.ts"),
      ]);
      const root = resolve(options.root ?? vite?.root ?? cwd ?? ".");
      const isProduction = (vite?.mode ?? process.env.NODE_ENV) === "production";
      const identifiers = options.identifiers ?? (isProduction ? "short" : "debug");
      modules = new StyleModules(this, { root, identifiers, define });
      entries = Object.values(input).map((entry) => resolve(cwd ?? ".", entry));
      const outputs = new WeakMap<object, StyleOutput>();
      outputFor = (settings) => {
        if (!outputs.has(settings))
          outputs.set(settings, new StyleOutput(modules, settings, options.cssFile));
        return outputs.get(settings)!;
      };
    },
    resolveId: {
      order: "pre",
      filter: { id: [STYLE_SPECIFIER, INLINE_SPECIFIER, EXTERNAL_SPECIFIER] },
      handler(specifier, importer) {
        if (EXTERNAL_SPECIFIER.test(specifier))
          return { id: specifier.replace(EXTERNAL_SPECIFIER, ""), external: true };
        const isOurs = STYLE_SPECIFIER.test(specifier) || INLINE_SPECIFIER.test(specifier);
        return isOurs && importer ? modules.resolve(this, specifier, importer) : null;
      },
    },
    load: {
      order: "pre",
      filter: { id: STYLE_MODULE },
      // Rollup has obeyed filters only since 4.38.
      handler(id) {
        return STYLE_MODULE.test(id) && isAbsolute(id) ? modules.load(this, id) : null;
      },
    },
    outputOptions: renameStyleChunks,
    renderChunk: {
      order: "pre",
      handler(code, chunk, settings, { chunks }) {
        const rendered = outputFor(settings).render(code, chunk, chunks);
        return rendered === code ? null : { code: rendered, map: null };
      },
    },
    generateBundle: {
      order: "pre",
      handler(settings, bundle) {
        return outputFor(settings).emit(this, bundle, entries);
      },
    },
  };
  // For Vite's library mode. The Vite plugin keeps the dev server, and leaves the build when it sees `api`.
  const forVite = {
    apply: "build",
    api: { writesCss: true },
    configResolved: (config: typeof vite) => void (vite = config),
  };
  return Object.assign(plugin, forVite);
}

function checkCssFile(cssFile: unknown): void {
  if (cssFile === undefined || cssFile === false) return;
  const isInside =
    typeof cssFile === "string" && !isAbsolute(cssFile) && !posix.normalize(cssFile).startsWith("../");
  if (!isInside || !cssFile.endsWith(".css")) {
    throw new TypeError(
      `\`cssFile\` is ${JSON.stringify(cssFile)}.\nUse a path inside the output folder, such as "styles.css", or false.`,
    );
  }
}
