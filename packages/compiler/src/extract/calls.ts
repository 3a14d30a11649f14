import type { ESTree } from "rolldown/utils";
import { CALL, type Chain, chainOf } from "./chains.ts";
import { type Effect, isStyleName, STYLE_FUNCTIONS, STYLED } from "./functions.ts";
import type { StyleFunction } from "./origins.ts";
import type { Outline } from "./outline.ts";
import { callOf, unwrapped, withMembers } from "./places.ts";
import type { Place } from "./scopes.ts";

/** Code that can run only at build time. */
export interface StyleCall {
  readonly place: Place;
  readonly effect: Effect;
  /** Set for the definition in a `styled(tag, definition)`: the library whose `recipe` is to take it. */
  readonly recipeFrom?: string;
}

/** The calls of style functions, in the written order. */
export async function findCalls(
  outline: Outline,
  originOf: (chain: Chain) => Promise<StyleFunction | undefined>,
  isDefinition: (node: ESTree.Node) => Promise<boolean>,
): Promise<StyleCall[]> {
  const origins = new Map<string, StyleFunction | undefined>();
  const calls: StyleCall[] = [];
  for (const reference of outline.scopes.references) {
    let call = reference.binding && callOf(withMembers(reference));
    // The next is the `css` of `createCss().css()`.
    for (; call; call = callOf(withMembers(call))) {
      const chain = chainOf(call.node.callee, outline);
      if (!chain || !isWorthFollowing(chain, call.node)) continue;
      const key = JSON.stringify(chain);
      if (!origins.has(key)) origins.set(key, await originOf(chain));
      const found = origins.get(key) && styleCall(call, origins.get(key)!);
      if (!found) continue;
      if (!found.recipeFrom || (await isDefinition(found.place.node))) calls.push(found);
    }
  }
  return calls;
}

/** Following every call would read most of the app. One under a name of its own shows by its style. */
function isWorthFollowing({ path }: Chain, call: ESTree.CallExpression): boolean {
  if (isStyleName(path.at(-1))) return true;
  const isLiteral = (node: ESTree.Node): boolean => /^(?:Object|Array)Expression$/.test(unwrapped(node).type);
  return !path.includes(CALL) && call.arguments.some(isLiteral);
}

function styleCall(
  place: Place<ESTree.CallExpression>,
  { name, library }: StyleFunction,
): StyleCall | undefined {
  const second = place.node.arguments[1];
  // Without a declaration it only spells a name, in a browser too.
  if (name === "createGlobalVar" && !second) return undefined;
  if (name !== STYLED) return { place, effect: STYLE_FUNCTIONS.get(name)! };
  if (!second) return undefined;
  const recipeFrom = library.startsWith("@") ? "@menthol/css" : "menthol";
  return { place: { node: second, up: place }, effect: "class", recipeFrom };
}
