import type * as ES from "estree";

export type Node = ES.Node;
export type FunctionNode = ES.FunctionDeclaration | ES.FunctionExpression | ES.ArrowFunctionExpression;
export type Member = ES.Property | ES.SpreadElement;

const TRANSPARENT =
  /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression)$/;
const NOT_CHILDREN = new Set(["parent", "tokens", "comments"]);

export function parentOf(node: Node): Node | undefined {
  return (node as { parent?: Node | null }).parent ?? undefined;
}

/** The expression without `as const`, `satisfies` and the like. */
export function unwrap(node: Node): Node {
  return TRANSPARENT.test(node.type) ? unwrap((node as ES.ChainExpression).expression) : node;
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type);
}

export function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]) => (NOT_CHILDREN.has(key) ? [] : value))
    .filter((value): value is Node => typeof value?.type === "string");
}

/** `root` and what it holds, leaving out the insides of the nodes that `enters` refuses. */
export function descendants(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) if (enters(node)) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function returnedBy({ body }: FunctionNode): Node[] {
  if (body.type !== "BlockStatement") return [body];
  return descendants(body, (node) => !isFunction(node)).flatMap((node) =>
    node.type === "ReturnStatement" && node.argument ? [node.argument] : [],
  );
}

/** The expressions that `a ? b : c`, `a && b` and `a ?? b` can yield. */
export function branchesOf(written: Node): Node[] {
  const node = unwrap(written);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== "LogicalExpression") return [node];
  return (node.operator === "&&" ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

/** The value of a literal, or nothing for any other expression. */
export function literalOf(node: Node): { value: unknown } | undefined {
  if (node.type === "Literal") return { value: node.value };
  if (node.type === "Identifier") return node.name === "undefined" ? { value: undefined } : undefined;
  if (node.type === "TemplateLiteral")
    return node.expressions.length === 0 ? { value: node.quasis[0]!.value.cooked } : undefined;
  if (node.type !== "UnaryExpression" || node.operator !== "-") return undefined;
  const value = literalOf(node.argument)?.value;
  return typeof value === "number" ? { value: -value } : undefined;
}

/** The name of a key that is not computed, or of an import or export. */
export function plainName(node: Node): string {
  return node.type === "Identifier" ? node.name : String(literalOf(node)?.value);
}
