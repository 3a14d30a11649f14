import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

type Versions = Readonly<Record<string, string>>;

interface Conditions {
  readonly types?: string;
  readonly module?: string;
  readonly require?: string | { readonly types: string };
  readonly default?: string;
}

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly files: readonly string[];
  readonly bin?: Versions;
  readonly exports: Readonly<Record<string, string | Conditions>>;
  readonly dependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional: boolean }>>;
}

export interface Package {
  /** Its name under `packages/`, and under the root's `dist/`. */
  readonly folder: string;
  readonly path: string;
  readonly manifest: Manifest;
}

export const root: string = join(import.meta.dirname, "../..");

export function readManifest(path: string): Manifest {
  return JSON.parse(readFileSync(join(path, "package.json"), "utf8")) as Manifest;
}

export function publicPackages(): Package[] {
  return readdirSync(join(root, "packages"))
    .map((folder) => ({ folder, path: join(root, "packages", folder) }))
    .filter(({ path }) => existsSync(join(path, "package.json")))
    .map((place) => ({ ...place, manifest: readManifest(place.path) }))
    .filter(({ manifest }) => !manifest.private);
}

/** The file of each entry, by the specifier that imports it. */
export function entriesOf({ name, exports }: Manifest): Map<string, string> {
  return new Map(
    Object.entries(exports)
      .filter(([subpath]) => subpath !== "./package.json")
      .map(([subpath, target]) => [
        name + subpath.slice(1),
        typeof target === "string" ? target : (target.default ?? target.types!),
      ]),
  );
}

/** Where the root package keeps a package's file: its `./dist/index.js` is the root's `./dist/css/index.js`. */
export function carriedPath(folder: string, file: string): string {
  return `./dist/${folder}/${file.replace(/^(?:\.\/)?(?:dist\/)?/, "")}`;
}

/** The root's file for each `@menthol/*` specifier. */
export function carriedEntries(): Map<string, string> {
  return new Map(
    publicPackages().flatMap(({ folder, manifest }) =>
      [...entriesOf(manifest)].map(([specifier, file]) => [specifier, carriedPath(folder, file)] as const),
    ),
  );
}

/** What users of the root package write for each `@menthol/*` specifier that it exposes. */
export function publicNames(): Map<string, string> {
  const names = new Map([...entriesOf(readManifest(root))].map(([name, file]) => [file, name]));
  return new Map(
    [...carriedEntries()].flatMap(([specifier, file]) =>
      names.has(file) ? [[specifier, names.get(file)!]] : [],
    ),
  );
}
