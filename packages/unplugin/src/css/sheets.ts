import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Compiler, StylesheetImport } from "@menthol/compiler";
import { EncodingError, labelOf, readCss } from "@menthol/compiler/internal";
import { findReferences, type ImportRule, isFixedUrl, splitUrl } from "@menthol/compiler/references";
import { tryScan } from "@menthol/transform/syntax";

/** A file that a `url()` points at. */
export interface Asset {
  readonly file: string;
  /** The address's `?query` and `#fragment`. */
  readonly suffix: string;
}

/** CSS that no longer depends on where it lies. */
export interface Sheet {
  /** The `@import` rules of other servers, which have to lead whatever file they end up in. */
  readonly remoteImports: string[];
  /** The `@namespace` rules, which have to come next. */
  readonly namespaces: string[];
  /** An asset stands for the quoted address of its file. */
  readonly parts: (string | Asset)[];
}

type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

/** Reads stylesheets where no bundler does: for Rollup and Rolldown, and for `?inline`. */
export class Sheets {
  readonly #compiler: Compiler;
  readonly #root: string;
  readonly #resolve: Resolve;
  readonly #read = new Map<string, { sheet: Promise<Sheet>; files: Set<string> }>();

  constructor(compiler: Compiler, root: string, resolve: Resolve) {
    this.#compiler = compiler;
    this.#root = root;
    this.#resolve = resolve;
  }

  /** Adds the files that it is made of to `watchFiles`, also if it fails. */
  async read(stylesheet: StylesheetImport, watchFiles?: Set<string>): Promise<Sheet> {
    if (!this.#read.has(stylesheet.id)) {
      const files = new Set<string>();
      this.#read.set(stylesheet.id, { sheet: this.#start(stylesheet, files), files });
    }
    const { sheet, files } = this.#read.get(stylesheet.id)!;
    try {
      return await sheet;
    } finally {
      for (const file of files) watchFiles?.add(file);
    }
  }

  async #start({ id, generated }: StylesheetImport, files: Set<string>): Promise<Sheet> {
    if (!generated) return this.#plain(id, files, []);
    const { css } = await this.#compiler.stylesheet(id);
    return this.#split(css, files, [id]);
  }

  async #plain(file: string, files: Set<string>, importers: readonly string[]): Promise<Sheet> {
    if (!file.endsWith(".css"))
      this.#fail(file, "Only plain CSS can be included here.\nImport this file from a script instead.");
    files.add(file);
    const css = this.#text(file);
    // What one file leaves open would swallow the rules of the next.
    const scanned = tryScan(css, undefined);
    if (!("mask" in scanned)) this.#fail(file, `Its CSS ${scanned.reason}.\n${scanned.fix}`);
    return this.#split(css, files, [file, ...importers]);
  }

  #text(file: string): string {
    try {
      return readCss(file);
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      return this.#fail(file, error.message, `:${error.line}:${error.column}`);
    }
  }

  /** `importers` starts with the file that `css` is from. */
  async #split(css: string, files: Set<string>, importers: string[]): Promise<Sheet> {
    const sheet: Sheet = { remoteImports: [], namespaces: [], parts: [] };
    let done = 0;
    for (const reference of findReferences(css)) {
      if (reference.type === "url" && isFixedUrl(reference.url)) continue;
      sheet.parts.push(css.slice(done, reference.start));
      done = reference.end;
      if (reference.type === "url") {
        const asset = await this.#locate(reference.url, importers[0]!, files);
        sheet.parts.push(...(reference.isQuoted ? [asset] : ["url(", asset, ")"]));
        continue;
      }
      const statement = `${css.slice(reference.start, done).replace(/;$/, "")};\n`;
      if (reference.type === "namespace") sheet.namespaces.push(statement);
      if (reference.type !== "import") continue;
      if (isFixedUrl(reference.url)) sheet.remoteImports.push(statement);
      else await this.#include(sheet, reference, files, importers);
    }
    sheet.parts.push(css.slice(done));
    return sheet;
  }

  async #include(sheet: Sheet, rule: ImportRule, files: Set<string>, importers: string[]): Promise<void> {
    const { file } = await this.#locate(rule.url, importers[0]!, files);
    // As in a browser, the import that closes a cycle is skipped.
    if (importers.includes(file)) return;
    const { remoteImports, namespaces, parts } = await this.#plain(file, files, importers);
    if (remoteImports.length > 0 && rule.conditions.length > 0) {
      this.#fail(
        importers[0]!,
        `"${rule.url}" imports from a server, which cannot be bundled under a layer or condition.\nMove that \`@import\` to this file.`,
      );
    }
    sheet.remoteImports.push(...remoteImports);
    sheet.namespaces.push(...namespaces);
    sheet.parts.push(...rule.conditions.map((condition) => `${condition} {\n`), ...parts);
    sheet.parts.push("\n}".repeat(rule.conditions.length));
  }

  /** An address is relative, or else an alias or a package. */
  async #locate(url: string, owner: string, files: Set<string>): Promise<Asset> {
    const [path, suffix] = splitUrl(url);
    const near = join(dirname(owner), path);
    const isNear = statSync(near, { throwIfNoEntry: false })?.isFile();
    const file = isNear || path.startsWith(".") ? undefined : await this.#resolve(path, owner);
    files.add(file ?? near);
    if (!isNear && !file) {
      this.#fail(
        owner,
        `Cannot find the file "${url}" that its CSS refers to.\nCheck the path, or begin it with \`/\` if a server provides it.`,
      );
    }
    return { file: file ?? near, suffix };
  }

  #fail(file: string, description: string, position = ""): never {
    const message = `${labelOf(file, this.#root)}${position}  ${description}`;
    throw Object.assign(new Error(message), { stack: message });
  }
}

/** Joins sheets into the text of one file, with the address that `urlOf` gives each asset. */
export function printSheets(sheets: readonly Sheet[], urlOf: (asset: Asset) => string): string {
  const print = (part: string | Asset): string =>
    typeof part === "string" ? part : `"${urlOf(part).replace(/["\\\n\r\f]/g, encodeURIComponent)}"`;
  const leading = new Set([
    ...sheets.flatMap(({ remoteImports }) => remoteImports),
    ...sheets.flatMap(({ namespaces }) => namespaces),
  ]);
  return [...leading, ...sheets.map(({ parts }) => `${parts.map(print).join("").trim()}\n`)].join("");
}
