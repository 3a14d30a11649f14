import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { labelOf, specifierOf } from "@menthol/compiler/internal";
import {
  findReferences,
  type ImportRule,
  isFixedUrl,
  type Reference,
  splitUrl,
} from "@menthol/compiler/references";
import { CommandError } from "../../command.ts";
import { realPath } from "../../paths.ts";
import type { Context } from "../context.ts";
import { type Line, plainSheet, type Sheet } from "./sheet.ts";

/** Joins sheets into the CSS of one output file: inlines their `@import`s, and points their URLs at copies. */
export class Joiner {
  readonly #context: Context;
  readonly #path: string;
  readonly #placeAsset: (file: string) => string;
  /** Statements that only count at the top of a file. */
  readonly #imports: Line[] = [];
  readonly #namespaces: Line[] = [];
  readonly #body: Line[] = [];

  /** `placeAsset` gives the path at which the output finds a file. */
  constructor(context: Context, path: string, placeAsset: (file: string) => string) {
    this.#context = context;
    this.#path = path;
    this.#placeAsset = placeAsset;
  }

  lines(): Line[] {
    return [...this.#imports, ...this.#namespaces, ...this.#body];
  }

  /** `importers` are the sheets whose `@import`s led here, and `isNested` says that one had conditions. */
  add(sheet: Sheet, importers: readonly string[] = [], isNested = false): void {
    const { css, file } = sheet;
    let pending = "";
    let line = 0;
    const flush = (into: Line[]): void => {
      const texts = pending.split("\n");
      texts.forEach((text, index) => {
        const isEdge = index === 0 || index === texts.length - 1;
        if (!isEdge || text.trim() !== "") into.push({ text, file, origin: sheet.origin(line + index) });
      });
      line += texts.length - 1;
      pending = "";
    };

    let done = 0;
    for (const reference of findReferences(css)) {
      pending += css.slice(done, reference.start);
      const written = css.slice(reference.start, (done = reference.end));
      if (reference.type === "url") {
        pending += this.#url(reference, sheet) ?? written;
        continue;
      }
      const isRemote = reference.type === "import" && isFixedUrl(reference.url);
      if (isRemote && isNested) {
        throw new CommandError(
          `${this.#place(sheet, reference)}  This remote \`@import\` is in a file that is imported into a layer or under a condition.\n` +
            "Move it to the importing file, with that condition.",
        );
      }
      // A `@layer a, b;` before an `@import` must stay before it, or the import's layer would come first.
      flush(isRemote && this.#body.length === 0 ? this.#imports : this.#body);
      if (reference.type === "import" && !isRemote) this.#inline(reference, sheet, importers, isNested);
      pending = written;
      flush(isRemote ? this.#imports : reference.type === "namespace" ? this.#namespaces : []);
    }
    pending += css.slice(done);
    flush(this.#body);
  }

  #inline(reference: ImportRule, sheet: Sheet, importers: readonly string[], isNested: boolean): void {
    const { url, conditions } = reference;
    const [file] = this.#locate(url, sheet);
    if (file === undefined || !file.endsWith(".css")) {
      throw new CommandError(
        `${this.#place(sheet, reference)}  Cannot find the stylesheet "${url}".\nCheck the path.`,
      );
    }
    const chain = [...importers, sheet.file];
    // A browser ignores an import that closes a cycle.
    if (chain.includes(file)) return;
    this.#context.plan.sources.add(file);
    for (const condition of conditions) this.#body.push({ text: `${condition} {`, file: sheet.file });
    this.add(plainSheet(file, this.#context.settings.cwd), chain, isNested || conditions.length > 0);
    this.#body.push(...conditions.map(() => ({ text: "}", file: sheet.file })));
  }

  #url(reference: Reference & { type: "url" }, sheet: Sheet): string | undefined {
    const { url, isQuoted } = reference;
    if (isFixedUrl(url)) return undefined;
    const [file, suffix] = this.#locate(url, sheet);
    if (file === undefined) {
      this.#context.plan.warnings.add(
        `${this.#place(sheet, reference)}  There is no file for \`url(${url})\`, so it stays as written.`,
      );
      return undefined;
    }
    const path = specifierOf(this.#placeAsset(file), this.#path).replace(/[\s"'()%#?\\]/g, percentEncode);
    const text = `"${path}${suffix.replace(/[\s"\\]/g, percentEncode)}"`;
    return isQuoted ? text : `url(${text})`;
  }

  /** The file that a URL means: one beside the sheet, or else what an alias or a package has. */
  #locate(url: string, { file: from }: Sheet): [file: string | undefined, suffix: string] {
    const [name, suffix] = splitUrl(url);
    const beside = resolve(dirname(from), name);
    const isFile = statSync(beside, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? realPath(beside) : this.#context.resolver.resolve(name, from);
    // A watcher must notice when the file comes.
    this.#context.plan.sources.add(file ?? realPath(beside));
    return [file, suffix];
  }

  #place(sheet: Sheet, { start }: Reference): string {
    const origin = sheet.file.endsWith(".css") ? `:${sheet.css.slice(0, start).split("\n").length}` : "";
    return labelOf(sheet.file, this.#context.settings.cwd) + origin;
  }
}

function percentEncode(character: string): string {
  return Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
}
