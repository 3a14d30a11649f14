import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Text by relative path. */
export type Files = Record<string, string>;

export function writeFiles(dir: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
}
