// A browser fills in `var()` where a variable is declared, not where it is used. So a mode has to declare
// again each alias of the tokens that it overrides: its followers.
import type { Token } from "./contract.ts";
import type { Values } from "./mode.ts";

export type Variables = Record<string, string>;

export interface Declarations {
  /** The base values that no mode changes. */
  readonly fixed: Variables;
  /** The other base values, which `light` brings back. */
  readonly changing: Variables;
  /** One for each mode. */
  readonly modes: readonly Variables[];
}

const ON = " ";
const OFF = "initial";

type Readers = Map<Token, Token[]>;

function findReaders(all: readonly Values[]): Readers {
  const readers: Readers = new Map();
  for (const [reader, { reads }] of all.flatMap((values) => [...values])) {
    for (const token of reads) {
      if (!readers.get(token)?.push(reader)) readers.set(token, [reader]);
    }
  }
  return readers;
}

/** All that depends on one of `tokens`, directly or not. */
function dependants(tokens: readonly Token[], readers: Readers): Set<Token> {
  const found = new Set(tokens.flatMap((token) => readers.get(token) ?? []));
  for (const token of found) for (const reader of readers.get(token) ?? []) found.add(reader);
  return found;
}

/**
 * A follower of one mode may be overridden by another mode around it, and then has to keep that mode's
 * value. Such a token gets a switch for each mode that overrides it, which inherits. `var(--switch) VALUE`
 * is VALUE where the switch is empty, and is invalid, so that `var()` falls back, where it is `initial`.
 */
export function declare(base: Values, modes: readonly Values[]): Declarations {
  const readers = findReaders([base, ...modes]);
  const followers = modes.map((mode) =>
    [...dependants([...mode.keys()], readers)].filter((token) => !mode.has(token)),
  );
  const followed = new Set(followers.flat());

  const switches = new Map<Token, { name: string; mode: Values }[]>();
  for (const token of followed) {
    const ofToken = modes.flatMap((mode, i) =>
      mode.has(token) ? { name: `${token.variable}--mode${i}`, mode } : [],
    );
    // Where the aliases of two modes point at each other, naming both would make a cycle.
    if (ofToken.length > 0 && !dependants([token], readers).has(token)) switches.set(token, ofToken);
  }

  function set(variables: Variables, token: Token, values: Values): void {
    variables[token.variable] = values.get(token)!.text;
    for (const { name, mode } of switches.get(token) ?? [])
      variables[`${name}-on`] = mode === values ? ON : OFF;
  }

  function follow(variables: Variables, token: Token): void {
    let { text } = base.get(token)!;
    for (const { name, mode } of switches.get(token) ?? []) {
      variables[name] = `var(${name}-on) ${mode.get(token)!.text}`;
      text = `var(${name}, ${text})`;
    }
    variables[token.variable] = text;
  }

  const [fixed, changing]: [Variables, Variables] = [{}, {}];
  for (const token of base.keys())
    set(followed.has(token) || modes.some((mode) => mode.has(token)) ? changing : fixed, token, base);
  return {
    fixed,
    changing,
    modes: modes.map((mode, i) => {
      const variables: Variables = {};
      for (const token of mode.keys()) set(variables, token, mode);
      for (const token of followers[i]!) follow(variables, token);
      return variables;
    }),
  };
}
