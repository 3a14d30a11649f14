import type { Entry } from "@menthol/transform/syntax";
import type { ESTree } from "rolldown/utils";
import type { ModuleNode } from "../load/graph.ts";
import type { Syntax } from "../load/syntax.ts";
import { literalKey } from "../load/walk.ts";

/** For each object and array of a JSON module, the offsets of its keys. */
type Index = Map<unknown, Map<string, number>>;

const indexes = new WeakMap<object, Index>();

function membersOf(node: ESTree.Node): [key: string, start: number, value: ESTree.Node][] {
  if (node.type === "ArrayExpression") return node.elements.map((item, i) => [String(i), item!.start, item!]);
  if (node.type !== "ObjectExpression") return [];
  return (node.properties as ESTree.ObjectProperty[]).map((one) => [literalKey(one)!, one.start, one.value]);
}

function readIndex(root: object, text: string, syntax: Syntax): Index {
  const index: Index = new Map();
  let statement;
  try {
    [statement] = syntax.parse("data.js", `(${text})`).program.body;
  } catch {
    // JSON may repeat `__proto__`, which JavaScript may not.
    return index;
  }
  const pairs: [unknown, ESTree.Node][] = [[root, (statement as ESTree.ExpressionStatement).expression]];
  for (const [value, node] of pairs) {
    if (typeof value !== "object" || value === null) continue;
    // Of a key that is written twice, the last counts.
    const members = new Map(membersOf(node).map((member) => [member[0], member]));
    index.set(value, new Map(Array.from(members.values(), ([key, start]) => [key, start - "(".length])));
    for (const [key, , inner] of members.values()) pairs.push([Reflect.get(value, key), inner]);
  }
  return index;
}

function indexOf({ source, loaded }: ModuleNode, syntax: Syntax): Index | undefined {
  if (source?.kind !== "values" || loaded?.code === undefined) return undefined;
  const root = source.required;
  if (typeof root !== "object" || root === null) return undefined;
  if (!indexes.has(root)) indexes.set(root, readIndex(root, loaded.code, syntax));
  return indexes.get(root);
}

/** Where the first of a mistake's `entries` that an imported JSON file holds is written. */
export function findInJson(
  mistake: unknown,
  nodes: readonly ModuleNode[],
  syntax: Syntax,
): { node: ModuleNode; offset: number } | undefined {
  const { entries = [] } = Object(mistake) as { entries?: readonly Entry[] };
  for (const [holder, key] of Array.isArray(entries) ? entries : []) {
    for (const node of nodes) {
      const offset = indexOf(node, syntax)?.get(holder)?.get(String(key));
      if (offset !== undefined) return { node, offset };
    }
  }
  return undefined;
}
