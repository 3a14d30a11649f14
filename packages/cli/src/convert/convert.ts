import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { LiteralPrinter } from "./literal.ts";
import { LocalNames } from "./local-names.ts";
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
  { scoped = false, from = "menthol", move }: ConvertOptions = {},
): Promise<Conversion> {
  const nodes = parse(css, move);
  const notes: Note[] = [];
  const names = new LocalNames(css);
  const printer = new LiteralPrinter((text) => names.interpolate(text));
  const statements = scoped
    ? writeScoped(nodes, names, printer, notes)
    : [`globalCss(${printer.print(nodes.length > 0 ? new OrderedWriter(notes).rules(nodes) : [])});`];

  const body = names.restore(statements.join("\n\n"));
  const callees = new Set(
    Array.from(body.matchAll(/^(?:export const \S+ = )?(\w+)\(/gm), ([, name]) => name),
  );
  const called = ["css", "globalCss", "keyframes"].filter((name) => callees.has(name));
  const imports = [...called, ...(printer.usesRaw ? ["raw"] : [])];
  const head =
    imports.length > 0 ? `import { ${imports.join(", ")} } from ${JSON.stringify(from)};` : "export {};";
  return {
    code: await format(`${head}\n\n${body}`, { parser: "babel-ts", plugins: [babel, estree] }),
    notes: notes
      .map(({ line, message }) => ({ line, message: names.restore(message) }))
      .sort((a, b) => a.line - b.line),
  };
}
