import { MAY_HAVE_STYLES } from "@menthol/compiler/build";
import { cacheFile } from "../cache-file.ts";

/** Ends the query of a module that `thread-loader`'s process asks for. The answer is JSON: `[mistake, code, map]`. */
export const RELAYED = "&relayed";

const SOURCE = `// Written by Menthol. The plugin passes the work in as options.
module.exports = function (source, map, meta) {
  const { run, name, isForComponents } = this.getOptions();
  if (isForComponents && !${String(MAY_HAVE_STYLES)}.test(source)) return this.callback(null, source, map, meta);
  if (run) return run(this, source, map);
  // Behind thread-loader the options have lost their functions, so the plugin's process has to do the work.
  const done = this.async();
  const resource = this.resourcePath.replaceAll("#", "\\0#") + (this.resourceQuery || "?") + "${RELAYED}";
  this.loadModule("!!" + __filename + "??" + name + "!" + resource, (error, text) => {
    if (error) return done(new Error(error.message));
    const [mistake, ...answer] = JSON.parse(text);
    if (mistake) this.emitError(Object.assign(new Error(mistake), { hideStack: true, stack: "" }));
    done(null, ...(answer.length > 0 ? answer : [source, map]));
  });
};
module.exports.pitch = function () {
  return this.getOptions().pitch?.(this);
};
`;

/**
 * A loader has to be a file of its own, and this package may have been bundled into another. So the file
 * is written where tools keep their caches: the same path each time, which a persistent cache needs.
 */
export function loaderFile(root: string): string {
  return cacheFile(root, "loader.cjs", () => SOURCE);
}
