import { type ESTree, parseSync } from "rolldown/utils";
import { walk } from "../syntax-tree.ts";

export interface Import {
  readonly specifier: string;
  /** `import "x"`, which binds nothing. */
  readonly isBare: boolean;
  /** The name that a default import binds. */
  readonly defaultName: string | undefined;
}

/** A new specifier, or new code for the whole statement. `undefined` leaves it. */
export type Replacement = string | { readonly statement: string } | undefined;

/** Rewrites the static, dynamic and type imports of JavaScript or of declarations. */
export function rewriteImports(
  code: string,
  lang: "js" | "dts",
  replace: (found: Import) => Replacement,
): string {
  if (!/\b(?:import|from|module)\b/.test(code)) return code;
  let result = "";
  let done = 0;
  walk(parseSync(`module.${lang === "js" ? "js" : "d.ts"}`, code, { lang }).program, (node) => {
    const literal = specifierIn(node);
    if (literal?.type !== "Literal" || typeof literal.value !== "string") return;
    const bindings = node.type === "ImportDeclaration" ? node.specifiers : undefined;
    const replacement = replace({
      specifier: literal.value,
      isBare: bindings?.length === 0,
      defaultName: bindings?.find(isDefault)?.local.name,
    });
    if (replacement === undefined) return;
    const isSpecifier = typeof replacement === "string";
    const { start, end } = isSpecifier ? literal : node;
    result += code.slice(done, start) + (isSpecifier ? JSON.stringify(replacement) : replacement.statement);
    done = end;
  });
  return result + code.slice(done);
}

/** Those of JavaScript, in the written order. */
export function importsOf(code: string): Import[] {
  const imports: Import[] = [];
  rewriteImports(code, "js", (found) => void imports.push(found));
  return imports;
}

function specifierIn(node: ESTree.Node): ESTree.Node | null {
  if (node.type === "TSModuleDeclaration") return node.id;
  if (node.type === "TSExternalModuleReference") return node.expression;
  return "source" in node ? node.source : null;
}

function isDefault(binding: ESTree.ImportDeclarationSpecifier): boolean {
  if (binding.type !== "ImportSpecifier") return binding.type === "ImportDefaultSpecifier";
  return binding.imported.type === "Identifier" && binding.imported.name === "default";
}
