import type { KeyPath } from "@menthol/transform";
import type { ESTree } from "rolldown/utils";
import { literalKey, walk } from "../load/walk.ts";

type Call = ESTree.CallExpression;

/** The call that a stack frame at `offset` stands for: V8 points at its callee or its bracket. */
export function callAt(program: ESTree.Program, offset: number): Call | undefined {
  let found: Call | undefined;
  walk(program, (node) => {
    if (node.type !== "CallExpression") return;
    const head = node.arguments[0]?.start ?? node.end;
    const { callee } = node;
    // In `a(x).b(y)`, all that is before `.b` belongs to other expressions.
    const from =
      callee.type === "MemberExpression" && callee.object.type !== "Identifier" ? callee.object.end : 0;
    if (Math.max(from, node.start) <= offset && offset < head) found = node;
  });
  return found;
}

/**
 * The offset of the key that `keyPath` leads to in one of the call's arguments, or of the last key on
 * the way that is written out.
 */
export function keyOffset(program: ESTree.Program, call: Call, keyPath: KeyPath): number | undefined {
  const constants = new Map<string, ESTree.Node>();
  for (const statement of program.body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration") continue;
    for (const { id, init } of declaration.declarations) {
      if (id.type === "Identifier" && init) constants.set(id.name, init);
    }
  }
  const finder = new KeyFinder(constants);
  const trails = call.arguments.flatMap((argument) => [
    finder.follow(argument, keyPath),
    // `cssVariant(data, toStyle)`: the path starts with a key of `data`, and goes on in the function.
    argument.type.endsWith("FunctionExpression")
      ? finder.follow(argument, keyPath.slice(1), [argument.start])
      : [],
  ]);
  return longest(trails).at(-1);
}

function longest(trails: readonly number[][]): number[] {
  return trails.reduce((best, trail) => (trail.length >= best.length ? trail : best), []);
}

class KeyFinder {
  readonly #constants: ReadonlyMap<string, ESTree.Node>;
  readonly #following = new Set<ESTree.Node>();

  constructor(constants: ReadonlyMap<string, ESTree.Node>) {
    this.#constants = constants;
  }

  /** Adds to `trail` the offset of each step of `path` that can be found in `node`. */
  follow(node: ESTree.Node | null | undefined, path: KeyPath, trail: number[] = []): number[] {
    if (!node || path.length === 0 || this.#following.has(node)) return trail;
    this.#following.add(node);
    const inner = this.#standsFor(node).map((other) => this.follow(other, path, trail));
    const result = longest([trail, ...inner, ...this.#steps(node, path, trail)]);
    this.#following.delete(node);
    return result;
  }

  #steps(node: ESTree.Node, path: KeyPath, trail: number[]): number[][] {
    const [step, ...rest] = path;
    if (node.type === "ArrayExpression") {
      // The emitter sees a composition after its objects were merged, so its paths have no index.
      if (typeof step !== "number") return node.elements.map((element) => this.follow(element, path, trail));
      const shifted = node.elements.slice(0, step + 1).some((element) => element?.type === "SpreadElement");
      const element = shifted ? undefined : node.elements[step];
      return element ? [this.follow(element, rest, [...trail, element.start])] : [];
    }
    if (node.type !== "ObjectExpression") return [];
    return node.properties.map((property) => {
      if (property.type === "SpreadElement") return this.follow(property.argument, path, trail);
      const matches = literalKey(property) === String(step) || fitsTemplate(property.key, String(step));
      return matches ? this.follow(property.value, rest, [...trail, property.key.start]) : trail;
    });
  }

  /** The expressions whose value `node` may have. */
  #standsFor(node: ESTree.Node): (ESTree.Node | null | undefined)[] {
    switch (node.type) {
      case "Identifier":
        return [this.#constants.get(node.name)];
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
        return [node.expression];
      case "ConditionalExpression":
        return [node.consequent, node.alternate];
      case "LogicalExpression":
        return [node.left, node.right];
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return [node.body];
      case "BlockStatement":
        return node.body.map((statement) =>
          statement.type === "ReturnStatement" ? statement.argument : null,
        );
      default:
        return [];
    }
  }
}

/** Whether a key such as `${card} &` can have been `key`. */
function fitsTemplate(node: ESTree.Node, key: string): boolean {
  if (node.type !== "TemplateLiteral" || node.expressions.length === 0) return false;
  const parts = node.quasis.map(({ value }) => value.cooked ?? "");
  const [first, last] = [parts.shift()!, parts.pop()!];
  let done = first.length;
  for (const part of parts) {
    const start = key.indexOf(part, done);
    if (start < 0) return false;
    done = start + part.length;
  }
  return key.startsWith(first) && key.slice(done).endsWith(last);
}
