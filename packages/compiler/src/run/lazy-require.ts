import { type ForeignExports, fromCommonJs } from "../link/foreign-exports.ts";

/** vanilla-extract requires these at once, mostly for its own emitter, which we never call. */
const SELDOM_USED = new Set(["css-what", "deep-object-diff", "media-query-parser", "modern-ahocorasick"]);

/** For such a package, a stand-in that loads it on first use. */
export function lazyRequire(specifier: string, importer: string, load: () => unknown): object | undefined {
  if (!SELDOM_USED.has(specifier) || !importer.includes("/@vanilla-extract/css/")) return undefined;
  let loaded: ForeignExports | undefined;
  return new Proxy(
    {},
    {
      get(_, key: string) {
        if (key === "__esModule") return true;
        loaded ??= fromCommonJs(load());
        return key === "default" && loaded.compiledDefault ? loaded.compiledDefault.value : loaded.get(key);
      },
    },
  );
}
