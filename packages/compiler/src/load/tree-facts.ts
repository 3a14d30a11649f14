import type { ESTree } from "rolldown/utils";
import { namesIn } from "./es-module.ts";
import { literalKey, walk } from "./walk.ts";

/** A `require("a")` or an `import.meta.resolve("a")`. It cannot wait for the host, which is asked ahead. */
export interface Lookup {
  readonly kind: "require" | "resolve";
  readonly specifier: string;
  readonly offset: number;
  readonly isInFunction: boolean;
  /** Its result is not used. */
  readonly isBare: boolean;
}

/** What the depths of a module's code mean for running it. */
export interface TreeFacts {
  /** It has a top-level `await`. */
  awaits: boolean;
  /** It has standard decorators or `accessor` fields, which Node cannot run. */
  hasDecorators: boolean;
  readonly lookups: Lookup[];
  /** Whether any variable of that name, in whichever scope, is assigned to. */
  isAssigned(name: string): boolean;
  /** Whether the name stands anywhere but in the lists of imports and exports. */
  isMentioned(name: string): boolean;
}

export function readTreeFacts(program: ESTree.Program): TreeFacts {
  const assigned = new Set<string>();
  const mentioned = new Set<string>();
  const facts: TreeFacts = {
    awaits: false,
    hasDecorators: false,
    lookups: [],
    isAssigned: (name) => assigned.has(name) || mentioned.has("eval"),
    isMentioned: (name) => mentioned.has(name),
  };
  const assign = (target: ESTree.Node): void => namesIn(target).forEach((name) => assigned.add(name));

  walk(program, (node, ancestors) => {
    if (isAwait(node) && !ancestors.some(isFunction)) facts.awaits = true;
    switch (node.type) {
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        return assign(node.left);
      case "UpdateExpression":
        return assign(node.argument);
      case "Identifier":
        if (!ancestors.at(-1)!.type.endsWith("Specifier")) mentioned.add(node.name);
        return;
      case "Decorator":
      case "AccessorProperty":
        facts.hasDecorators = true;
        return;
      case "CallExpression": {
        const kind = lookupKind(node.callee);
        const key = kind && node.arguments[0];
        const specifier = key && literalKey({ key, computed: true });
        if (!specifier) return;
        const isBare = ancestors.at(-1)!.type === "ExpressionStatement";
        facts.lookups.push({
          kind,
          specifier,
          offset: key.start,
          isInFunction: ancestors.some(isFunction),
          isBare,
        });
      }
    }
  });
  return facts;
}

function isFunction({ type }: ESTree.Node): boolean {
  return (
    type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression"
  );
}

function isAwait(node: ESTree.Node): boolean {
  if (node.type === "ForOfStatement") return node.await;
  return (
    node.type === "AwaitExpression" || (node.type === "VariableDeclaration" && node.kind === "await using")
  );
}

function lookupKind(callee: ESTree.Node): Lookup["kind"] | undefined {
  if (callee.type === "Identifier") return callee.name === "require" ? "require" : undefined;
  if (callee.type !== "MemberExpression" || callee.object.type !== "MetaProperty") return undefined;
  return literalKey({ key: callee.property, computed: callee.computed }) === "resolve"
    ? "resolve"
    : undefined;
}
