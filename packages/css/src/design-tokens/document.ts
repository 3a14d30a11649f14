// The structure of a token file: https://www.designtokens.org/TR/2025.10/format/#groups
import { checkDepth, describe, type Input, isInput, offer, RepeatGuard } from "@menthol/transform/internal";
import { type At, fail } from "@menthol/transform/syntax";

export interface TokenNode {
  readonly kind: "token";
  readonly type: string | undefined;
  readonly value: unknown;
  /** Not in the format, but files made for Style Dictionary put an opacity beside a colour's value. */
  readonly alpha: unknown;
  readonly at: At;
}

export interface GroupNode {
  readonly kind: "group";
  readonly type: string | undefined;
  readonly members: ReadonlyMap<string, Node>;
  /** The `$extends` or `$ref` that is yet to be followed. */
  readonly link: { readonly key: "$extends" | "$ref"; readonly target: unknown } | undefined;
  readonly at: At;
}

export type Node = TokenNode | GroupNode;

const PROPERTIES = [
  "$value",
  "$type",
  "$ref",
  "$extends",
  "$root",
  "$description",
  "$extensions",
  "$deprecated",
];

function isMember(key: string): boolean {
  return key === "$root" || !key.startsWith("$");
}

function readType({ $type }: Input, up: At): string | undefined {
  if ($type === undefined || typeof $type === "string") return $type;
  return fail({ up, key: "$type" }, `${describe($type)} is not a type.`, 'Name one, such as "color".');
}

function readToken(input: Input, at: At): TokenNode {
  for (const [key, child] of Object.entries(input)) {
    // Tools leave notes beside a value, among them a copy of the token under `original`.
    if (!isMember(key) || key === "original" || !isInput(child) || !("$value" in child)) continue;
    fail(
      { up: at, key },
      "a token cannot hold another token.",
      "Move the outer `$value` into a token named `$root`.",
    );
  }
  return { kind: "token", type: readType(input, at), value: input.$value, alpha: input.alpha, at };
}

function checkMember(key: string, child: unknown, at: At): asserts child is Input {
  if (!isInput(child)) {
    const fix = ["value", "type"].includes(key)
      ? "Write `$value` and `$type`: the format's own properties start with `$`."
      : 'Write a token as `{ "$type": ..., "$value": ... }`.';
    fail(at, `${describe(child)} is neither a token nor a group.`, fix);
  }
  if (/[{}]/.test(key)) fail(at, "a name cannot hold a brace.", "Rename it.");
}

/** `groups` receives the keys that lead to each group of the file. */
export function readFile(file: unknown, groups?: Map<unknown, readonly string[]>): GroupNode {
  const repeats = new RepeatGuard();

  function read(input: Input, keys: readonly string[], up: At): Node {
    if ("$value" in input) return readToken(input, up);
    checkDepth(keys.length, up);
    repeats.enter(input, up);
    groups?.set(input, keys);
    const members = new Map<string, Node>();
    for (const [key, child] of Object.entries(input)) {
      const at = { up, key };
      if (isMember(key)) {
        checkMember(key, child, at);
        members.set(key, read(child, [...keys, key], at));
      } else if (
        !PROPERTIES.includes(key) &&
        (/^\$val/i.test(key) || (isInput(child) && "$value" in child))
      ) {
        fail(at, "only the format's own properties start with `$`.", offer(key, PROPERTIES, "Rename it."));
      }
    }
    repeats.leave(input);
    const key = (["$extends", "$ref"] as const).find((name) => name in input);
    return {
      kind: "group",
      type: readType(input, up),
      members,
      link: key && { key, target: input[key] },
      at: up,
    };
  }

  // `import * as file` gives the members a second time, under `default`.
  const json = isInput(file) && Symbol.toStringTag in file && "default" in file ? file.default : file;
  if (!isInput(json)) {
    const fix =
      typeof json === "string"
        ? "Parse the text with JSON.parse() first."
        : "Import the JSON file, and pass its default export.";
    fail(undefined, `${describe(json)} is not a design token file.`, fix);
  }
  if (Array.isArray(json.resolutionOrder))
    fail(
      undefined,
      "this is a resolver document, not a token file.",
      "Import the files that it lists, and pass those.",
    );
  const root = read(json, [], undefined);
  return root.kind === "group"
    ? root
    : fail(undefined, "this is a single token.", "Pass the group that holds it.");
}

/** Groups merge deeply, and a token replaces whatever was in its place. */
export function overlay(under: GroupNode, over: GroupNode): GroupNode {
  const members = new Map(under.members);
  for (const [key, node] of over.members) {
    const old = members.get(key);
    members.set(key, old?.kind === "group" && node.kind === "group" ? overlay(old, node) : node);
  }
  return { ...over, type: over.type ?? under.type, link: over.link ?? under.link, members };
}

/** Gives `type` to each token in `node` that has none from a nearer group. */
export function withType<N extends Node>(node: N, outer: string | undefined): N {
  const type = node.type ?? outer;
  if (node.kind === "token") return { ...node, type };
  return {
    ...node,
    type,
    members: new Map(Array.from(node.members, ([key, member]) => [key, withType(member, type)])),
  };
}
