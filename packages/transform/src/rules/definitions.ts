import { fontFace, keyframes } from "@vanilla-extract/css";
import { hasFileScope } from "@vanilla-extract/css/fileScope";
import { writeFontFace } from "./font-face.ts";
import type { Input } from "../model/input.ts";
import { writeKeyframes } from "./keyframes.ts";
import type { Lexicon } from "../model/lexicon.ts";
import { Budget, checkDepth, checkGrowth } from "../errors/limits.ts";
import { type At, fail } from "../errors/place.ts";
import type { DefinitionKind } from "../values/inline.ts";
import type { Outer, ResolveOptions } from "../values/resolver.ts";
import type { Output } from "../write/declarations.ts";

/** Gives a finished definition a name. Nothing means that there is no stylesheet to put it in. */
export type Register = (kind: DefinitionKind, rule: Output) => string | undefined;

export function inCurrentFile(debugId?: string): Register {
  return (kind, rule) => {
    if (!hasFileScope()) return undefined;
    return kind === "keyframes" ? keyframes(rule as never, debugId) : fontFace(rule as never, debugId);
  };
}

/** The inline keyframes and font faces of one call. Equal ones share a name. */
export class Definitions {
  #register: Register | undefined;
  readonly #lexicon: Lexicon | undefined;
  readonly #budget = new Budget();
  #names: Map<string, string> | undefined;
  #depth = 0;
  #count = 0;

  constructor(register: Register, lexicon?: Lexicon) {
    this.#lexicon = lexicon;
    this.#register = register;
  }

  /** After this, only what was defined before can be used: the module has run. */
  close(): void {
    this.#register = undefined;
  }

  options(outer: Outer | undefined): ResolveOptions {
    return {
      outer,
      lexicon: this.#lexicon,
      budget: this.#budget,
      define: (kind, input, inner, at) => this.#define(kind, input, inner, at),
    };
  }

  #define(kind: DefinitionKind, input: Input, outer: Outer, at: At): string {
    checkDepth(++this.#depth, at);
    checkGrowth(++this.#count, "inline keyframes and font faces", at);
    const options = this.options(outer);
    const rule =
      kind === "keyframes" ? writeKeyframes(input, options, at) : writeFontFace(input, false, options, at);
    this.#depth--;

    const key = JSON.stringify(rule);
    const name = this.#names?.get(key) ?? this.#register?.(kind, rule);
    if (name === undefined) {
      const what = kind === "keyframes" ? "inline keyframes" : "an inline font face";
      const reason = this.#register
        ? "outside a style file"
        : "in a `selectors` getter, which is read after its file has run";
      fail(
        at,
        `${what} cannot be defined ${reason}.`,
        `Call ${kind}() at the top of a .css.ts file, and use its result here.`,
      );
    }
    (this.#names ??= new Map()).set(key, name);
    return name;
  }
}
