import { existsSync } from "node:fs";
import { runInNewContext } from "node:vm";
import type { Project } from "@menthol/test-kit/project";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import * as rolldown from "rolldown";
import * as rollup from "rollup";
import webpack from "webpack";
import type { MentholOptions } from "../options.ts";
import { menthol as forEsbuild } from "../esbuild.ts";
import { menthol as forRolldown } from "../rolldown.ts";
import { menthol as forRollup } from "../rollup.ts";
import { menthol as forRspack } from "../rspack.ts";
import { menthol as forWebpack } from "../webpack.ts";

export interface Settings extends MentholOptions {
  readonly alias?: Record<string, string>;
  readonly define?: Record<string, string>;
  readonly watch?: boolean;
  /** The bundler's own, ahead of ours. */
  readonly plugins?: never[];
  /** The same after ours, for esbuild, Rollup or Rolldown. */
  readonly later?: never[];
  /** More for webpack's `module.rules`. */
  readonly rules?: webpack.RuleSetRule[];
  /** More options for esbuild, Rollup or Rolldown. */
  readonly config?: object;
}

/** Bundles `src/main.js` to `dist/main.js` and `dist/main.css`, and reports each build's errors. */
type Bundler = (
  project: Project,
  settings: Settings,
  onBuild: (errors: string[]) => void,
) => Promise<() => Promise<unknown>>;

const viaEsbuild: Bundler = async (
  { root },
  { alias = {}, define = {}, watch, plugins = [], later = [], config, ...options },
  onBuild,
) => {
  const describe = ({ location: at, text }: esbuild.Message): string =>
    at ? `${at.file}:${at.line}:${at.column + 1}  ${text}\n${at.lineText}` : text;
  const context = await esbuild.context({
    absWorkingDir: root,
    entryPoints: ["src/main.js"],
    outdir: "dist",
    bundle: true,
    logLevel: "silent",
    loader: { ".svg": "file" },
    alias,
    define,
    ...config,
    plugins: [
      ...plugins,
      forEsbuild(options),
      ...later,
      { name: "report", setup: (build) => build.onEnd(({ errors }) => onBuild(errors.map(describe))) },
    ],
  });
  await (watch ? context.watch() : context.rebuild().catch(() => {}));
  return () => context.dispose();
};

const viaRollupApi =
  (api: typeof rollup, plugin: typeof forRollup): Bundler =>
  async (
    { root, path },
    { alias = {}, define, watch, plugins = [], later = [], config, ...options },
    onBuild,
  ) => {
    const input = {
      input: path("src/main.js"),
      ...config,
      plugins: [
        ...plugins,
        { name: "alias", resolveId: (specifier: string) => alias[specifier] },
        plugin({ ...options, root, cssFile: "main.css" }),
        ...later,
        // What `@rollup/plugin-node-resolve` would do for the run-time half of recipes.
        {
          name: "packages",
          resolveId: (id: string) => (api === rollup && id.startsWith("@van") ? esmOf(id) : null),
        },
      ],
      ...(define && { transform: { define } }),
    };
    const esmOf = (id: string): string =>
      path(`node_modules/${id}/dist/vanilla-extract-recipes-createRuntimeFn.esm.js`);
    const output = { dir: path("dist"), format: "iife" } as const;
    const messages = (error: Error & { errors?: Error[] }): string[] =>
      (error.errors ?? [error]).map(({ message }) => message);
    if (!watch) {
      const written = api.rollup(input).then((bundle) => bundle.write(output).finally(() => bundle.close()));
      onBuild(await written.then(() => [], messages));
      return async () => {};
    }
    const watcher = api.watch({ ...input, output });
    watcher.on("event", (event) => {
      if (event.code === "ERROR") onBuild(messages(event.error as Error));
      if (event.code === "BUNDLE_END") onBuild([]);
    });
    return () => watcher.close();
  };

const viaWebpackApi =
  (api: typeof webpack, configure: (options: MentholOptions) => webpack.Configuration): Bundler =>
  async (
    { root, path },
    { alias = {}, define = {}, watch, plugins: others = [], rules = [], ...options },
    onBuild,
  ) => {
    const { plugins = [], module } = configure(options);
    const compiler = api({
      mode: watch ? "development" : "production",
      devtool: false,
      context: root,
      entry: "./src/main.js",
      output: { path: path("dist"), publicPath: "" },
      optimization: { minimize: false },
      resolve: { alias, extensions: [".ts", ".js"] },
      plugins: [...others, ...plugins, new api.DefinePlugin(define)],
      module: { rules: [...module!.rules!, ...rules] },
    });
    const report = (error: Error | null, stats?: webpack.Stats): void => {
      const { errors = [], warnings = [] } =
        stats?.toJson({ all: false, errors: true, warnings: true }) ?? {};
      onBuild([...(error ? [error] : []), ...errors, ...warnings].map(({ message }) => message));
    };
    if (watch) compiler.watch({}, report);
    else await new Promise((done) => compiler.run((error, stats) => done(report(error, stats))));
    return () => new Promise((done) => compiler.close(done));
  };

const withCssLoader = (options: MentholOptions): webpack.Configuration => ({
  plugins: [forWebpack(options), new MiniCssExtractPlugin()],
  module: { rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] }] },
});

const withNativeCss = (options: MentholOptions): webpack.Configuration => ({
  plugins: [forRspack(options) as unknown as webpack.WebpackPluginInstance],
  module: { rules: [{ test: /\.css$/, type: "css/auto" }] },
});

export const BUNDLERS: Record<string, Bundler> = {
  esbuild: viaEsbuild,
  rollup: viaRollupApi(rollup, forRollup),
  rolldown: viaRollupApi(
    { rollup: rolldown.rolldown, watch: rolldown.watch } as unknown as typeof rollup,
    forRolldown as unknown as typeof forRollup,
  ),
  webpack: viaWebpackApi(webpack, withCssLoader),
  rspack: viaWebpackApi(rspack as unknown as typeof webpack, withNativeCss),
};

export interface Output {
  readonly errors: string[];
  /** Without comments and layout, in which bundlers differ. */
  readonly css?: string;
  /** What the script passed to `report()`. */
  readonly values?: unknown;
}

export function minified(css: string): string {
  return esbuild
    .transformSync(css, { loader: "css", minifyWhitespace: true, legalComments: "none" })
    .code.trim();
}

export function outputOf(project: Project, errors: string[]): Output {
  if (errors.length > 0) return { errors };
  let values: unknown;
  const report = (value: unknown): void => void (values = JSON.parse(JSON.stringify(value)));
  runInNewContext(project.read("dist/main.js"), { report, URL, document: { baseURI: "file:///" } });
  const css = existsSync(project.path("dist/main.css")) ? minified(project.read("dist/main.css")) : "";
  return { errors, css, values };
}

export async function bundle(bundler: string, project: Project, settings: Settings = {}): Promise<Output> {
  let errors: string[] = ["The bundler never reported a build."];
  const close = await BUNDLERS[bundler]!(project, settings, (reported) => (errors = reported));
  await close();
  return outputOf(project, errors);
}
