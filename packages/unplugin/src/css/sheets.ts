import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Compiler, StylesheetImport } from "@menthol/compiler";
import { type Scanned, slice, tryScan } from "@menthol/transform/syntax";
import { pathFrom } from "../core/ids.ts";
import { findImports, findUrls, type ImportRule, isLocal } from "./references.ts";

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
    const parts = /url\(|image-set\(/i.test(css) ? await this.#parts(this.#scan(css, id), id, files) : [css];
    return { remoteImports: [], parts };
  }

  async #plain(file: string, files: Set<string>, importers: readonly string[]): Promise<Sheet> {
    if (!file.endsWith(".css"))
      this.#fail(file, "Only plain CSS can be included here.\nImport this file from a script instead.");
    files.add(file);
    const text = readFileSync(file, "utf8").replace(/^\uFEFF?(?:@charset "[^"]*";\s*)?/, "");
    const source = this.#scan(text, file);
    const sheet: Sheet = { remoteImports: [], parts: [] };
    let done = 0;
    for (const rule of findImports(source)) {
      sheet.parts.push(source.text.slice(done, rule.start));
      done = rule.end;
      if (isLocal(rule.url)) await this.#include(sheet, rule, files, [file, ...importers]);
      else sheet.remoteImports.push(`${source.text.slice(rule.start, rule.end).replace(/;$/, "")};\n`);
    }
    sheet.parts.push(...(await this.#parts(slice(source, done), file, files)));
    return sheet;
  }

  async #include(sheet: Sheet, rule: ImportRule, files: Set<string>, importers: string[]): Promise<void> {
    const { file } = await this.#locate(rule.url, importers[0]!, files);
    // As in a browser, the import that closes a cycle is skipped.
    if (importers.includes(file)) return;
    const { remoteImports, parts } = await this.#plain(file, files, importers);
    if (remoteImports.length > 0 && rule.wrappers.length > 0) {
      this.#fail(
        importers[0]!,
        `"${rule.url}" imports from a server, which cannot be bundled under a layer or condition.\nMove that \`@import\` to this file.`,
      );
    }
    sheet.remoteImports.push(...remoteImports);
    sheet.parts.push(...rule.wrappers.map((wrapper) => `${wrapper} {\n`), ...parts);
    sheet.parts.push("\n}".repeat(rule.wrappers.length));
  }

  async #parts(source: Scanned, owner: string, files: Set<string>): Promise<Sheet["parts"]> {
    const parts: Sheet["parts"] = [];
    let done = 0;
    for (const { start, end, url } of findUrls(source)) {
      if (!isLocal(url)) continue;
      parts.push(source.text.slice(done, start), await this.#locate(url, owner, files));
      done = end;
    }
    return [...parts, source.text.slice(done)];
  }

  /** An address is relative, or else an alias or a package. */
  async #locate(url: string, owner: string, files: Set<string>): Promise<Asset> {
    const written = /^[^?#]*/.exec(url)![0];
    const path = decodePath(written);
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
    return { file: file ?? near, suffix: url.slice(written.length) };
  }

  #scan(css: string, file: string): Scanned {
    const result = tryScan(css, undefined);
    return "mask" in result ? result : this.#fail(file, `Its CSS ${result.reason}.\n${result.fix}`);
  }

  #fail(file: string, description: string): never {
    const message = `${pathFrom(this.#root, file)}  ${description}`;
    throw Object.assign(new Error(message), { stack: message });
  }
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A `%` that begins no escape stands for itself.
    return path;
  }
}

/** Joins sheets into the text of one file, with the address that `urlOf` gives each asset. */
export function printSheets(sheets: readonly Sheet[], urlOf: (asset: Asset) => string): string {
  const print = (part: string | Asset): string =>
    typeof part === "string" ? part : `url("${urlOf(part).replace(/["\\\n\r\f]/g, encodeURIComponent)}")`;
  const imports = new Set(sheets.flatMap(({ remoteImports }) => remoteImports));
  return [...imports, ...sheets.map(({ parts }) => `${parts.map(print).join("").trim()}\n`)].join("");
}
