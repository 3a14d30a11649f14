// The structure of a token file: https://www.designtokens.org/TR/2025.10/format/#groups
import { checkDepth, describe, type Input, isInput, offer, RepeatGuard } from "@menthol/transform/internal";
import { type At, fail } from "@menthol/transform/syntax";
import { wholeAlias } from "../theme/alias-syntax.ts";
import { checkEncoding } from "./encoding.ts";
import { isPointer } from "./pointer.ts";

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
  checkEncoding(key, at);
  if (/[{}]/.test(key)) fail(at, "a name cannot hold a brace.", "Rename it.");
}

/** `groups` receives the keys that lead to each group of the file. */
export function readFile(file: unknown, fileAt: At, groups?: Map<unknown, readonly string[]>): GroupNode {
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
    fail(fileAt, `${describe(json)} is not a design token file.`, fix);
  }
  if (Array.isArray(json.resolutionOrder))
    fail(
      fileAt,
      "this is a resolver document, not a token file.",
      "Import the files that it lists, and pass those.",
    );
  const root = read(json, [], fileAt);
  if (root.kind === "token")
    fail(fileAt, "this is a single token, which has no name.", "Pass a group that holds it.");
  // The type at the top of one file says nothing of the files that it is merged with.
  return handDown(root);
}

function typed<N extends Node>(node: N, type: string | undefined): N {
  // An alias has the type of its target, whatever group it is in.
  const isAlias =
    node.kind === "token" &&
    (wholeAlias(node.value) !== undefined ||
      (isPointer(node.value) && String(node.value.$ref).endsWith("/$value")));
  return node.type !== undefined || isAlias ? node : { ...node, type };
}

function mapMembers(group: GroupNode, change: (member: Node) => Node): GroupNode {
  return { ...group, members: new Map(Array.from(group.members, ([key, member]) => [key, change(member)])) };
}

/** Moves a group's type to its members. One that extends a group gets that group's. */
function handDown(group: GroupNode): GroupNode {
  const change = (member: Node): Node =>
    member.kind === "group" && member.link ? member : typed(member, group.type);
  return { ...mapMembers(group, change), type: undefined };
}

/** Groups merge deeply. A token replaces whatever was in its place, and keeps its type if given none. */
export function overlay(under: GroupNode, over: GroupNode): GroupNode {
  const members = new Map((over.type === undefined ? under : handDown(under)).members);
  for (const [key, node] of over.members) {
    const old = members.get(key);
    if (old?.kind === "group" && node.kind === "group") members.set(key, overlay(old, node));
    else members.set(key, old?.kind === node.kind ? typed(node, over.type ?? old.type) : node);
  }
  return { ...over, type: over.type ?? under.type, link: over.link ?? under.link, members };
}

/** Gives each token the type of the nearest group that has one. */
export function withTypes(group: GroupNode): GroupNode {
  return mapMembers(group, (member) =>
    member.kind === "group" ? withTypes(typed(member, group.type)) : typed(member, group.type),
  );
}
