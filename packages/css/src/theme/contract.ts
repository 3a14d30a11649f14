import {
  checkDepth,
  describe,
  type Input,
  isInput,
  RepeatGuard,
  toKebabCase,
} from "@menthol/transform/internal";
import { type At, excerpt, fail } from "@menthol/transform/syntax";

export interface Token {
  /** As an alias spells it: `color.ink`. */
  readonly path: string;
  /** With its two dashes. */
  readonly variable: string;
  readonly written: unknown;
  readonly at: At;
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

  constructor(tokens: Input, toVariable: (words: readonly string[]) => string) {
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
      const at = { up, key };
      const inner = [...keys, key];
      group.set(key, isInput(value) ? this.#readGroup(value, inner, at) : this.#add(value, inner, at));
    }
    this.#repeats.leave(input);
    this.groups.set(keys.join("."), group);
    return group;
  }

  #add(written: unknown, keys: readonly string[], at: At): Token {
    const words = keys.filter((key) => key !== "$root").map(nameOf);
    const variable = this.#toVariable(words.join("") ? words : ["root"]);
    const token = { path: keys.join("."), variable, written, at };
    if (this.tokens.has(token.path))
      fail(
        at,
        `this token and another would both be the alias \`{${excerpt(token.path)}}\`.`,
        "Rename one of them.",
      );
    const twin = this.variables.get(variable);
    if (twin) {
      const reason = `this token and \`${excerpt(twin.path)}\` would both be the variable \`${excerpt(variable)}\`.`;
      fail(at, reason, "Rename one of them, or leave out `prefix`.");
    }
    this.tokens.set(token.path, token);
    this.variables.set(variable, token);
    return token;
  }
}

export function varsOf(group: Group): object {
  return Object.fromEntries(
    Array.from(group, ([key, member]) => [
      key,
      member instanceof Map ? varsOf(member) : `var(${member.variable})`,
    ]),
  );
}

export function expectObject(value: unknown, what: string, example: string, at: At): asserts value is Input {
  if (!isInput(value))
    fail(at, `${describe(value)} is not ${what}.`, `Write an object, such as \`${example}\`.`);
}
