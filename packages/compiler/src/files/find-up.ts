import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The nearest folder, from `folder` upwards, in which one of `paths` exists. */
export function findUp(folder: string, ...paths: string[]): string | undefined {
  if (paths.some((path) => existsSync(join(folder, path)))) return folder;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), ...paths);
}
