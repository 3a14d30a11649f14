import { fileURLToPath } from "node:url";
import { checkOptions, moduleCode, specifierOf, stylesheetId, toPosix } from "@menthol/compiler/internal";
import type { LoaderContext } from "webpack";
import type { MentholOptions } from "./options.ts";
import { LoaderHost } from "./standalone/loader-host.ts";
import { Loading } from "./standalone/loading.ts";
import { defaultIdentifiers, type Settings, toPlain } from "./standalone/settings.ts";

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

/** It pitches, so no loader for TypeScript has to run on a style file, unless that turns out to be none. */
export async function pitch(this: Context): Promise<string | undefined> {
  if (this.getOptions().sheet) return undefined;
  const spell = (path: string): string => specifierOf(path, this.resourcePath).replaceAll("#", "\0#");
  const options = JSON.stringify({ sheet: settingsOf(this) }).replace(
    /[!#]/g,
    (mark) => `\\u002${mark === "!" ? 1 : 3}`,
  );
  const self = `${spell(fileURLToPath(import.meta.url))}?${options}`;
  return loadingOf(this).script({
    // `a!=!loader!b` reads the file `b` with the loader, and applies the rules for the name `a`.
    module: (compiled, stylesheets) =>
      moduleCode(
        compiled,
        stylesheets.map(({ id, generated }) =>
          generated ? `${spell(stylesheetId(id))}!=!${self}!${spell(id)}` : spell(id),
        ),
      ),
  });
}

/**
 * Compiles `.css.ts` files for webpack or Rspack without a plugin, and so also behind `thread-loader`.
 *
 * @example
 * const rule = { test: /\.css\.ts$/, enforce: "post", use: ["thread-loader", "menthol/loader"] };
 */
export default function loader(this: Context, source: string, map?: string): void {
  const done = this.async();
  if (!this.getOptions().sheet) return done(null, source, map);
  loadingOf(this)
    .stylesheet(toPosix(this.resourcePath))
    .then((sheet) => done(null, sheet!.css, sheet!.map && { ...sheet!.map, file: "" }), done);
}
