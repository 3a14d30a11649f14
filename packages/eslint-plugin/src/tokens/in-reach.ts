import { resolve } from "node:path";
import { specifierOf } from "@menthol/compiler/build";
import type { Check, Edit } from "../rule.ts";
import { bindingOf, declaredBy } from "../source/bindings.ts";
import type { Module } from "../source/modules.ts";
import { isIdentifier } from "../source/rename.ts";
import { type Token, tokensAt } from "./themes.ts";

/** A token as the linted file can write it. */
export interface Reachable {
  readonly value: string;
  /** The name that holds its theme, and then its keys. */
  readonly names: readonly [string, ...string[]];
  readonly code: string;
  /** Where in the file it starts to exist. */
  readonly from: number;
  /** The import that it needs, if the file lacks it. */
  readonly edits: readonly Edit[];
}

function reachable(name: string, tokens: readonly Token[], from: number, edits: Edit[]): Reachable[] {
  const access = (key: string): string => (isIdentifier(key) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return tokens.map(({ path, value }) => ({
    value,
    names: [name, ...path],
    code: name + path.map(access).join(""),
    from,
    edits,
  }));
}

function themeSpecifier(theme: Module, { file, program }: Module): string {
  // The file's other imports show whether the project writes extensions.
  const ending = program.body
    .map((node) =>
      node.type === "ImportDeclaration" ? /^\..*(\.[jt]s)$/.exec(String(node.source.value))?.[1] : undefined,
    )
    .find(Boolean);
  return specifierOf(theme.file, file).replace(/\.[jt]s$/, ending ?? "");
}

/** The tokens of the themes that the file declares or imports, and of those that `files` export. */
export function tokensInReach(
  files: readonly string[],
  { library, source, cwd }: Check<object>,
): Reachable[] {
  const { origins } = library;
  const { linted } = origins.modules;
  const { program } = linted;
  const tokens = program.body.flatMap((statement) =>
    declaredBy(statement).flatMap(([name, { type }]) => {
      const origin = origins.named(name, program, linted);
      const from = type === "import" ? 0 : statement.range![1];
      return origin ? reachable(name, tokensAt(origin, library), from, []) : [];
    }),
  );

  const first = program.body[0]!.range![0];
  const lastImport = program.body.findLast(({ type }) => type === "ImportDeclaration")?.range![1];
  const newline = source.text.includes("\r\n") ? "\r\n" : "\n";
  for (const file of files) {
    const theme = origins.modules.at(resolve(cwd, file));
    if (!theme) throw new Error(`Cannot read the theme "${file}" from ${cwd}. Check the \`themes\` option.`);
    if (theme === linted) continue;
    for (const name of origins.exportNames(theme)) {
      if (bindingOf(name, program)) continue;
      const line = `import { ${name} } from ${JSON.stringify(themeSpecifier(theme, linted))};`;
      const at = lastImport ?? first;
      const edit: Edit = { range: [at, at], text: lastImport ? newline + line : line + newline };
      const origin = origins.select({ node: theme.program, module: theme, path: [] }, [name]);
      tokens.push(...reachable(name, tokensAt(origin, library), 0, [edit]));
    }
  }
  return tokens;
}
