// The structure of a token file: https://www.designtokens.org/TR/2025.10/format/#groups
import { checkDepth, describe, type Input, isInput, offer, RepeatGuard } from "@menthol/transform/rules";
import { type At, fail } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { placeIn } from "../theme/origins.ts";
import { checkEncoding } from "./encoding.ts";
import { isOldFormat, isOldToken } from "./old-format.ts";
import { handDown } from "./overlay.ts";

export interface TokenNode {
  readonly kind: "token";
  readonly type: string | undefined;
  readonly value: unknown;
  readonly valueAt: At;
  /** The token's object in the file, with what tools put beside the value. */
  readonly written: Input;
  /** Whether it has `value`, with no `$`. */
  readonly isOld: boolean;
  readonly at: At;
}

export interface GroupNode {
  readonly kind: "group";
  readonly type: string | undefined;
  readonly members: ReadonlyMap<string, Node>;
  /** The `$extends` or `$ref` that is yet to be followed. */
  readonly link: { readonly key: "$extends" | "$ref"; readonly target: unknown; readonly at: At } | undefined;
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

/** Tools leave notes beside a value, among them a copy of the token under `original`. */
const NOTES = ["original", "value", "attributes", "extensions"];
const OLD_GROUP_NOTES = ["type", "comment", "description"];

export const NO_TOKENS: GroupNode = {
  kind: "group",
  type: undefined,
  members: new Map(),
  link: undefined,
  at: undefined,
};

function isMember(key: string): boolean {
  return key === "$root" || !key.startsWith("$");
}

function readType(input: Input, up: At, isOld: boolean): string | undefined {
  const { $type, type } = input;
  if ($type === undefined) return isOld && typeof type === "string" ? type : undefined;
  if (typeof $type === "string") return $type;
  return fail(placeIn(input, "$type", up), `${describe($type)} is not a type.`, 'Name one, such as "color".');
}

/** The keys of the tokens inside a token. */
function innerTokens(input: Input, isOld: boolean): string[] {
  return Object.keys(input).filter((key) => {
    const child = input[key];
    return (
      isMember(key) &&
      !NOTES.includes(key) &&
      isInput(child) &&
      (isOld ? isOldFormat(child) : "$value" in child)
    );
  });
}

function readToken(input: Input, at: At, isOld: boolean): TokenNode {
  const valueKey = isOld ? "value" : "$value";
  return {
    kind: "token",
    type: readType(input, at, isOld),
    value: input[valueKey],
    valueAt: placeIn(input, valueKey, at),
    written: input,
    isOld,
    at,
  };
}

function checkMember(key: string, child: unknown, at: At, isOld: boolean): asserts child is Input {
  if (!isInput(child)) {
    const fix = isOld
      ? 'Write a token as `{ "value": ... }`.'
      : ["value", "type"].includes(key)
        ? "Write `$value` and `$type`, as the other tokens of this file do."
        : 'Write a token as `{ "$type": ..., "$value": ... }`.';
    fail(at, `${describe(child)} is neither a token nor a group.`, fix);
  }
  checkEncoding(key, at);
  if (/[{}]/.test(key)) fail(at, "a name cannot hold a brace.", "Rename it.");
}

/** The object of a JSON module, however it was imported. */
export function unwrap(file: unknown): unknown {
  // `import * as file` gives the members a second time, under `default`.
  return isInput(file) && Symbol.toStringTag in file && "default" in file ? file.default : file;
}

/** `groups` receives the keys that lead to each group of the file. */
export function readFile(
  file: unknown,
  fileAt: At,
  findings: Findings,
  groups?: Map<unknown, readonly string[]>,
): GroupNode {
  const json = unwrap(file);
  if (!isInput(json)) {
    const fix =
      typeof json === "string"
        ? "Parse the text with JSON.parse() first."
        : "Import the JSON file, and pass its default export.";
    fail(fileAt, `${describe(json)} is not a design token file.`, fix);
  }
  if (Array.isArray(json.resolutionOrder))
    fail(fileAt, "this is a resolver document, not a token file.", "Pass it to resolveDesignTokens().");
  const isOld = isOldFormat(json);
  const repeats = new RepeatGuard();

  function readMember(input: Input, key: string, keys: readonly string[], up: At): Node | undefined {
    const [child, at] = [input[key], placeIn(input, key, up)];
    if (isOld && !isInput(child) && OLD_GROUP_NOTES.includes(key)) return undefined;
    if (isMember(key)) {
      checkMember(key, child, at, isOld);
      return read(child, [...keys, key], at);
    }
    if (!PROPERTIES.includes(key) && (/^\$val/i.test(key) || (isInput(child) && "$value" in child)))
      fail(at, "only the format's own properties start with `$`.", offer(key, PROPERTIES, "Rename it."));
    return undefined;
  }

  function read(input: Input, keys: readonly string[], up: At): Node {
    const token = (isOld ? isOldToken(input) : "$value" in input) && readToken(input, up, isOld);
    const names = token ? innerTokens(input, isOld) : Object.keys(input);
    if (token && names.length === 0) return token;
    if (token && !isOld) {
      const fix = "Move the outer `$value` into a token named `$root`.";
      fail(placeIn(input, names[0]!, up), "a token cannot hold another token.", fix);
    }
    findings.endIf(() => {
      checkDepth(keys.length, up);
      repeats.enter(input, up);
    });
    groups?.set(input, keys);
    const members = new Map<string, Node>(token ? [["$root", token]] : []);
    for (const key of names) {
      const member = findings.attempt(() => readMember(input, key, keys, up));
      if (member) members.set(key, member);
    }
    repeats.leave(input);
    const key = (["$extends", "$ref"] as const).find((name) => name in input);
    return {
      kind: "group",
      type: readType(input, up, isOld),
      members,
      link: key && { key, target: input[key], at: placeIn(input, key, up) },
      at: up,
    };
  }

  const root = read(json, [], fileAt);
  if (root.kind === "token")
    fail(fileAt, "this is a single token, which has no name.", "Pass a group that holds it.");
  // The type at the top of one file says nothing of the files that it is merged with.
  return handDown(root);
}
