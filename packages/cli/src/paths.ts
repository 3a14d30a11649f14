import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

export function toPosix(path: string): string {
  return path.replaceAll(sep, "/");
}

/** A file's name in messages. */
export function labelOf(file: string, cwd: string): string {
  return toPosix(relative(cwd, file)) || ".";
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** How the file `from` imports the file `to`. */
export function specifierOf(to: string, from: string): string {
  const path = toPosix(relative(dirname(from), to));
  return path.startsWith("../") ? path : `./${path}`;
}

/** `path` with its links followed, as far as it exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return toPosix(realpathSync(path));
  return dirname(path) === path ? path : toPosix(join(realPath(dirname(path)), basename(path)));
}

export function splitQuery(id: string): [file: string, query: string] {
  const index = id.indexOf("?");
  return index === -1 ? [id, ""] : [id.slice(0, index), id.slice(index)];
}
