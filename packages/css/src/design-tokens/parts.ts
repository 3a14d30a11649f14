import { type Origin, setOrigins } from "../theme/origins.ts";
import type { Tokens } from "../theme/types.ts";

/** What becomes one variable: a token, or one part of a typography token. */
export interface Part extends Origin {
  readonly css: string;
}

export type Parts = Map<string, Part | Parts>;

/** The object that `theme` takes. */
export function toTokens(parts: Parts): Tokens {
  const origins = new Map<string, Origin>();
  const entries = Array.from(parts, ([key, part]) => {
    if (part instanceof Map) return [key, toTokens(part)];
    origins.set(key, part);
    return [key, part.css];
  });
  const tokens = Object.fromEntries(entries) as Tokens;
  setOrigins(tokens, origins);
  return tokens;
}
