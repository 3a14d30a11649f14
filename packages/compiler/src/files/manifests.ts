import { dirname, join } from "node:path";
import { findUp } from "./find-up.ts";
import { readText } from "./text.ts";

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
  readonly sideEffects?: unknown;
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export function packageFolder(folder: string): string | undefined {
  return findUp(folder, "package.json");
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readText(join(folder, "package.json"))) as Manifest;
}

/** The nearest `package.json` that has a name. Others only set the `type` of a folder. */
export function namedManifest(folder: string): Manifest | undefined {
  const home = packageFolder(folder);
  if (home === undefined) return undefined;
  const manifest = readManifest(home);
  if (manifest.name) return manifest;
  return dirname(home) === home ? undefined : namedManifest(dirname(home));
}

/** The packages that are installed wherever this one is. */
export function dependenciesOf(manifest: Manifest | undefined): string[] {
  return Object.keys({ ...manifest?.dependencies, ...manifest?.peerDependencies });
}
