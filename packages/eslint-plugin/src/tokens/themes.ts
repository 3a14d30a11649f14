import type * as ES from "estree";
import { descendants } from "../source/ast.ts";
import type { Library } from "../source/library.ts";
import type { Module } from "../source/modules.ts";
import type { Origin } from "../source/origins.ts";

export interface Token {
  /** The keys that lead to it from the name that holds the theme. */
  readonly path: readonly string[];
  readonly value: string;
}

const CONTRACTS = new Set(["createThemeContract", "createGlobalThemeContract"]);
const DEEPEST = 16;

function leavesOf(origin: Origin, path: readonly string[], library: Library): Token[] {
  if (!("node" in origin) || origin.path.length > 0 || path.length > DEEPEST) return [];
  const { origins } = library;
  const { node, module } = origin;
  const value = origins.constant(node, module);
  if (value !== undefined) return [{ path, value }];
  if (node.type !== "ObjectExpression") return [];
  return node.properties.flatMap((member) => {
    const key = origins.keyOf(member, module);
    return key === undefined || key === "@layer"
      ? []
      : leavesOf(origins.select(origin, [key]), [...path, key], library);
  });
}

/** The first theme in the contract's own file that gives it values. */
function valuesFor(contract: ES.CallExpression, module: Module, library: Library): ES.Node | undefined {
  for (const node of descendants(module.program)) {
    const name = library.calledBy(node, module)?.name;
    if (node.type !== "CallExpression" || (name !== "createTheme" && name !== "createGlobalTheme")) continue;
    const [given, values] = node.arguments.slice(name === "createTheme" ? 0 : 1);
    if (given && library.origins.expression(given, module)?.node === contract) return values;
  }
  return undefined;
}

/** The tokens of a call that makes a theme, and where in its result their variables are. */
function themeOf(call: ES.CallExpression, module: Module, library: Library): [ES.Node | undefined, string[]] {
  const name = library.calledBy(call, module)?.name ?? "";
  const [first, second, third] = call.arguments;
  if (name === "theme") return [first, ["vars"]];
  if (name === "createTheme") return [first, ["1"]];
  if (name === "createGlobalTheme") return [third ? undefined : second, []];
  return [CONTRACTS.has(name) ? valuesFor(call, module, library) : undefined, []];
}

/** The tokens that can be reached from a value, if that is a theme or a part of one. */
export function tokensAt(origin: Origin, library: Library): Token[] {
  if (!("node" in origin) || origin.node.type !== "CallExpression") return [];
  const [tokens, prefix] = themeOf(origin.node, origin.module, library);
  if (!tokens) return [];
  return leavesOf(library.origins.of(tokens, origin.module), prefix, library)
    .filter(({ path }) => origin.path.every((key, i) => key === path[i]))
    .map(({ path, value }) => ({ path: path.slice(origin.path.length), value }));
}
