import { checkDepth, type Input, isInput, RepeatGuard, toKebabCase } from "@menthol/transform/rules";
import { type At, excerpt, fail } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { type Origin, originOf, placeIn } from "./origins.ts";

export interface Token {
  /** As an alias spells it: `color.ink`. */
  readonly path: string;
  /** With its two dashes. */
  readonly variable: string;
  readonly written: unknown;
  readonly at: At;
  /** Set if it comes from a design token file. */
  readonly origin: Origin | undefined;
}

export type Group = Map<string, Token | Group>;

/** The part of a CSS name that stands for a key. */
export function nameOf(key: string): string {
  return toKebabCase(key.trim())
    .replace(/\s+/g, "-")
    .replace(/[^\w\-\xa1-\uffff]/g, "_");
}

/** The tokens that a theme has, and their variables. */
export class Contract {
  readonly root: Group;
  readonly tokens: Map<string, Token> = new Map();
  readonly groups: Map<string, Group> = new Map();
  readonly variables: Map<string, Token> = new Map();
  readonly #toVariable: (words: readonly string[]) => string;
  readonly #repeats = new RepeatGuard();
  readonly #findings: Findings;

  constructor(tokens: Input, findings: Findings, toVariable: (words: readonly string[]) => string) {
    this.#findings = findings;
    this.#toVariable = toVariable;
    this.root = this.#readGroup(tokens, [], undefined);
  }

  #readGroup(input: Input, keys: readonly string[], up: At): Group {
    checkDepth(keys.length, up);
    this.#repeats.enter(input, up);
    if (Object.hasOwn(input, "$value"))
      fail(
        up,
        "this token has the form of a design token file.",
        "Pass the file through fromDesignTokens().",
      );
    const group: Group = new Map();
    for (const [key, value] of Object.entries(input)) {
      const at = placeIn(input, key, up);
      const inner = [...keys, key];
      const member = isInput(value)
        ? this.#readGroup(value, inner, at)
        : this.#add(value, inner, at, originOf(input, key));
      group.set(key, member);
    }
    this.#repeats.leave(input);
    this.groups.set(keys.join("."), group);
    return group;
  }

  #add(written: unknown, keys: readonly string[], at: At, origin: Origin | undefined): Token {
    const words = keys.filter((key) => key !== "$root").map(nameOf);
    const variable = this.#toVariable(words.join("") ? words : ["root"]);
    const token = { path: keys.join("."), variable, written, at, origin };
    this.#findings.attempt(() => this.#checkNames(token));
    this.tokens.set(token.path, token);
    this.variables.set(variable, token);
    return token;
  }

  #checkNames({ path, variable, at }: Token): void {
    if (this.tokens.has(path))
      fail(
        at,
        `this token and another would both be the alias \`{${excerpt(path)}}\`.`,
        "Rename one of them.",
      );
    const twin = this.variables.get(variable);
    if (twin) {
      const reason = `this token and \`${excerpt(twin.path)}\` would both be the variable \`${excerpt(variable)}\`.`;
      fail(at, reason, "Rename one of them, or leave out `prefix`.");
    }
  }
}

export function varsOf(group: Group): object {
  const vars = {};
  for (const [key, member] of group) {
    const [value, enumerable] =
      member instanceof Map ? [varsOf(member), true] : [`var(${member.variable})`, !member.origin?.isHidden];
    Object.defineProperty(vars, key, { value, enumerable, writable: true, configurable: true });
  }
  return vars;
}
