import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { toPosix } from "../files/paths.ts";

/** Node's modules that give the same for the same arguments, on one machine. */
const PURE =
  /^(?:node:)?(?:assert|buffer|events|path|querystring|stream|string_decoder|url|util|zlib)(?:\/|$)/;
const FILE_SYSTEM = /^(?:node:)?fs(?:\/promises)?$/;
const READERS = new Set<unknown>(["readFile", "readFileSync", "existsSync"]);

export function reachesOutside(builtin: string): boolean {
  return !PURE.test(builtin);
}

/** Node's own module. For `fs`, one that tells `onRead` of each file, so that a watcher can follow it. */
export function builtinExports(id: string, require: NodeJS.Require, onRead: (file: string) => void): unknown {
  const exports = require(id) as Record<string, unknown>;
  if (!FILE_SYSTEM.test(id)) return exports;
  const descriptors = Object.getOwnPropertyDescriptors(exports);
  for (const name of Object.keys(descriptors).filter((name) => READERS.has(name))) {
    const value = new Proxy(exports[name] as (...args: unknown[]) => unknown, {
      apply(read, _, args: unknown[]) {
        const [file] = args;
        if (typeof file === "string") onRead(toPosix(resolve(file)));
        else if (file instanceof URL && file.protocol === "file:") onRead(toPosix(fileURLToPath(file)));
        return read(...args);
      },
    });
    descriptors[name] = { value, enumerable: true, writable: true, configurable: true };
  }
  return Object.defineProperties({}, descriptors);
}
