import { statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { commonFolder, componentFile, SCRIPT_FILE, toPosix } from "@menthol/compiler/build";
import { globSync, isDynamicPattern } from "tinyglobby";
import { CommandError } from "../command.ts";
import { nearestExisting, realPath } from "../paths.ts";

export interface Inputs {
  /** Where each style file, and each script that is named, was found: by real path, in the order of the operands. */
  readonly files: ReadonlyMap<string, string>;
  /** The real paths of the other scripts in the folders and globs. Some may be component files. */
  readonly others: readonly string[];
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
const DECLARATION = /\.d(?:\.css)?\.[cm]?ts$/;

const RULE = "The name of a style file ends in `.css.ts` or `.css.js`.";

/** With `takesOthers`, a folder or a glob needs no style file. */
export function findInputs(
  texts: readonly string[],
  cwd: string,
  { takesOthers }: { takesOthers?: true } = {},
): Inputs {
  const excluded = new Set(
    texts.filter(isExclusion).flatMap((text) => filesOf(readOperand(text.slice(1), cwd))),
  );
  const operands = texts.filter((text) => !isExclusion(text)).map((text) => readOperand(text, cwd));
  const files = new Map<string, string>();
  const others = new Set<string>();
  for (const operand of operands) {
    const found = filesOf(operand);
    const isListed = (path: string): boolean =>
      STYLE_FILE.test(path) || (!operand.pattern && SCRIPT_FILE.test(path));
    if (takesOthers ? found.length === 0 : !found.some(isListed))
      throw new CommandError(whyEmpty(operand, found.length > 0));
    for (const path of found.filter((one) => !excluded.has(one))) {
      const real = realPath(path);
      if (!isListed(path)) others.add(real);
      else if (!files.has(real)) files.set(real, path);
    }
  }
  if (files.size === 0 && !(takesOthers && others.size > 0))
    throw new CommandError("The patterns that start with `!` leave no style file.");
  const base = operands.map(({ folder }) => folder).reduce(commonFolder);
  return { files, others: [...others].filter((file) => !files.has(file)), base };
}

/** Whether a script is named, so that the build is that of a whole library. */
export function hasEntry({ files }: Inputs): boolean {
  return [...files.values()].some((path) => !STYLE_FILE.test(path));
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
    .map((name) => toPosix(join(folder, name)))
    .filter((path) => (STYLE_FILE.test(path) || componentFile(path)) && !DECLARATION.test(path))
    .filter((path) => pattern !== undefined || statSync(path, { throwIfNoEntry: false }));
}

function whyEmpty({ text, folder, pattern }: Operand, hasScripts: boolean): string {
  const hint = hasScripts ? " To build component files, name them or a script that imports them." : "";
  if (pattern) return `\`${text}\` holds no style file.\n${RULE}${hint}`;
  const exists = statSync(join(folder, basename(text)), { throwIfNoEntry: false });
  return exists ? notAnInput(text) : `\`${text}\` does not exist.`;
}

export function notAnInput(name: string): string {
  return `\`${name}\` is not a style file.\n${RULE} A component file is any other script outside \`node_modules\`.`;
}
