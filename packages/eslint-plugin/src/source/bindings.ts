// ESLint analyses the scopes of the linted file only, and names have to be followed through its imports too.
import type * as ES from "estree";
import { isFunction, type Node, parentOf, plainName } from "./ast.ts";

/** What a name stands for: a part of an expression or of a module, or something that only running can tell. */
export type Binding =
  | { readonly type: "constant"; readonly node: Node; readonly path: readonly string[] }
  | { readonly type: "import"; readonly source: string; readonly path: readonly string[] }
  | { readonly type: "variable" | "parameter"; readonly node: Node };

type Bindings = Map<string, Binding>;

/** Each name in a pattern, with the keys that lead to it if they are plain. */
function namesIn(pattern: Node | null, path: string[] | undefined): [ES.Identifier, string[] | undefined][] {
  switch (pattern?.type) {
    case "Identifier":
      return [[pattern, path]];
    case "ArrayPattern":
      return pattern.elements.flatMap((element, i) => namesIn(element, path && [...path, String(i)]));
    case "ObjectPattern":
      return pattern.properties.flatMap((member) =>
        member.type === "Property"
          ? namesIn(member.value, path && !member.computed ? [...path, plainName(member.key)] : undefined)
          : namesIn(member, undefined),
      );
    case "AssignmentPattern":
      return namesIn(pattern.left, undefined);
    case "RestElement":
      return namesIn(pattern.argument, undefined);
    default:
      return [];
  }
}

export function declaredBy(statement: Node | null | undefined): [string, Binding][] {
  switch (statement?.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(statement.declaration as Node | null);
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return statement.id ? [[statement.id.name, { type: "constant", node: statement, path: [] }]] : [];
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id, init }) =>
        namesIn(id, []).map(([node, path]): [string, Binding] => [
          node.name,
          statement.kind === "const" && init && path
            ? { type: "constant", node: init, path }
            : { type: "variable", node },
        ]),
      );
    case "ImportDeclaration":
      return statement.specifiers.map((one) => {
        const name = one.type === "ImportSpecifier" ? plainName(one.imported) : "default";
        const path = one.type === "ImportNamespaceSpecifier" ? [] : [name];
        return [one.local.name, { type: "import", source: String(statement.source.value), path }];
      });
    default:
      return [];
  }
}

function declaredIn(scope: Node): [string, Binding][] {
  if (isFunction(scope) || scope.type === "CatchClause") {
    return (isFunction(scope) ? scope.params : [scope.param])
      .flatMap((pattern) => namesIn(pattern, undefined))
      .map(([node]) => [node.name, { type: "parameter", node }]);
  }
  switch (scope.type) {
    case "Program":
    case "BlockStatement":
      return scope.body.flatMap(declaredBy);
    case "SwitchStatement":
      return scope.cases.flatMap(({ consequent }) => consequent).flatMap(declaredBy);
    case "ForStatement":
      return declaredBy(scope.init);
    case "ForInStatement":
    case "ForOfStatement":
      return declaredBy(scope.left);
    default:
      return [];
  }
}

const scopes = new WeakMap<Node, Bindings>();

/** What `name` means at `place`. */
export function bindingOf(name: string, place: Node): Binding | undefined {
  for (let scope: Node | undefined = place; scope; scope = parentOf(scope)) {
    if (!scopes.has(scope)) scopes.set(scope, new Map(declaredIn(scope)));
    const binding = scopes.get(scope)!.get(name);
    if (binding) return binding;
  }
  return undefined;
}
