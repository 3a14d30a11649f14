import { statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { packageFolder } from "@menthol/compiler/build";
import { textIfMayHaveStyles } from "../may-have-styles.ts";
import { defaultIdentifiers, type Settings } from "../standalone/settings.ts";
import { compileSync, rewriteSync } from "./compile-sync.ts";
import type { NodeModule } from "./protocol.ts";

export const STYLE_EXTENSIONS: readonly string[] = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].map(
  (extension) => `.css.${extension}`,
);

/** The style file that a bundler takes `./card.css` or `./card.css.js` for, if there is no such file. */
export function styleFileFor(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith(".") && !isAbsolute(specifier)) return undefined;
  const stem = resolve(dirname(importer), specifier).replace(/\.css\.js$/, ".css");
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  if (!stem.endsWith(".css") || isFile(resolve(dirname(importer), specifier))) return undefined;
  return STYLE_EXTENSIONS.map((extension) => stem.slice(0, -".css".length) + extension).find(isFile);
}

const root = packageFolder(process.cwd()) ?? process.cwd();

/** The names are those that a bundler gives in this `NODE_ENV`. */
function currentSettings(): Settings {
  const mode = process.env.NODE_ENV ?? "development";
  const env = {
    MODE: mode,
    DEV: mode !== "production",
    PROD: mode === "production",
    SSR: false,
    BASE_URL: "/",
  };
  return { root, env, identifiers: defaultIdentifiers(mode) };
}

/** `undefined` for any other file. */
export function compileStyleFile(file: string): NodeModule | undefined {
  return STYLE_FILE.test(file) ? compileSync({ file, settings: currentSettings() }) : undefined;
}

/** The text of a script without its styles. `undefined` if it has none. */
export function rewriteComponent(file: string): string | undefined {
  const source = textIfMayHaveStyles(file);
  return source && rewriteSync({ file, settings: currentSettings(), component: { source, addsCss: false } });
}
