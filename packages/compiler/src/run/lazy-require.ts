import { type Namespace, toNamespace } from "./run.ts";

/** vanilla-extract requires these at once, mostly for its own emitter, which we never call. */
const SELDOM_USED = new Set(["css-what", "deep-object-diff", "media-query-parser", "modern-ahocorasick"]);

/** For such a package, a stand-in that loads it on first use. */
export function lazyRequire(
  specifier: string,
  importer: string,
  require: NodeJS.Require,
): object | undefined {
  if (!SELDOM_USED.has(specifier) || !importer.includes("/@vanilla-extract/css/")) return undefined;
  let loaded: Namespace | undefined;
  return new Proxy(
    {},
    { get: (_, key: string) => key === "__esModule" || (loaded ??= toNamespace(require(specifier)))[key] },
  );
}
