import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { findDead } from "./check.ts";
import { dialectOf } from "./dialects.ts";
import { without } from "./leave-out.ts";
import { LiteralPrinter, printComments } from "./literal.ts";
import { LocalNames } from "./local-names.ts";
import { withoutScopeBlocks, withoutScopes } from "./module-scope.ts";
import { joinSuffixes, splitPseudoElements } from "./nesting.ts";
import { OrderedWriter } from "./ordered.ts";
import { parse } from "./parse.ts";
import { writeScoped } from "./scoped.ts";
import type { Note } from "./source.ts";

export interface ConvertOptions {
  /** Whether classes become exported `css()` calls. */
  readonly scoped?: boolean;
  /** The package that the module imports. */
  readonly from?: string;
  /** Gives the relative addresses in a value or an `@import` rule their place as seen from the module. */
  readonly move?: (css: string) => string;
  /** A comment for the top of the module. */
  readonly remark?: string;
  /** For CSS that was compiled: the line that each of its lines comes from, for the module's comments. */
  readonly sourceLine?: (line: number) => number;
}

export interface Conversion {
  readonly code: string;
  readonly notes: readonly Note[];
}

/**
 * Writes a stylesheet as a style module. Needs nothing of Node, so it runs in a browser too.
 *
 * @throws {ConvertError} If the CSS is broken.
 * @example
 * const { code } = await convert(".card { padding: 8px }", { scoped: true });
 */
export async function convert(
  css: string,
  { scoped = false, from = "menthol", move, remark, sourceLine }: ConvertOptions = {},
): Promise<Conversion> {
  const notes: Note[] = [];
  const sheet = parse(css, move, sourceLine);
  if (sheet.nodes.length === 0) notes.push({ line: 1, message: "The stylesheet has no rules." });
  const { nodes: rules, exported } = sheet.values.take(without(sheet.nodes, dialectOf, notes), notes);
  const unnested = withoutScopeBlocks(scoped ? joinSuffixes(rules, notes) : rules);
  const nodes = splitPseudoElements(scoped ? unnested : withoutScopes(unnested, notes));
  const names = new LocalNames(css);
  const printer = new LiteralPrinter((text) => names.interpolate(text));
  const statements = scoped
    ? writeScoped(nodes, names, printer, notes)
    : [`${printer.call("globalCss", nodes.length > 0 ? new OrderedWriter(notes).rules(nodes) : [])};`];
  const dead = findDead(splitPseudoElements(withoutScopes(unnested, [])), notes);
  const constants = exported.map(
    ({ name, value, comments }) =>
      `${printComments(comments)}export const ${names.constantOf(names.ofValue(name))} = ${JSON.stringify(value)};`,
  );

  const body = names.restore(
    [constants.join("\n"), ...statements, printComments(sheet.comments)].join("\n\n"),
  );
  const imports = [...printer.called].sort();
  const head =
    imports.length > 0
      ? `import { ${imports.join(", ")} } from ${JSON.stringify(from)};`
      : constants.length > 0
        ? ""
        : "export {};";
  const text = [...sheet.licences, printComments(remark ? [remark] : []), head, body].join("\n\n");
  return {
    code: await format(text, { parser: "babel-ts", plugins: [babel, estree] }),
    notes: [...notes, ...dead]
      .map(({ line, message }) => ({ line, message: names.restore(message) }))
      .sort((a, b) => a.line - b.line),
  };
}
