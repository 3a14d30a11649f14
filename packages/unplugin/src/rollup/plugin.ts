import { isAbsolute, posix, resolve } from "node:path";
import { checkOptions, COMPONENT_FILTER, STYLE_ID, styleRequest, tooOld } from "@menthol/compiler/build";
import type { InputOptions, NormalizedOutputOptions, Plugin } from "rolldown";
import type { Plugin as RollupPlugin } from "rollup";
import { mayHaveStyles } from "../may-have-styles.ts";
import type { MentholOptions as CommonOptions } from "../options.ts";
import { printWarning } from "../print-warning.ts";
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

/** `./card.css` and `./card.css.js` may stand for `card.css.ts`, and no bundler finds a file with our queries. */
const STYLE_SPECIFIER = /\.css(?:\.[cm]?js|(?:\.[cm]?[jt]sx?)?\?(?:inline|url))?$/;
const EXTERNAL_SPECIFIER = /^\0menthol-external:/;

/** What a build in Vite's library mode takes from Vite. */
interface ViteSettings {
  readonly root: string;
  readonly mode: string;
  readonly env: Record<string, unknown>;
}

/** Hooks cannot tell which build they are called for. So each build gets a plugin of its own, in this one's place. */
export function createPlugin(options: MentholOptions): Plugin {
  checkOptions(options, ["cssFile", "root"]);
  checkCssFile(options.cssFile);
  // The Vite plugin keeps the dev server, and leaves the build when it sees this.
  const api = { writesCss: true };
  const plugin: Plugin = {
    name: "menthol",
    api,
    options: {
      order: "post",
      async handler(input) {
        const complaint = !this.meta.rolldownVersion && tooOld("Rollup", this.meta.rollupVersion, "4.0");
        if (complaint) printWarning({ message: complaint });
        const vite = (this as { environment?: { config: ViteSettings } }).environment?.config;
        const forThisBuild = pluginForBuild(options, input, vite);
        const plugins = (await flatten(input.plugins)).map((other) =>
          other.api === api ? forThisBuild : other,
        );
        return { ...input, plugins };
      },
    },
  };
  return Object.assign(plugin, { apply: "build" });
}

async function flatten(option: unknown): Promise<Plugin[]> {
  const plugin: unknown = await option;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(flatten))).flat();
  return plugin ? [plugin as Plugin] : [];
}

function pluginForBuild(
  options: MentholOptions,
  given: InputOptions,
  vite: ViteSettings | undefined,
): Plugin & Pick<RollupPlugin, "shouldTransformCachedModule"> {
  let isMinified = false;
  let modules: StyleModules;
  let entries: string[];
  let outputFor: (settings: NormalizedOutputOptions) => StyleOutput;

  return {
    name: "menthol",
    async buildStart(input) {
      const [{ StyleModules }, { StyleOutput }, { constantsOf }] = await Promise.all([
        import("./modules.ts"),
        import("./output.ts"),
        import("./constants.ts"),
      ]);
      const cwd = input.cwd ?? process.cwd();
      const isProduction = (vite?.mode ?? process.env.NODE_ENV) === "production";
      const { external } = input as { external?: unknown };
      const plugins = await flatten(given.plugins);
      modules = new StyleModules(
        this,
        { plugins, external, moduleTypes: given.moduleTypes ?? {}, cwd },
        {
          root: resolve(options.root ?? vite?.root ?? cwd),
          identifiers: options.identifiers ?? (isProduction ? "short" : "debug"),
          strict: options.strict,
          ...("rolldownVersion" in this.meta
            ? constantsOf(given, input.platform, isMinified)
            : { nodeInterop: "none" }),
          ...(vite && { env: { ...vite.env, SSR: false } }),
        },
      );
      entries = Object.values(input.input).map((entry) => resolve(cwd, entry));
      const outputs = new WeakMap<object, StyleOutput>();
      outputFor = (settings) => {
        if (!outputs.has(settings))
          outputs.set(settings, new StyleOutput(modules, settings, options.cssFile));
        return outputs.get(settings)!;
      };
    },
    resolveId: {
      order: "pre",
      filter: { id: [STYLE_SPECIFIER, EXTERNAL_SPECIFIER] },
      handler(specifier, importer) {
        if (EXTERNAL_SPECIFIER.test(specifier))
          return { id: specifier.replace(EXTERNAL_SPECIFIER, ""), external: true };
        return STYLE_SPECIFIER.test(specifier) && importer
          ? modules.resolve(this, specifier, importer)
          : null;
      },
    },
    load: {
      order: "pre",
      filter: { id: STYLE_ID },
      // Rollup has obeyed filters only since 4.38.
      handler(id) {
        const request = isAbsolute(id) && styleRequest(id);
        return request ? modules.load(this, id, request) : null;
      },
    },
    transform: {
      order: "pre",
      filter: COMPONENT_FILTER,
      handler(code, id) {
        return mayHaveStyles(id, code) ? modules.transform(this, id, code) : null;
      },
    },
    // Rollup's cache has a component's script, but not its CSS.
    shouldTransformCachedModule: ({ meta }) => (meta.menthol ? true : null),
    outputOptions(output) {
      // Rolldown calls this before it builds.
      isMinified = output.minify === true;
      return renameStyleChunks(output);
    },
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
