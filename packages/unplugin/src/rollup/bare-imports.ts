import { type ESTree, parseSync } from "rolldown/utils";

/** The statements of a chunk that import or require a module for its effects alone. */
export function bareImports(code: string): { specifier: string; start: number }[] {
  return parseSync("chunk.js", code).program.body.flatMap((statement) => {
    const source = sourceOf(statement);
    return source?.type === "Literal" ? { specifier: String(source.value), start: statement.start } : [];
  });
}

function sourceOf(statement: ESTree.Node): ESTree.Node | undefined {
  if (statement.type === "ImportDeclaration")
    return statement.specifiers.length === 0 ? statement.source : undefined;
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "CallExpression")
    return undefined;
  const { callee, arguments: args } = statement.expression;
  return callee.type === "Identifier" && callee.name === "require" ? args[0] : undefined;
}
