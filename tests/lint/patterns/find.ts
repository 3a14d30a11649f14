import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { declarationOf, descendants, evaluate, isRegExp, NotConstant } from "./constants.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Pattern extends Place {
  readonly source: string;
  readonly flags: string;
}

export interface Finding extends Place {
  readonly message: string;
}

/** These methods of a string compile an argument that is not a regular expression yet. */
const COMPILING_METHODS = new Set(["match", "matchAll", "search"]);

const PACKAGES = join(import.meta.dirname, "../../../packages");

const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  lib: ["lib.es2023.d.ts"],
  types: [],
  strict: true,
  // A package's exports lead to declarations, which hold no values.
  paths: Object.fromEntries(
    readdirSync(PACKAGES).flatMap((name) => [
      [`@menthol/${name}`, [join(PACKAGES, name, "src/index.ts")]],
      [`@menthol/${name}/*`, [join(PACKAGES, name, "src/*.ts")]],
    ]),
  ),
};

function nameOf(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return node.argumentExpression.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

function callOf(callee: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = callee;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && parent.expression === callee ? parent : undefined;
}

/** Such a value was made somewhere else, and is checked there. */
function hasRegExpType(node: ts.Node, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).every((one) => one.getSymbol()?.name === "RegExp");
}

/** Whether a use of `RegExp` that is not a call can never make a pattern. */
function onlyCompares({ parent }: ts.Node): boolean {
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
}

/** @throws {NotConstant} */
function patternAt(node: ts.Node, checker: ts.TypeChecker): RegExp | undefined {
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf("/");
    return new RegExp(node.text.slice(1, end), node.text.slice(end + 1));
  }
  const name = nameOf(node);
  if (name === undefined) return undefined;
  const call = callOf(node);
  const [argument, flags] = call?.arguments ?? [];

  if (name === "RegExp") {
    const isPropertyName = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    if (isPropertyName || onlyCompares(node)) return undefined;
    if (!call) throw new NotConstant("`RegExp` is passed on, so its calls cannot be found");
    if (argument && !flags && hasRegExpType(argument, checker)) return undefined;
    return compile(call.arguments?.map((one) => evaluate(one, checker)) ?? []);
  }
  if (!COMPILING_METHODS.has(name) || ts.isIdentifier(node) || !argument) return undefined;
  const method = checker.getSymbolAtLocation(node)?.valueDeclaration?.parent;
  if (method && !(ts.isInterfaceDeclaration(method) && method.name.text === "String")) return undefined;
  if (hasRegExpType(argument, checker)) return undefined;
  const value = evaluate(argument, checker);
  return isRegExp(value) ? undefined : compile([value, name === "matchAll" ? "g" : ""]);
}

function compile([source, flags]: readonly unknown[]): RegExp {
  try {
    return new RegExp(source as string, flags as string);
  } catch (error) {
    throw new NotConstant(`it throws ${String(error)}`);
  }
}

/** Where the expression that a constant stands for is written. */
function originOf(node: ts.Node, checker: ts.TypeChecker): ts.Node {
  const declaration = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  return (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) || node;
}

/** The arguments of `split`, which searches on after each match as the flag `g` does. */
function separatorsIn(nodes: readonly ts.Node[], checker: ts.TypeChecker): Set<ts.Node> {
  const calls = nodes.filter(ts.isCallExpression).filter(({ expression }) => nameOf(expression) === "split");
  return new Set(calls.flatMap((call) => call.arguments.map((argument) => originOf(argument, checker))));
}

/** Every regular expression that the files make, and the places where one cannot be told from the source. */
export function findPatterns(files: readonly string[]): { patterns: Pattern[]; unreadable: Finding[] } {
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const modules = files.map((file) => {
    const module = program.getSourceFile(file);
    if (!module) throw new Error(`${file} is not a script that exists.`);
    return { file, nodes: [...descendants(module)] };
  });
  const separators = separatorsIn(
    modules.flatMap(({ nodes }) => nodes),
    checker,
  );
  const patterns: Pattern[] = [];
  const unreadable: Finding[] = [];
  for (const { file, nodes } of modules) {
    for (const node of nodes) {
      try {
        const pattern = patternAt(node, checker);
        if (!pattern) continue;
        const flags = pattern.flags + (!pattern.global && separators.has(callOf(node) ?? node) ? "g" : "");
        patterns.push({ file, line: lineOf(node), source: pattern.source, flags });
      } catch (error) {
        if (!(error instanceof NotConstant)) throw error;
        const message = `This pattern cannot be checked: ${error.message}. Build it from constants, or use string methods.`;
        unreadable.push({ file, line: lineOf(node), message });
      }
    }
  }
  return { patterns, unreadable };
}
