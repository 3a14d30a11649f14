// Whether the second argument of `styled` is a definition. A class or a recipe may be known only in the app.
import type { ESTree } from "rolldown/utils";
import { literalKey, walk } from "../load/walk.ts";
import { CALL, type Chain, chainOfBinding, extended } from "./chains.ts";
import type { Outline } from "./outline.ts";
import { isFunction, memberName, unwrapped } from "./places.ts";
import type { Binding } from "./scopes.ts";

/** Where a value may come from: an object that is written out, or another module. */
export type Source = "object" | Chain;

/** The step for a key that is computed. */
const ANY_KEY = "[]";

/** Finds the sources of what the steps of a `path` lead to. It looks at each variable once. */
export class SourceFinder {
  /** Whether it has looked at the members of an object. */
  hasLookedInside = false;
  readonly #outline: Outline;
  readonly #seen = new Set<Binding>();

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  of(expression: ESTree.Node, path: readonly string[]): Source[] {
    const node = unwrapped(expression);
    const [step, ...rest] = path;
    switch (node.type) {
      case "Identifier":
        return this.ofBinding(this.#outline.bindingOf(node), path);
      case "MemberExpression":
        return this.of(node.object, [memberName(node) ?? ANY_KEY, ...path]);
      case "CallExpression":
        return this.of(node.callee, [CALL, ...path]);
      case "ConditionalExpression":
        return [...this.of(node.consequent, path), ...this.of(node.alternate, path)];
      case "LogicalExpression":
        return [...this.of(node.left, path), ...this.of(node.right, path)];
      case "ObjectExpression":
        if (step === undefined) return ["object"];
        this.hasLookedInside = true;
        return node.properties.flatMap((one) => {
          if (one.type === "SpreadElement") return this.of(one.argument, path);
          return step === ANY_KEY || literalKey(one) === step ? this.of(one.value, rest) : [];
        });
      default:
        return step === CALL && isFunction(node) ? resultsOf(node).flatMap((one) => this.of(one, rest)) : [];
    }
  }

  ofBinding(binding: Binding | undefined, path: readonly string[]): Source[] {
    if (!binding || binding.kind === "parameter" || binding.kind === "context" || this.#seen.has(binding))
      return [];
    if (binding.kind === "import") return [extended(chainOfBinding(binding, this.#outline), path)!];
    this.#seen.add(binding);
    const { node } = binding.places[0]!;
    if (node.type !== "VariableDeclarator") return isFunction(node) ? this.of(node, path) : [];
    return node.id.type === "Identifier" && node.init ? this.of(node.init, path) : [];
  }
}

function resultsOf(node: ESTree.Node): ESTree.Node[] {
  const { body } = node as { body: ESTree.Node };
  if (body.type !== "BlockStatement") return [body];
  const results: ESTree.Node[] = [];
  walk(body, (one, ancestors) => {
    if (one.type === "ReturnStatement" && one.argument && !ancestors.some(isFunction))
      results.push(one.argument);
  });
  return results;
}
