import type { KeyPath } from "@menthol/transform";
import { looksGenerated } from "@menthol/transform/syntax";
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

/** The keys and array entries that `keyPath` leads through in one of the call's arguments, as far as they are written out. */
export function keyTrail(program: ESTree.Program, call: Call, keyPath: KeyPath): ESTree.Node[] {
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
    argument.type.endsWith("FunctionExpression") ? finder.follow(argument, keyPath.slice(1), [argument]) : [],
  ]);
  return longest(trails);
}

/** For each class that is interpolated in a key of the trail: its generated name, and what the user wrote. */
export function interpolations(
  trail: readonly ESTree.Node[],
  keyPath: KeyPath,
  source: string,
): [made: string, written: string][] {
  return trail.flatMap((node, step) => {
    if (node.type !== "TemplateLiteral") return [];
    return (filledInto(node, String(keyPath[step])) ?? []).flatMap((made, index): [string, string][] => {
      const { start, end } = node.expressions[index]!;
      const isClass = /^[\w -]+$/.test(made) && looksGenerated(made) && /\d/.test(made);
      return isClass ? [[made, `\${${source.slice(start, end)}}`]] : [];
    });
  });
}

function longest(trails: readonly ESTree.Node[][]): ESTree.Node[] {
  return trails.reduce((best, trail) => (trail.length >= best.length ? trail : best), []);
}

class KeyFinder {
  readonly #constants: ReadonlyMap<string, ESTree.Node>;
  readonly #following = new Set<ESTree.Node>();

  constructor(constants: ReadonlyMap<string, ESTree.Node>) {
    this.#constants = constants;
  }

  /** Adds to `trail` the node of each step of `path` that can be found in `node`. */
  follow(node: ESTree.Node | null | undefined, path: KeyPath, trail: ESTree.Node[] = []): ESTree.Node[] {
    if (!node || path.length === 0 || this.#following.has(node)) return trail;
    this.#following.add(node);
    const inner = this.#standsFor(node).map((other) => this.follow(other, path, trail));
    const result = longest([trail, ...inner, ...this.#steps(node, path, trail)]);
    this.#following.delete(node);
    return result;
  }

  #steps(node: ESTree.Node, path: KeyPath, trail: ESTree.Node[]): ESTree.Node[][] {
    const [step, ...rest] = path;
    if (node.type === "ArrayExpression") {
      // The emitter sees a composition after its objects were merged, so its paths have no index.
      if (typeof step !== "number") return node.elements.map((element) => this.follow(element, path, trail));
      const shifted = node.elements.slice(0, step + 1).some((element) => element?.type === "SpreadElement");
      const element = shifted ? undefined : node.elements[step];
      return element ? [this.follow(element, rest, [...trail, element])] : [];
    }
    if (node.type !== "ObjectExpression") return [];
    return node.properties.map((property) => {
      if (property.type === "SpreadElement") return this.follow(property.argument, path, trail);
      const matches = literalKey(property) === String(step) || filledInto(property.key, String(step));
      return matches ? this.follow(property.value, rest, [...trail, property.key]) : trail;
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

/** If a key such as `${card} &` can have been `key`: what was interpolated in it. */
function filledInto(node: ESTree.Node, key: string): string[] | undefined {
  if (node.type !== "TemplateLiteral" || node.expressions.length === 0) return undefined;
  const parts = node.quasis.map(({ value }) => value.cooked ?? "");
  const [first, last] = [parts.shift()!, parts.pop()!];
  const filled: string[] = [];
  let done = first.length;
  for (const part of parts) {
    const start = key.indexOf(part, done);
    if (start < 0) return undefined;
    filled.push(key.slice(done, start));
    done = start + part.length;
  }
  const fits = key.startsWith(first) && key.slice(done).endsWith(last);
  return fits ? [...filled, key.slice(done, key.length - last.length)] : undefined;
}
