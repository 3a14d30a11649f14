import { fileURLToPath } from "node:url";
import { STYLE_FILE } from "@menthol/compiler";
import { checkOptions, moduleCode, specifierOf, stylesheetId, toPosix } from "@menthol/compiler/build";
import type { LoaderContext } from "webpack";
import type { Spelling } from "./core.ts";
import type { MentholOptions } from "./options.ts";
import { LoaderHost } from "./standalone/loader-host.ts";
import { Loading } from "./standalone/loading.ts";
import { defaultIdentifiers, type Settings, toPlain } from "./standalone/settings.ts";
import { componentId } from "./webpack/component.ts";

/**
 * The options of `menthol/loader`.
 *
 * @example
 * const options: LoaderOptions = { identifiers: "debug", define: { BRAND: '"teal"' } };
 */
export interface LoaderOptions extends MentholOptions {
  /** Global expressions, and the code that replaces each. A loader cannot see those of `DefinePlugin`. */
  readonly define?: Readonly<Record<string, string>>;
}

/** The loader asks itself for a stylesheet, with the settings that it has worked out. */
type Context = LoaderContext<LoaderOptions & { readonly sheet?: Omit<Settings, "root"> }>;

function settingsOf(context: Context): Omit<Settings, "root"> {
  const { sheet, ...options } = context.getOptions();
  if (sheet) return sheet;
  checkOptions(options, ["define"]);
  const { mode = "production", sourceMap } = context;
  return {
    ...options,
    identifiers: toPlain(options.identifiers ?? defaultIdentifiers(mode)),
    define: { ...(mode !== "none" && { "process.env.NODE_ENV": JSON.stringify(mode) }), ...options.define },
    grammar: mode === "development" ? "now" : undefined,
    sourcemap: Boolean(sourceMap),
  };
}

function loadingOf(context: Context): Loading {
  return new Loading(context, { ...settingsOf(context), root: context.rootContext }, () => new LoaderHost());
}

function spelling(context: Context): Spelling["module"] {
  const spell = (path: string): string => specifierOf(path, context.resourcePath).replaceAll("#", "\0#");
  const options = JSON.stringify({ sheet: settingsOf(context) }).replace(
    /[!#]/g,
    (mark) => `\\u002${mark === "!" ? 1 : 3}`,
  );
  const self = `${spell(fileURLToPath(import.meta.url))}?${options}`;
  // `a!=!loader!b` reads the file `b` with the loader, and applies the rules for the name `a`.
  return (compiled, stylesheets) =>
    moduleCode(
      compiled,
      stylesheets.map(({ id, generated }) =>
        generated ? `${spell(stylesheetId(id))}!=!${self}!${spell(id)}` : spell(id),
      ),
    );
}

/** It pitches, so no loader for TypeScript has to run on a style file, unless that turns out to be none. */
export async function pitch(this: Context): Promise<string | undefined> {
  if (!STYLE_FILE.test(this.resourcePath) || this.getOptions().sheet) return undefined;
  return loadingOf(this).script({ module: spelling(this) });
}

/**
 * Compiles styles for webpack or Rspack without a plugin, and so also behind `thread-loader`.
 *
 * @example
 * const rules = [
 *   { test: /\.css\.ts$/, enforce: "post", use: ["thread-loader", "menthol/loader"] },
 *   { test: /\.tsx?$/, enforce: "pre", loader: "menthol/loader" },
 * ];
 */
export default function loader(this: Context, source: string, map?: string): void {
  const done = this.async();
  if (this.getOptions().sheet) {
    return void loadingOf(this)
      .stylesheet(toPosix(this.resourcePath))
      .then((sheet) => done(null, sheet!.css, sheet!.map && { ...sheet!.map, file: "" }), done);
  }
  const id = componentId(this, source);
  if (!id) return done(null, source, map);
  loadingOf(this)
    .component(id, [source, map], spelling(this))
    .then((answer) => done(null, ...answer), done);
}
