import type { Problem } from "../check/subject.ts";
import type { AtRule } from "../keys/at-rules.ts";
import type { SelectorKey } from "../keys/selectors.ts";
import type { At } from "../errors/place.ts";

/** What a project has added to the language, ready for use. `createCss` makes one. */
export interface Lexicon {
  /** By key, as in `_md`: the conditions that it stands for, outermost first. */
  readonly conditions: ReadonlyMap<string, readonly (SelectorKey | AtRule)[]>;
  /** By name: from a value to a style. */
  readonly utils: ReadonlyMap<string, (value: unknown) => unknown>;
  /** The layer around every rule. */
  readonly layer: AtRule | undefined;
  /** Whether classes are made of atoms. */
  readonly isAtomic?: boolean;
  /** The finished CSS that `$name` means in a value of `property`, unless it is an ordinary variable. */
  token(name: string, property: string, at: At): string | undefined;
  /** For a `$name` that is no token: why it may have been meant as one. */
  nearToken(name: string, property: string): Problem | undefined;
}

/** A lexicon's tokens, as one property sees them. */
export type Tokens = (name: string) => string | undefined;
