import { statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { commonFolder, toPosix } from "@menthol/compiler/internal";
import { globSync, isDynamicPattern } from "tinyglobby";
import { CommandError } from "../command.ts";
import { nearestExisting, realPath } from "../paths.ts";

export interface Inputs {
  /** Where each style file was found, by its real path, in the order of the operands. */
  readonly files: ReadonlyMap<string, string>;
  /** The folder that the output mirrors. It depends on the operands, not on what they match today. */
  readonly base: string;
}

interface Operand {
  readonly text: string;
  readonly folder: string;
  /** A glob from `folder`; or, without one, `text` names a file. */
  readonly pattern?: string;
}

const SKIPPED = ["**/node_modules/**"];

/** TypeScript reads `name.d.css.ts` as the types of `name.css`. */
const DECLARATION = /\.d\.css\.ts$/;

export function findInputs(texts: readonly string[], cwd: string): Inputs {
  const excluded = new Set(
    texts.filter(isExclusion).flatMap((text) => filesOf(readOperand(text.slice(1), cwd))),
  );
  const operands = texts.filter((text) => !isExclusion(text)).map((text) => readOperand(text, cwd));
  const files = new Map<string, string>();
  for (const operand of operands) {
    const found = filesOf(operand);
    if (found.length === 0) throw new CommandError(whyEmpty(operand));
    for (const path of found) {
      const real = realPath(path);
      if (!excluded.has(path) && !files.has(real)) files.set(real, path);
    }
  }
  if (files.size === 0) throw new CommandError("The patterns that start with `!` leave no style file.");
  return { files, base: operands.map(({ folder }) => folder).reduce(commonFolder) };
}

/** The folders in which a new file could become an input. */
export function searchedFolders(texts: readonly string[], cwd: string): string[] {
  return texts
    .filter((text) => !isExclusion(text))
    .flatMap((text) => {
      const { folder, pattern } = readOperand(text, cwd);
      const inner = pattern ? globSync("**", { cwd: folder, onlyDirectories: true, ignore: SKIPPED }) : [];
      return [folder, ...inner.map((name) => toPosix(resolve(folder, name)))];
    });
}

export function isExclusion(text: string): boolean {
  return text.startsWith("!");
}

function readOperand(text: string, cwd: string): Operand {
  const path = resolve(cwd, text);
  // What exists is no glob, even if it is called `[id]` or `(shop)`.
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { text, folder: realPath(path), pattern: "**" };
  if (stats || !isDynamicPattern(toGlob(text))) return { text, folder: realPath(dirname(path)) };
  const folder = nearestExisting(dirname(path));
  return { text, folder: realPath(folder), pattern: toGlob(relative(folder, path)) };
}

/** Where it does not part folders, a backslash escapes a character. */
function toGlob(path: string): string {
  return path.replaceAll(sep, "/");
}

function filesOf({ text, folder, pattern }: Operand): string[] {
  const names = pattern ? globSync(pattern, { cwd: folder, ignore: SKIPPED }).sort() : [basename(text)];
  return names
    .filter((name) => STYLE_FILE.test(name) && !DECLARATION.test(name))
    .map((name) => toPosix(join(folder, name)))
    .filter((path) => pattern !== undefined || statSync(path, { throwIfNoEntry: false }));
}

function whyEmpty({ text, folder, pattern }: Operand): string {
  const rule = "The name of a style file ends in `.css.ts` or `.css.js`.";
  if (pattern) return `\`${text}\` holds no style file.\n${rule}`;
  const exists = statSync(join(folder, basename(text)), { throwIfNoEntry: false });
  return exists ? `\`${text}\` is not a style file.\n${rule}` : `\`${text}\` does not exist.`;
}
