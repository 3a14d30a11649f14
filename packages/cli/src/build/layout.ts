import { dirname, extname, join } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { isWithin, labelOf, pathFrom, toPosix } from "@menthol/compiler/build";
import { CommandError } from "../command.ts";
import { hasEntry, type Inputs } from "./inputs.ts";

/** Decides where in one folder the outputs for each source go. No two sources share a name. */
export class Layout {
  readonly #folder: string;
  readonly #inputs: Inputs;
  /** Unless the build has the whole library, another tool writes `card.js`. */
  readonly #scriptSuffix: string;
  readonly #stems = new Map<string, string>();
  readonly #assets = new Map<string, string>();
  /** In lower case, since a file system may not tell the difference. */
  readonly #owners = new Map<string, string>();

  constructor(folder: string, inputs: Inputs) {
    this.#folder = folder;
    this.#inputs = inputs;
    this.#scriptSuffix = hasEntry(inputs) ? "" : ".internal";
  }

  /** Gives the listed files their plain names, before anything that they import can take one. */
  reserveInputs(cwd: string): void {
    for (const file of this.#inputs.files.keys()) {
      const wanted = this.#wantedStem(file);
      const owner = this.#owners.get(wanted.toLowerCase());
      if (owner === undefined) this.stem(file);
      else {
        const [first, second, output] = [owner, file, wanted].map((path) => labelOf(path, cwd));
        throw new CommandError(`${first} and ${second} would both become ${output}.js.\nRename one of them.`);
      }
    }
  }

  /** The path, without an extension, of the outputs for a script or a stylesheet. */
  stem(file: string): string {
    if (!this.#stems.has(file)) this.#stems.set(file, this.#claim(file, this.#wantedStem(file), ""));
    return this.#stems.get(file)!;
  }

  asset(file: string): string {
    if (!this.#assets.has(file)) {
      const path = this.#mirror(file);
      const extension = extname(path);
      const stem = path.slice(0, path.length - extension.length);
      // These could be mistaken for outputs, so they compete for a stem.
      const name = /^\.(?:css|js|ts|map)$/.test(extension)
        ? this.#claim(`asset ${file}`, `${stem}.asset`, "") + extension
        : this.#claim(file, stem, extension);
      this.#assets.set(file, name);
    }
    return this.#assets.get(file)!;
  }

  #wantedStem(file: string): string {
    const path = this.#mirror(file);
    // A consumer's plugin would run `card.css.js` again, and `card.js` is what `card.tsx` becomes.
    if (STYLE_FILE.test(path)) return path.replace(STYLE_FILE, ".styles");
    // A consumer's bundler would rename the classes of `card.module.css`.
    if (path.endsWith(".css")) return path.replace(/\.css$/, "").replace(/\.module$/, "-module");
    return path.replace(/(?:\.d)?\.\w+$/, this.#scriptSuffix);
  }

  #claim(file: string, stem: string, extension: string): string {
    for (let number = 1; ; number++) {
      const name = `${stem}${number > 1 ? `-${number}` : ""}${extension}`;
      if (this.#owners.has(name.toLowerCase())) continue;
      this.#owners.set(name.toLowerCase(), file);
      return name;
    }
  }

  #mirror(file: string): string {
    const { files, base } = this.#inputs;
    const path = files.get(file) ?? file;
    const way = pathFrom(base, path);
    if (files.has(file) || (isWithin(path, base) && !`/${dirname(way)}/`.includes("/node_modules/"))) {
      return toPosix(join(this.#folder, way));
    }
    // npm would leave a folder called `node_modules` out of a published package.
    return toPosix(
      join(this.#folder, "external", way.replace(/^(?:(?:.*\/)?node_modules\/|(?:\.\.\/)+|\w:)/, "")),
    );
  }
}
