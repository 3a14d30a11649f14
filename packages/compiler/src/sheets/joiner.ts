import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { tryScan } from "@menthol/transform/syntax";
import { findAtoms, textsOf } from "../atoms/find.ts";
import { byProperty } from "../atoms/share.ts";
import { findReferences, type ImportRule, type Reference } from "../files/css-references.ts";
import { isFixedUrl, splitUrl } from "../files/css-urls.ts";
import { labelOf, toPosix } from "../files/paths.ts";
import type { Inputs } from "../host.ts";
import { append } from "../order/split-build.ts";
import type { Compiler, StylesheetImport } from "../results.ts";
import { generatedSheet, type Line, plainSheet, type Sheet, SheetError } from "./sheet.ts";

export interface Joining {
  readonly compiler: Compiler;
  /** Messages name files from here. */
  readonly root: string;
  /** It gets the files that are read, or looked for. */
  readonly inputs: Inputs;
  /** For an address that is an alias or a package. */
  resolve(specifier: string, importer: string): string | undefined | Promise<string | undefined>;
  /** The address that the output has for a file. `suffix` is the `?query` and `#fragment` that were written. */
  urlOf(file: string, suffix: string): string;
  /** CSS out of Sass, a CSS module or the like. `undefined` for a file that is read as plain CSS. */
  preprocess?(file: string): Promise<string | undefined>;
  /** With this, a missing asset or an open bracket is a warning. Without, it is an error. */
  warn?(message: string): void;
}

/** A run of whole lines of one sheet. */
interface Piece {
  readonly text: string;
  readonly sheet: Sheet;
  /** Its first line in the sheet, unless the joiner wrote it. */
  readonly line?: number;
}

export async function joinCss(stylesheets: readonly StylesheetImport[], joining: Joining): Promise<string> {
  const joiner = new Joiner(joining);
  for (const stylesheet of stylesheets) await joiner.add(stylesheet);
  return joiner.text();
}

/** Joins sheets into the CSS of one file: inlines their `@import`s, and gives their assets new addresses. */
export class Joiner {
  readonly #joining: Joining;
  /** Statements that only count at the top of a file. */
  readonly #imports: Piece[] = [];
  readonly #namespaces: Piece[] = [];
  readonly #body: Piece[] = [];
  /** They come last, and once. By their texts. */
  readonly #atoms = new Map<string, Piece[]>();

  constructor(joining: Joining) {
    this.#joining = joining;
  }

  async add({ id, generated }: Pick<StylesheetImport, "id" | "generated">): Promise<void> {
    const sheet = generated
      ? generatedSheet(id, await this.#joining.compiler.stylesheet(id))
      : await this.#read(id);
    const first = this.#body.length;
    await this.#add(sheet, [], false);
    if (generated) this.#body.push(...this.#body.splice(first).flatMap((piece) => this.#takeAtoms(piece)));
  }

  /** Gives what is left of the piece. The compiler prints a module's atoms after all its other rules. */
  #takeAtoms(piece: Piece): Piece[] {
    const { text, sheet } = piece;
    const spans = findAtoms(text, false);
    const start = spans[0]?.start ?? 0;
    const isTail = spans.length > 0 && spans.map((span) => span.text).join("\n") === text.slice(start);
    if (!isTail || piece.line === undefined) return [piece];
    const texts = textsOf(spans);
    const news = new Set([...texts.values()].filter((one) => !this.#atoms.has(one)));
    let line = piece.line + lineCount(text.slice(0, start));
    for (const span of spans) {
      const whole = texts.get(span.name)!;
      if (news.has(whole)) append(this.#atoms, whole, { text: span.text, sheet, line });
      line += lineCount(span.text) + 1;
    }
    return start > 0 ? [{ ...piece, text: text.slice(0, start).trimEnd() }] : [];
  }

  text(): string {
    return this.#pieces()
      .map(({ text }) => `${text}\n`)
      .join("");
  }

  /** The lines of `text`, each with where it was written. */
  lines(): Line[] {
    return this.#pieces().flatMap(({ text, sheet, line }) =>
      text.split("\n").map((one, index) => ({
        text: one,
        file: sheet.file,
        origin: line === undefined ? undefined : sheet.origin(line + index),
      })),
    );
  }

  #pieces(): Piece[] {
    const leading = new Map([...this.#imports, ...this.#namespaces].map((piece) => [piece.text, piece]));
    const atoms = byProperty(this.#atoms, ([text]) => text).flatMap(([, pieces]) => pieces);
    return [...leading.values(), ...this.#body, ...atoms];
  }

  async #read(file: string): Promise<Sheet> {
    const { inputs, preprocess, root } = this.#joining;
    inputs.files.add(file);
    const css = await preprocess?.(file);
    if (css !== undefined) return { file, css, origin: () => undefined };
    if (!file.endsWith(".css")) {
      throw new SheetError(
        `${labelOf(file, root)}  A style file imports this, but Menthol joins this CSS itself and runs no other preprocessor.\n` +
          "Compile it to CSS first, or import it from a script that a bundler builds.",
      );
    }
    const sheet = plainSheet(file, root);
    // What one file leaves open would swallow the rules of the next.
    const scanned = tryScan(sheet.css, undefined);
    if (!("mask" in scanned))
      this.#complain(`${labelOf(file, root)}  Its CSS ${scanned.reason}.\n${scanned.fix}`);
    return sheet;
  }

  /** `importers` are the sheets whose `@import`s led here, and `isNested` says that one had conditions. */
  async #add(sheet: Sheet, importers: readonly string[], isNested: boolean): Promise<void> {
    const { css } = sheet;
    let pending = "";
    let line = 0;
    const flush = (into: Piece[]): void => {
      const start = pending.lastIndexOf("\n", pending.length - pending.trimStart().length) + 1;
      const text = pending.slice(start).trimEnd();
      if (text !== "") into.push({ text, sheet, line: line + lineCount(pending.slice(0, start)) });
      line += lineCount(pending);
      pending = "";
    };

    let done = 0;
    for (const reference of findReferences(css)) {
      pending += css.slice(done, reference.start);
      const written = css.slice(reference.start, (done = reference.end));
      if (reference.type === "url") {
        pending += (await this.#url(reference, sheet)) ?? written;
        continue;
      }
      const isRemote = reference.type === "import" && isFixedUrl(reference.url);
      if (isRemote && isNested) {
        throw new SheetError(
          `${this.#place(sheet, reference)}  This remote \`@import\` is in a file that is imported into a layer or under a condition.\n` +
            "Move it to the importing file, with that condition.",
        );
      }
      // A `@layer a, b;` before an `@import` must stay before it, or the import's layer would come first.
      flush(isRemote && this.#body.length === 0 ? this.#imports : this.#body);
      if (reference.type === "import" && !isRemote) await this.#inline(reference, sheet, importers, isNested);
      // At the end of a file, a statement needs no semicolon.
      pending = written.endsWith(";") ? written : `${written};`;
      flush(isRemote ? this.#imports : reference.type === "namespace" ? this.#namespaces : []);
    }
    pending += css.slice(done);
    flush(this.#body);
  }

  async #inline(
    reference: ImportRule,
    sheet: Sheet,
    importers: readonly string[],
    isNested: boolean,
  ): Promise<void> {
    const { url, conditions } = reference;
    const [file] = await this.#locate(url, sheet);
    if (file === undefined)
      throw new SheetError(
        `${this.#place(sheet, reference)}  Cannot find the stylesheet "${url}".\nCheck the path.`,
      );
    const chain = [...importers, sheet.file];
    // A browser ignores an import that closes a cycle.
    if (chain.includes(file)) return;
    this.#body.push(...conditions.map((condition) => ({ text: `${condition} {`, sheet })));
    await this.#add(await this.#read(file), chain, isNested || conditions.length > 0);
    this.#body.push(...conditions.map(() => ({ text: "}", sheet })));
  }

  async #url(reference: Reference & { type: "url" }, sheet: Sheet): Promise<string | undefined> {
    const { url, isQuoted } = reference;
    if (isFixedUrl(url)) return undefined;
    const [file, suffix] = await this.#locate(url, sheet);
    if (file === undefined) {
      const problem = this.#joining.warn
        ? `There is no file for \`url(${url})\`, so it stays as written.`
        : `Cannot find the file "${url}" that its CSS refers to.\nCheck the path, or begin it with \`/\` if a server provides it.`;
      this.#complain(`${this.#place(sheet, reference)}  ${problem}`);
      return undefined;
    }
    const text = `"${this.#joining.urlOf(file, suffix).replace(/[\n\r\f"\\]/g, encodeURIComponent)}"`;
    return isQuoted ? text : `url(${text})`;
  }

  /** The file that a URL means: one beside the sheet, or else what an alias or a package has. */
  async #locate(url: string, { file: from }: Sheet): Promise<[file: string | undefined, suffix: string]> {
    const { inputs } = this.#joining;
    const [name, suffix] = splitUrl(url);
    const beside = resolve(dirname(from), name);
    const isFile = statSync(beside, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? toPosix(realpathSync(beside)) : await this.#joining.resolve(name, from);
    if (!isFile) inputs.missing.add(toPosix(beside));
    if (file !== undefined) inputs.files.add(file);
    return [file, suffix];
  }

  #complain(message: string): void {
    if (!this.#joining.warn) throw new SheetError(message);
    this.#joining.warn(message);
  }

  #place(sheet: Sheet, { start }: Reference): string {
    const line = sheet.file.endsWith(".css") ? `:${lineCount(sheet.css.slice(0, start)) + 1}` : "";
    return labelOf(sheet.file, this.#joining.root) + line;
  }
}

function lineCount(text: string): number {
  let count = 0;
  for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) count++;
  return count;
}
