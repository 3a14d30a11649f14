import { dirname, isAbsolute } from "node:path";
import { CompileError, STYLE_FILE } from "@menthol/compiler";
import {
  checkOptions,
  importedId,
  importStatements,
  labelOf,
  ownerOf,
  STYLESHEET_ID,
} from "@menthol/compiler/internal";
import type { OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import type { Build } from "./core/build.ts";
import { INLINE } from "./core/ids.ts";
import type { MentholOptions } from "./core/options.ts";

export type { MentholOptions };

/**
 * Compiles `.css.ts` files to static CSS, which esbuild bundles like any other.
 *
 * @example
 * await build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", plugins: [menthol()] });
 */
export function menthol(options: MentholOptions = {}): Plugin {
  checkOptions(options);
  return { name: "menthol", setup: (esbuild) => setUp(esbuild, options) };
}

function setUp(esbuild: PluginBuild, options: MentholOptions): void {
  const {
    absWorkingDir: root = process.cwd(),
    bundle,
    define = {},
    minify,
    sourcemap,
  } = esbuild.initialOptions;
  let build: Build;

  const resolve = async (specifier: string, importer: string): Promise<string | undefined> => {
    const from = { importer, resolveDir: dirname(importer), kind: "import-statement" } as const;
    const { path, suffix, external, namespace } = await esbuild.resolve(specifier, from);
    return !external && namespace === "file" && isAbsolute(path) ? path + suffix : undefined;
  };

  esbuild.onStart(async () => {
    const { Build } = await import("./core/build.ts");
    const identifiers = options.identifiers ?? (minify ? "short" : "debug");
    build = new Build({ root, identifiers, define, sourcemap: Boolean(sourcemap), resolve });
  });

  esbuild.onLoad({ filter: STYLE_FILE, namespace: "file" }, async ({ path, suffix }) => {
    if (suffix !== "" && suffix !== INLINE) return undefined;
    const { code, error, watchFiles, missingFiles } = await build.module(path + suffix, (compiled) => {
      if (!bundle && compiled.stylesheets.length > 0) {
        throw new Error(
          "Without `bundle`, esbuild writes no CSS.\nSet `bundle: true`, or use `menthol build`.",
        );
      }
      return importStatements(compiled.stylesheets.map(importedId)) + compiled.code;
    });
    const watched = { watchFiles: [...watchFiles, ...missingFiles] };
    if (error) return { ...watched, errors: [toMessage(error, root)] };
    return code === undefined ? watched : { ...watched, contents: code, loader: "js" };
  });

  esbuild.onResolve({ filter: STYLESHEET_ID }, ({ path }) => (isAbsolute(path) ? { path } : undefined));

  esbuild.onLoad({ filter: STYLESHEET_ID, namespace: "file" }, async ({ path }): Promise<OnLoadResult> => {
    const owner = ownerOf(path);
    const { css, map } = await build.compiler.stylesheet(owner);
    const encoded = map && Buffer.from(JSON.stringify(map)).toString("base64");
    const comment = encoded ? `\n/*# sourceMappingURL=data:application/json;base64,${encoded} */` : "";
    return { contents: css + comment, loader: "css", resolveDir: dirname(owner) };
  });
}

/** esbuild draws the frame itself, from the line's text and a column in bytes. */
function toMessage(error: Error, root: string): PartialMessage {
  if (!(error instanceof CompileError)) return { text: error.message };
  const { file, line, column } = error.position;
  const lineText = /^> +\d+ \| ?(.*)/m.exec(error.frame)?.[1] ?? "";
  return {
    text: error.description,
    location: {
      file: labelOf(file, root),
      line,
      column: Buffer.byteLength(lineText.slice(0, column - 1)),
      lineText,
    },
  };
}
