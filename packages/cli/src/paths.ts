import { isAbsolute, relative, sep } from "node:path";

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
