import { existsSync } from "node:fs";
import { type Finding, STYLE_FILE, type StylesheetImport } from "@menthol/compiler";
import { type Build, type Outcome, readText, withoutQuery } from "@menthol/compiler/build";
import { variablesSetIn } from "@menthol/transform/check";
import { globSync } from "tinyglobby";
import { findInputs } from "../build/inputs.ts";
import { CommandError } from "../command.ts";
import { openBuild, packageRoot } from "../compiler.ts";
import { isExpected } from "../report.ts";
import { Resolver } from "../resolver.ts";
import type { Terminal } from "../terminal.ts";

export interface Checked {
  readonly styleFiles: number;
  /** Those that have styles. */
  readonly components: number;
  readonly errors: readonly Error[];
  readonly warnings: readonly Finding[];
}

/** Generated names differ by a letter or two, and no slip can turn one into another. */
const GENERATED = "generated";

/** A finding in a theme names the variable, so that has to say which token it is. */
function identifiers({ hash, debugId }: { hash: string; debugId?: string }): string {
  return [GENERATED, debugId?.replace(/[^\w-]+/g, "_"), hash].filter(Boolean).join("_");
}

/** Those that the style files and all that they import set, and the plain stylesheets beside them. */
async function variablesOf(
  build: Build,
  sheets: readonly StylesheetImport[],
  base: string,
): Promise<Set<string>> {
  const ids = (generated: boolean): Set<string> =>
    new Set(sheets.filter((sheet) => sheet.generated === generated).map(({ id }) => id));
  const beside = globSync("**/*.{css,scss,less}", {
    cwd: base,
    absolute: true,
    ignore: ["**/node_modules/**"],
  });
  const plain = [...ids(false), ...beside].map(withoutQuery).filter((file) => existsSync(file));
  const generated = await Promise.all([...ids(true)].map((id) => build.compiler.stylesheet(id)));
  const names = [...generated.map(({ css }) => css), ...plain.map(readText)].flatMap(variablesSetIn);
  return new Set(names.filter((name) => !name.startsWith(`--${GENERATED}_`)));
}

async function sheetsOf(file: string, build: Build): Promise<Outcome<readonly StylesheetImport[]>> {
  if (STYLE_FILE.test(file)) return build.module(file, ({ stylesheets }) => stylesheets);
  let sheets: readonly StylesheetImport[] = [];
  const { result, ...outcome } = await build.component(file, undefined, ({ stylesheets }) => {
    sheets = stylesheets;
    return "";
  });
  return result ? { ...outcome, result: sheets } : outcome;
}

export async function checkFiles(
  operands: readonly string[],
  cwd: string,
  terminal: Terminal,
): Promise<Checked> {
  const { files, others, base } = findInputs(operands, cwd, { takesOthers: true });
  const build = openBuild(
    { root: packageRoot(base), identifiers, grammar: "later" },
    new Resolver(),
    terminal,
  );
  const errors: Error[] = [];
  const warnings: Finding[] = [];
  const compiled = new Map<string, readonly StylesheetImport[]>();
  const styleFiles = [...files.keys()].filter((file) => STYLE_FILE.test(file));
  let components = 0;
  for (const file of new Set([...styleFiles, ...files.keys(), ...others])) {
    const { result, error, isRepeat, warnings: quick } = await sheetsOf(file, build);
    if (!STYLE_FILE.test(file) && (result ?? error ?? quick[0])) components++;
    if (error && !isExpected(error)) throw error;
    if (error && !isRepeat) errors.push(error);
    if (result) compiled.set(file, result);
    warnings.push(...quick);
  }
  if (files.size + components === 0) {
    throw new CommandError(
      `Nothing in \`${operands.join(" ")}\` has styles.\nName a folder that holds style files or component files.`,
    );
  }
  // A file that fails may be the one that sets a variable.
  const variables =
    errors.length > 0 ? undefined : await variablesOf(build, [...compiled.values()].flat(), base);
  for (const file of compiled.keys()) warnings.push(...(await build.check(file, variables)));
  warnings.sort(({ position: a }, { position: b }) => a.file.localeCompare(b.file) || a.line - b.line);
  return { styleFiles: styleFiles.length, components, errors, warnings };
}
