import { runInNewContext } from "node:vm";
import ts from "typescript";

/** Their results depend on their arguments alone. */
const GLOBALS = new Set(["Array", "Object", "RegExp", "Set", "String", "undefined"]);

/** What an expression needs is known only at run time. */
export class NotConstant extends Error {}

export function* descendants(node: ts.Node): Generator<ts.Node> {
  const pending = [node];
  for (let next; (next = pending.pop());) {
    yield next;
    if (ts.isTypeNode(next) && !ts.isExpressionWithTypeArguments(next)) continue;
    const children: ts.Node[] = [];
    next.forEachChild((child) => void children.push(child));
    pending.push(...children.reverse());
  }
}

export function declarationOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  const isImport = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isImport ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

function isVariable(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent: ts.Node & { name?: ts.Node; propertyName?: ts.Node } = node.parent;
  return ts.isShorthandPropertyAssignment(parent) || (parent.name !== node && parent.propertyName !== node);
}

function isReadonly({ type, initializer }: ts.VariableDeclaration): boolean {
  if (type && ts.isTypeOperatorNode(type)) return type.operator === ts.SyntaxKind.ReadonlyKeyword;
  if (type) return ts.isTypeReferenceNode(type) && type.typeName.getText().startsWith("Readonly");
  const value = ts.isSatisfiesExpression(initializer!) ? initializer.expression : initializer!;
  return ts.isAsExpression(value) && ts.isConstTypeReference(value.type);
}

export function isRegExp(value: unknown): value is RegExp {
  // `instanceof` is false for an object of another context.
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

function valueOf(name: ts.Identifier, checker: ts.TypeChecker, open: readonly ts.Node[]): unknown {
  const declaration = declarationOf(name, checker);
  if (declaration && ts.isFunctionDeclaration(declaration)) return evaluate(declaration, checker, open);
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    !declaration.initializer ||
    !(declaration.parent.flags & ts.NodeFlags.Const)
  ) {
    throw new NotConstant(`\`${name.text}\` is not a constant`);
  }
  const value = evaluate(declaration.initializer, checker, open);
  // A list that starts empty and is filled later would pass for an empty one.
  if (typeof value === "object" && value && !isRegExp(value) && !isReadonly(declaration))
    throw new NotConstant(`\`${name.text}\` is not declared read-only`);
  return value;
}

/**
 * Runs an expression with only the constants that it uses, followed through imports. Importing its module
 * would not do: that reaches no expression inside a function, and some modules need a browser.
 * @throws {NotConstant}
 */
export function evaluate(node: ts.Node, checker: ts.TypeChecker, open: readonly ts.Node[] = []): unknown {
  if (open.includes(node)) throw new NotConstant("it is defined by itself");
  const scope: Record<string, unknown> = {};
  for (const part of descendants(node)) {
    if (part.kind === ts.SyntaxKind.ThisKeyword) throw new NotConstant("`this` is not a constant");
    if (!isVariable(part)) continue;
    const declaration = declarationOf(part, checker);
    if (ts.findAncestor(declaration, (ancestor) => ancestor === node)) continue;
    const isGlobal = !declaration || declaration.getSourceFile().isDeclarationFile;
    if (!isGlobal || !GLOBALS.has(part.text)) scope[part.text] = valueOf(part, checker, [...open, node]);
  }
  const code = ts.isFunctionDeclaration(node)
    ? `${node.getText()}\n${node.name!.text}`.replace(/^export (?:default )?/, "")
    : `(${node.getText()})`;
  try {
    return runInNewContext(ts.transpile(code, { target: ts.ScriptTarget.ESNext }), scope);
  } catch (error) {
    throw new NotConstant(`it throws ${String(error)}`);
  }
}
