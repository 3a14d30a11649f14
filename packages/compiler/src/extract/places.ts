// Questions about one node and what stands around it.
import type { ESTree } from "rolldown/utils";
import { literalKey } from "../load/walk.ts";
import type { Place } from "./scopes.ts";

type Node = ESTree.Node;

export interface Range {
  readonly start: number;
  readonly end: number;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

const WRAPPERS = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "ChainExpression",
]);

export function unwrapped(node: Node): Node {
  return WRAPPERS.has(node.type) ? unwrapped((node as { expression: Node }).expression) : node;
}

/** The place with the `as` and the like that stand around it. */
export function wrapped(place: Place): Place {
  return place.up && WRAPPERS.has(place.up.node.type) ? wrapped(place.up) : place;
}

export function memberName(node: Node): string | undefined {
  return node.type === "MemberExpression"
    ? literalKey({ key: node.property, computed: node.computed })
    : undefined;
}

/** `a.b.c` for the place of `a`. */
export function withMembers(start: Place): Place {
  const place = wrapped(start);
  const parent = place.up?.node;
  return parent?.type === "MemberExpression" && parent.object === place.node ? withMembers(place.up!) : place;
}

/** The call of which this is the callee. */
export function callOf(callee: Place): Place<ESTree.CallExpression> | undefined {
  const { node, up } = wrapped(callee);
  return up?.node.type === "CallExpression" && up.node.callee === node
    ? (up as Place<ESTree.CallExpression>)
    : undefined;
}

export function isFunction({ type }: Node): boolean {
  return (
    type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression"
  );
}

/** The nearest of what runs when it is called, not when the module does. */
export function functionAround({ up }: Place): Place | undefined {
  if (!up) return undefined;
  const { node } = up;
  const isField = (node.type === "PropertyDefinition" || node.type === "AccessorProperty") && !node.static;
  return isField || isFunction(node) ? up : functionAround(up);
}

const LOOPS = new Set(["map", "flatMap", "reduce", "reduceRight", "forEach", "from", "mapValues"]);

/** The call that runs this function there and then: `list.map(here)` or `(here)()`. */
export function runnerOf(callback: Place): Place | undefined {
  const { node, up } = wrapped(callback);
  if (up?.node.type !== "CallExpression") return undefined;
  const { callee } = up.node;
  const name = callee.type === "Identifier" ? callee.name : memberName(callee);
  return callee === node || LOOPS.has(name!) ? up : undefined;
}

/** Whether it runs while the module does. */
export function isEager(place: Place): boolean {
  const around = functionAround(place);
  const runner = around && runnerOf(around);
  return runner ? isEager(runner) : !around;
}

const BRANCHES =
  /^(?:If|For|ForIn|ForOf|While|DoWhile|Switch|Try)Statement$|^(?:Conditional|Logical)Expression$/;

/** Whether its function, or the module, may run it more or less often than once. */
export function isConditional({ up }: Place): boolean {
  return up !== undefined && !isFunction(up.node) && (BRANCHES.test(up.node.type) || isConditional(up));
}

/** Whether it is assigned to or deleted. */
export function isWritten(target: Place): boolean {
  const { node, up } = wrapped(target);
  const parent = up?.node;
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === node && up!.up!.node.type === "ObjectPattern";
    default:
      return false;
  }
}

export function ancestorsOf({ up }: Place): Node[] {
  return up ? [...ancestorsOf(up), up.node] : [];
}
