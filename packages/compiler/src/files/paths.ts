import { dirname, isAbsolute, relative } from "node:path";

export function toPosix(path: string): string {
  return path.includes("\\") ? path.replaceAll("\\", "/") : path;
}

export function splitQuery(id: string): [file: string, query: string] {
  const index = id.indexOf("?");
  return index === -1 ? [id, ""] : [id.slice(0, index), id.slice(index)];
}

export function withoutQuery(id: string): string {
  const index = id.indexOf("?");
  return index === -1 ? id : id.slice(0, index);
}

const NO_QUERY = new URLSearchParams();

export function queryOf(id: string): Pick<URLSearchParams, "has" | "keys" | "size"> {
  return id.includes("?") ? new URLSearchParams(splitQuery(id)[1]) : NO_QUERY;
}

export function pathFrom(folder: string, file: string): string {
  return toPosix(relative(folder, file));
}

/** The name of a file or a virtual module in messages. */
export function labelOf(id: string, root: string): string {
  return isAbsolute(id) ? pathFrom(root, id) || "." : id.replace("\0", "");
}

/** How the file `from` imports the file `to`. */
export function specifierOf(to: string, from: string): string {
  const path = pathFrom(dirname(from), to);
  return path.startsWith("../") ? path : `./${path}`;
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  const way = pathFrom(folder, path);
  return !`${way}/`.startsWith("../") && !isAbsolute(way);
}

export function commonFolder(folder: string, other: string): string {
  return isWithin(other, folder) || dirname(folder) === folder
    ? folder
    : commonFolder(dirname(folder), other);
}
