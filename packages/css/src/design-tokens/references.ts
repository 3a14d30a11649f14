// https://www.designtokens.org/TR/2025.10/format/#aliases-references
import { isInput } from "@menthol/transform/rules";
import { type At, excerpt, fail, replaceSyntax, tryScan } from "@menthol/transform/syntax";
import { wholeAlias, writeAlias } from "../theme/alias-syntax.ts";
import type { GroupNode, TokenNode } from "./document.ts";
import { isPointer, pointerKeys } from "./pointer.ts";

const LONGEST_CHAIN = 64;

/** Looks references up. An alias stays an alias wherever CSS allows it, so that it follows a mode. */
export class References {
  readonly #tokens = new Map<string, TokenNode>();
  /** The paths of the tokens that are named as variables are, by the `var()` that reads each. */
  readonly #variables = new Map<string, string>();
  readonly #origins = new Map<TokenNode, TokenNode>();
  readonly #root: GroupNode;
  readonly #scope: string;
  readonly #hasOldTokens: boolean;

  /** `scope` leads to the group that becomes the top level of the result. */
  constructor(root: GroupNode, scope: readonly string[]) {
    this.#root = root;
    this.#scope = scope.map((key) => `${key}.`).join("");
    this.#index(root, "");
    this.#hasOldTokens = [...this.#tokens.values()].some(({ isOld }) => isOld);
  }

  #index(group: GroupNode, prefix: string): void {
    for (const [key, node] of group.members) {
      if (node.kind === "token") this.#tokens.set(prefix + key, node);
      else this.#index(node, `${prefix}${key}.`);
      if (node.kind === "token" && key.startsWith("--")) this.#variables.set(`var(${key})`, prefix + key);
    }
  }

  get tokens(): ReadonlyMap<string, TokenNode> {
    return this.#tokens;
  }

  /** Style Dictionary's aliases may end in the key of the value: `{color.ink.value}`. */
  #pathOf(written: string): string {
    if (this.#tokens.has(written)) return written;
    const path = written.replace(/\.\$?value$/, "");
    if (this.#tokens.get(`${path}.$root`)?.isOld) return `${path}.$root`;
    return this.#tokens.has(path) || this.#hasOldTokens ? path : written;
  }

  token(path: string | undefined): TokenNode | undefined {
    return path === undefined ? undefined : this.#tokens.get(this.#pathOf(path));
  }

  /** Files that were made from a stylesheet, as Open Props' are, keep its names and its `var()`s. */
  withAliases(value: unknown): unknown {
    const scanned = this.#variables.size > 0 && typeof value === "string" && tryScan(value, undefined);
    if (!scanned || !("mask" in scanned)) return value;
    return replaceSyntax(scanned, /var\(--[\w-]+\)/g, (found) =>
      this.#variables.has(found) ? `{${this.#variables.get(found)}}` : found,
    );
  }

  alias(written: string): string {
    const path = this.#pathOf(written);
    return writeAlias(path.startsWith(this.#scope) ? path.slice(this.#scope.length) : path);
  }

  /** The last token in these files of the chain of aliases that starts at `token`. */
  origin(token: TokenNode): TokenNode {
    const trail = new Set<TokenNode>();
    let last = token;
    // theme() reports a cycle, with the modes in view.
    for (let next: TokenNode | undefined = token; next && !trail.has(next);) {
      trail.add((last = next));
      next = this.#origins.get(last) ?? this.token(wholeAlias(this.#wholePointer(last) ?? last.value));
    }
    for (const step of trail) this.#origins.set(step, last);
    return last;
  }

  typeOf(token: TokenNode): string | undefined {
    return token.type ?? this.origin(token).type;
  }

  #wholePointer({ value, at }: TokenNode): string | undefined {
    if (!isPointer(value)) return undefined;
    const { path, inside } = this.#locate(value.$ref, at);
    return inside.length === 0 ? `{${path}}` : undefined;
  }

  #locate(pointer: unknown, at: At): { token: TokenNode; path: string; inside: string[] } {
    const keys = pointerKeys(pointer, at);
    let group = this.#root;
    for (const [i, key] of keys.entries()) {
      const node = group.members.get(key);
      if (node?.kind === "token" && (keys[i + 1] ?? "$value") === "$value")
        return { token: node, path: keys.slice(0, i + 1).join("."), inside: keys.slice(i + 2) };
      if (node?.kind !== "group") break;
      group = node;
    }
    return missing(pointer, at);
  }

  /** `value`, or what it points at: an alias if that has a variable of its own, else a copy. */
  follow(value: unknown, at: At, depth = 0): unknown {
    if (!isPointer(value)) return value;
    checkChain(depth, at);
    const { token, path, inside } = this.#locate(value.$ref, at);
    if (inside.length === 0) return `{${path}}`;
    let part = token.value;
    for (const key of inside) {
      part = this.literal(part, at, depth + 1);
      if (!(isInput(part) || Array.isArray(part)) || !Object.keys(part).includes(key))
        missing(value.$ref, at);
      part = (part as Record<string, unknown>)[key];
    }
    if (inside.length === 1 && this.typeOf(token) === "typography") return `{${path}.${inside[0]}}`;
    return this.follow(part, at, depth + 1);
  }

  /** `value` with aliases followed too, for the places where a variable cannot stand. */
  literal(value: unknown, at: At, depth = 0): unknown {
    checkChain(depth, at);
    const followed = this.follow(value, at, depth);
    const token = this.token(wholeAlias(followed));
    return token ? this.literal(token.value, at, depth + 1) : followed;
  }
}

function missing(pointer: unknown, at: At): never {
  return fail(
    at,
    `\`${excerpt(String(pointer))}\` points at no value.`,
    "Correct it, or pass the file that has it as the `base` option.",
  );
}

function checkChain(depth: number, at: At): void {
  if (depth > LONGEST_CHAIN)
    fail(
      at,
      `this reference is circular, or passes more than ${LONGEST_CHAIN} others.`,
      "Give one of the tokens a value of its own.",
    );
}
