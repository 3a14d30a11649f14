import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { type Manifest, readManifest } from "../files/manifests.ts";

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** Finds the package that a file belongs to, and remembers. */
export class Packages {
  readonly #byFolder = new Map<string, Package | undefined>();

  /** The nearest `package.json`, which may do no more than set the `type` of its folder. */
  nearest(file: string): Package | undefined {
    const folder = dirname(file);
    if (!isAbsolute(file) || folder === file) return undefined;
    if (!this.#byFolder.has(folder)) {
      const isHome = existsSync(`${folder}/package.json`);
      this.#byFolder.set(folder, isHome ? { folder, manifest: readOrEmpty(folder) } : this.nearest(folder));
    }
    return this.#byFolder.get(folder);
  }

  named(file: string): Package | undefined {
    const found = this.nearest(file);
    return !found || found.manifest.name ? found : this.named(found.folder);
  }

  /** One path may lead through a link. */
  isSame(file: string, other: string): boolean {
    const [one, two] = [this.named(file), this.named(other)];
    return (
      one === two ||
      (one !== undefined && two !== undefined && realpathSync(one.folder) === realpathSync(two.folder))
    );
  }

  /** Whether Node takes the file for an ES module whatever it holds. */
  isModule(file: string): boolean {
    if (/\.[cm][jt]s$/.test(file)) return file.at(-3) === "m";
    return this.nearest(file)?.manifest.type === "module";
  }

  forget(): void {
    this.#byFolder.clear();
  }
}

/** A manifest that is not JSON is for the bundler to report. */
function readOrEmpty(folder: string): Manifest {
  try {
    return readManifest(folder) ?? {};
  } catch {
    return {};
  }
}
