import type { ESTree } from "rolldown/utils";
import { namesIn } from "../load/es-module.ts";
import { literalKey } from "../load/walk.ts";
import { type Imported, importOf, type Outline } from "./outline.ts";
import { isWritten, memberName, unwrapped } from "./places.ts";
import type { Binding } from "./scopes.ts";

/** A step of a chain that calls what it has. */
export const CALL = "()";

/** How a value comes from another module: `createCss().css` is `["createCss", "()", "css"]` from `"menthol"`. */
export interface Chain {
  readonly specifier: string;
  readonly path: readonly string[];
}

export function extended(chain: Chain | undefined, steps: readonly string[] | undefined): Chain | undefined {
  return chain && steps && { specifier: chain.specifier, path: [...chain.path, ...steps] };
}

export function chainOf(
  expression: ESTree.Node,
  outline: Outline,
  open: readonly Binding[] = [],
): Chain | undefined {
  const node = unwrapped(expression);
  if (node.type === "Identifier") return chainOfBinding(outline.bindingOf(node), outline, open);
  if (node.type === "CallExpression") return extended(chainOf(node.callee, outline, open), [CALL]);
  const name = memberName(node);
  if (name === undefined) return undefined;
  return extended(chainOf((node as ESTree.MemberExpression).object, outline, open), [name]);
}

export function chainOfImport({ specifier, name }: Imported): Chain {
  return { specifier, path: name === undefined ? [] : [name] };
}

export function chainOfBinding(
  binding: Binding | undefined,
  outline: Outline,
  open: readonly Binding[] = [],
): Chain | undefined {
  if (!binding || open.includes(binding)) return undefined;
  const imported = importOf(binding);
  if (imported) return chainOfImport(imported);
  const { node } = binding.places[0]!;
  if (node.type !== "VariableDeclarator" || !node.init) return undefined;
  if (binding.kind === "variable" && binding.references.some(isWritten)) return undefined;
  return extended(chainOf(node.init, outline, [...open, binding]), stepsTo(binding.name, node.id));
}

/** The keys by which a pattern reaches a name. */
function stepsTo(name: string, pattern: ESTree.Node): string[] | undefined {
  if (pattern.type === "Identifier") return [];
  if (pattern.type !== "ObjectPattern") return undefined;
  const property = pattern.properties.find((one) => namesIn(one).includes(name))!;
  if (property.type === "RestElement") return [];
  const [key, rest] = [literalKey(property), stepsTo(name, property.value)];
  return key === undefined || !rest ? undefined : [key, ...rest];
}
