import { createHash } from "node:crypto";
import { basename, dirname, isAbsolute } from "node:path";
import { CompileError, type Finding, STYLE_FILE } from "@menthol/compiler";
import {
  checkOptions,
  FAILED_MODULE,
  importedId,
  isWhole,
  labelOf,
  moduleCode,
  type Outcome,
  ownerOf,
  type StyleRequest,
  styleRequest,
  STYLESHEET_ID,
  tooOld,
  wholeStylesheetId,
} from "@menthol/compiler/build";
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { cacheFile } from "./cache-file.ts";
import type { BundlerBuild } from "./core.ts";
import { scriptLoader, USERS_SCRIPT, withMap } from "./esbuild/components.ts";
import { mapAnnotation } from "./esbuild/map-annotation.ts";
import type { OtherLoaders } from "./esbuild/other-loaders.ts";
import { textIfMayHaveStyles } from "./may-have-styles.ts";
import type { MentholOptions } from "./options.ts";
import { printWarning } from "./print-warning.ts";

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

const NO_BUNDLE = "Without `bundle`, esbuild writes no CSS.\nSet `bundle: true`, or use `menthol build`.";

function setUp(esbuild: PluginBuild, options: MentholOptions): void {
  const settings = esbuild.initialOptions;
  const { absWorkingDir: root = process.cwd() } = settings;
  let loaders: OtherLoaders | undefined;
  let build: BundlerBuild;
  /** esbuild tries to read each file that it is told to watch, also when it is not watching, and as often as it is told. */
  const watched = new Set<string>();

  esbuild.onStart(async () => {
    const [{ BundlerBuild }, { constantsOf, EsbuildHost }, { OtherLoaders }] = await Promise.all([
      import("./core.ts"),
      import("./esbuild/host.ts"),
      import("./esbuild/other-loaders.ts"),
    ]);
    loaders ??= new OtherLoaders(esbuild);
    loaders.restart();
    watched.clear();
    build = new BundlerBuild({
      root,
      host: new EsbuildHost(esbuild, loaders),
      identifiers: options.identifiers ?? (settings.minify ? "short" : "debug"),
      strict: options.strict,
      sourcemap: Boolean(settings.sourcemap),
      ...constantsOf(settings),
      // esbuild shows a plugin's warnings only when the build is over.
      onWaiting: printWarning,
    });
    const text = tooOld("esbuild", esbuild.esbuild?.version, "0.21.5");
    return text === undefined ? undefined : { warnings: [{ text }] };
  });
  try {
    esbuild.onDispose(() => loaders?.dispose());
  } catch (error) {
    // An older Bun has only stubs for this and for `resolve`.
    throw new Error(tooOld("Bun", process.versions.bun, "1.5") ?? String(error), { cause: error });
  }

  async function load(request: StyleRequest): Promise<OnLoadResult> {
    const outcome = await build.load(request, {
      module(compiled, stylesheets) {
        if (!settings.bundle && stylesheets.length > 0) throw new Error(NO_BUNDLE);
        return moduleCode(compiled, stylesheets.map(importedId));
      },
    });
    const report = reportOf(outcome, root, watched);
    const contents = outcome.isRepeat ? FAILED_MODULE : outcome.result;
    return contents === undefined
      ? report
      : { ...report, contents, loader: request.form === "url" ? "file" : "js" };
  }

  esbuild.onLoad({ filter: STYLE_FILE, namespace: "file" }, ({ path, suffix = "" }) => {
    const request = styleRequest(path + suffix);
    return request && load(request);
  });

  async function loadComponent(args: OnLoadArgs, text: string): Promise<OnLoadResult | undefined> {
    const { path, suffix = "" } = args;
    // esbuild takes one plugin's answer alone, so ours is made from what a later one would give.
    const theirs = await loaders!.load({ ...args, suffix }, false).catch(() => null);
    const loader = scriptLoader(args, theirs ?? undefined, settings);
    // That plugin says what is wrong in its own turn.
    if (theirs === null || !loader) return undefined;
    const code = theirs ? Buffer.from(theirs.contents!).toString() : text;
    const outcome = await build.rewrite(path + suffix, code, (compiled, stylesheets) =>
      moduleCode(compiled, stylesheets.map(importedId)),
    );
    const report = reportOf(outcome, root, watched);
    if (!outcome.result) return report;
    if (!settings.bundle)
      return {
        ...report,
        warnings: [{ text: `The styles of ${labelOf(path, root)} stay in it. ${NO_BUNDLE}` }],
      };
    return {
      ...theirs,
      watchFiles: [...report.watchFiles, ...(theirs?.watchFiles ?? [])],
      warnings: [...report.warnings, ...(theirs?.warnings ?? [])],
      // No line moves, so the other plugin's map still serves.
      contents:
        settings.sourcemap && code === text ? await withMap(outcome.result, path) : outcome.result.code,
      loader,
    };
  }

  esbuild.onLoad({ filter: USERS_SCRIPT, namespace: "file" }, (args) => {
    const text = textIfMayHaveStyles(args.path + (args.suffix ?? ""));
    return text === undefined ? undefined : loadComponent(args, text);
  });

  // The `file` loader names its output after the path, which has to end in `.css` for that.
  esbuild.onResolve(
    { filter: /\.css(?:\.[cm]?[jt]sx?)?\?url$/ },
    async ({ path, importer, resolveDir, kind }) => {
      const found = await esbuild.resolve(path.slice(0, -"?url".length), { importer, resolveDir, kind });
      return STYLE_FILE.test(found.path) && !found.external
        ? { path: wholeStylesheetId(found.path) }
        : undefined;
    },
  );

  esbuild.onResolve({ filter: STYLESHEET_ID }, async ({ path }) => {
    if (!isAbsolute(path)) return undefined;
    if (isWhole(path) || !(await loaders!.isAheadFor(path))) return { path };
    // Such a plugin, as tsup's for PostCSS, reads the disk.
    const { movedCss } = await import("./moved-css.ts");
    const css = await cssOf(ownerOf(path));
    const hash = createHash("sha256")
      .update(path + css)
      .digest("hex")
      .slice(0, 12);
    const name = `${hash}/${basename(ownerOf(path))}.css`;
    return { path: cacheFile(root, name, (file) => movedCss(css, path, file)) };
  });

  async function cssOf(owner: string): Promise<string> {
    const { css, map } = await build.compiler.stylesheet(owner);
    return map ? `${css}\n/*${mapAnnotation(map)} */` : css;
  }

  esbuild.onLoad({ filter: STYLESHEET_ID, namespace: "file" }, async ({ path }): Promise<OnLoadResult> => {
    const owner = ownerOf(path);
    if (isWhole(path)) return load({ file: owner, form: "url" });
    return { contents: await cssOf(owner), loader: "css", resolveDir: dirname(owner) };
  });
}

/** Lists the inputs that are not among `watched` yet, and adds them. */
function reportOf(
  { error, isRepeat, warnings, inputs }: Outcome<unknown>,
  root: string,
  watched: Set<string>,
): { watchFiles: string[]; warnings: PartialMessage[]; errors?: PartialMessage[] } {
  const { files, missing } = inputs();
  return {
    watchFiles: [...files, ...missing].filter((file) => !watched.has(file) && watched.add(file)),
    warnings: warnings.map((warning) => toMessage(warning, root)),
    ...(error &&
      !isRepeat && {
        errors: [error instanceof CompileError ? toMessage(error, root) : { text: error.message }],
      }),
  };
}

/** esbuild draws the frame itself, from the line's text and a column in bytes. */
function toMessage({ position, description, lineText }: Finding, root: string): PartialMessage {
  const { file, line, column } = position;
  const location = {
    file: labelOf(file, root),
    line,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    lineText,
  };
  return { text: description, location };
}
