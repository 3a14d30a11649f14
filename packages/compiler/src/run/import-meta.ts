import { isBuiltin } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { splitQuery } from "../files/paths.ts";
import { lookupKey } from "../load/loader.ts";
import type { Specifiers } from "../load/specifiers.ts";
import type { Run } from "./run.ts";

export function importMeta({ node, lookups }: Run, env: object, specifiers: Specifiers): object {
  const { file } = node;
  const place = isAbsolute(file)
    ? { filename: file, dirname: dirname(file), url: pathToFileURL(file).href }
    : undefined;

  /** The bundler has answered for a specifier that is written out. Node answers for the others. */
  const resolve = (specifier: string): string => {
    if (isBuiltin(specifier)) return specifier.startsWith("node:") ? specifier : `node:${specifier}`;
    if (URL.canParse(specifier) || /^\.{0,2}\//.test(specifier)) return new URL(specifier, place?.url).href;
    const id = lookups.get(lookupKey({ kind: "resolve", specifier })) ?? specifiers.byNode(specifier, node);
    if (id === undefined)
      throw new Error(`Cannot find the module "${specifier}".\nCheck the name, and that it is installed.`);
    const [path, query] = splitQuery(id);
    return pathToFileURL(path).href + query;
  };

  return new Proxy(
    { env, ...place, resolve },
    {
      get(meta, key) {
        if (typeof key === "string" && UNKNOWN_YET.test(key))
          throw new Error(
            `\`import.meta.${key}\` is filled in by the bundler, after style files have run.\nImport the file itself.`,
          );
        return Reflect.get(meta, key) as unknown;
      },
    },
  );
}

const UNKNOWN_YET = /^ROLL(?:UP|DOWN)_FILE_URL_/;
