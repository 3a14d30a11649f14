import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Manifest {
  readonly name?: string;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** Each `package.json` that has a name, from `folder` upwards. */
export function* manifestsAbove(folder: string): Generator<Manifest, undefined> {
  const file = join(folder, "package.json");
  if (existsSync(file)) {
    const manifest = JSON.parse(readFileSync(file, "utf8").trimStart()) as Manifest;
    if (manifest.name) yield manifest;
  }
  if (dirname(folder) !== folder) yield* manifestsAbove(dirname(folder));
}
