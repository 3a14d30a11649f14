import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { findUp, toPosix } from "@menthol/compiler/build";

/** `path` with its links followed, as far as it exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return toPosix(realpathSync(path));
  return dirname(path) === path ? path : toPosix(join(realPath(dirname(path)), basename(path)));
}

/** `path`, or else the nearest folder above it that exists. */
export function nearestExisting(path: string): string {
  return findUp(path, "") ?? path;
}
