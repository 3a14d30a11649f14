import { statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { packageFolder } from "@menthol/compiler/internal";
import { defaultIdentifiers } from "../standalone/settings.ts";
import { compileSync } from "./compile-sync.ts";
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

/** `undefined` for any other file. The names are those that a bundler gives in this `NODE_ENV`. */
export function compileStyleFile(file: string): NodeModule | undefined {
  if (!STYLE_FILE.test(file)) return undefined;
  const mode = process.env.NODE_ENV ?? "development";
  const env = {
    MODE: mode,
    DEV: mode !== "production",
    PROD: mode === "production",
    SSR: false,
    BASE_URL: "/",
  };
  return compileSync({ file, settings: { root, env, identifiers: defaultIdentifiers(mode) } });
}
