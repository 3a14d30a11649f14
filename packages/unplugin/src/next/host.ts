import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, sep } from "node:path";
import type { Loaded, Question } from "@menthol/compiler";
import { commonFolder, isWithin, toPosix } from "@menthol/compiler/build";
import { LoaderHost } from "../standalone/loader-host.ts";

const IMAGE = /\.(?:avif|bmp|gif|ico|jpe?g|png|svg|webp)$/i;
const FONTS = /^next\/font\//;
const FONTS_ID = "\0next/font";
const MARKER = /^(?:server|client)-only$/;
const MARKER_ID = "\0marker";

/** What an import means in Next.js. */
export class NextHost extends LoaderHost {
  /** `next dev` shows a loader's warnings late or never, under either bundler. */
  override readonly showsWarnings: boolean = process.env.NODE_ENV !== "development";
  readonly #root: string;
  /** Turbopack fails at any path outside a folder that it does not name to a loader. This one lies within it. */
  #reach: string;

  constructor(root: string) {
    super();
    this.#reach = this.#root = root;
  }

  /** Takes note of a file that the bundler has found by itself. */
  reaches(file: string): void {
    if (!file.startsWith(this.#reach + sep)) this.#reach = commonFolder(this.#reach, dirname(file));
  }

  override watchable(paths: Iterable<string>): string[] {
    const start = toPosix(join(this.#reach, sep));
    return [...paths].filter((path) => path.startsWith(start));
  }

  override async resolve(
    specifier: string,
    importer: string,
    question: Question,
  ): Promise<string | undefined> {
    if (FONTS.test(specifier)) return FONTS_ID;
    // One build serves the server's modules and the client's.
    if (MARKER.test(specifier)) return MARKER_ID;
    if (isAbsolute(specifier) && specifier.endsWith("?url")) return specifier;
    return super.resolve(specifier, importer, question);
  }

  /** Next.js puts its own React and the like in place of the project's, a different one for each layer. */
  protected override async byBundler(specifier: string, importer: string): Promise<string | undefined> {
    if (!isWithin(importer, this.#reach)) return undefined;
    const found = await super.byBundler(specifier, importer);
    if (found) this.reaches(found);
    return found && toPosix(found).includes("/node_modules/next/dist/") ? undefined : found;
  }

  override load(id: string): Loaded | undefined {
    if (id === MARKER_ID) return { kind: "values", namespace: {} };
    if (id === FONTS_ID) {
      const message =
        "`next/font` works only in code that Next.js compiles.\n" +
        'Give the font a `variable`, such as "--font-body", and write `var(--font-body)` in style files.';
      return { kind: "unavailable", message };
    }
    return IMAGE.test(id) ? { kind: "code", moduleType: "js", code: this.#image(id) } : super.load(id);
  }

  /** As in the app, an image is an object. It also prints as its address, as under other bundlers. */
  #image(file: string): string {
    type Measure = (bytes: Buffer) => { width: number; height: number };
    const measure = createRequire(join(this.#root, "next.config.js"))(
      "next/dist/compiled/image-size",
    ) as Measure;
    const { width, height } = measure(readFileSync(file));
    return `import src from ${JSON.stringify(`${file}?url`)};
export default Object.defineProperty({ src, width: ${width}, height: ${height} }, "toString", { value: () => src });`;
  }
}
