import { excerpt } from "../error.ts";
import { describe, type Input, isAbsent, isInput } from "../input.ts";
import type { Property, Unit } from "../keys/properties.ts";
import type { Lexicon, Tokens } from "../lexicon.ts";
import { checkDepth, checkGrownLength, checkGrowth } from "../limits.ts";
import { type At, fail } from "../place.ts";
import { offer } from "../suggest.ts";
import { toCamelCase } from "../text/case.ts";
import { type Block, type Declaration, eachDeclaration, type Value } from "../tree.ts";
import { parseContent } from "./content.ts";
import { type DefinitionKind, definitionKind } from "./inline.ts";
import { eachCombination, mergeValues } from "./merge.ts";
import { negate, withUnit } from "./numbers.ts";
import { isRaw, rawValue } from "./raw.ts";
import { References } from "./references.ts";
import { isPlainText, type ParsedText, parseText } from "./text.ts";
import type { Reference } from "./variables.ts";

/** The value that `@name` stands for, and what its numbers mean. */
export interface Referent {
  readonly texts: readonly string[];
  readonly unit: Unit;
}

/** Where references go that a style cannot answer itself. */
export interface Outer {
  find(name: string, at: At): Referent | undefined;
  names(): string[];
}

export interface ResolveOptions {
  readonly outer: Outer | undefined;
  readonly lexicon: Lexicon | undefined;
  /** Registers inline frames or an inline font face, and returns the name. */
  define(kind: DefinitionKind, input: Input, outer: Outer, at: At): string;
}

export function printValue({ text, important }: Value): string {
  return important ? `${text} !important` : text;
}

function holdsNothing(input: unknown, depth = 0): boolean {
  return Array.isArray(input)
    ? depth < 2 && input.every((entry) => holdsNothing(entry, depth + 1))
    : isAbsent(input);
}

/** Turns what was written for each declaration of a style into finished CSS values. */
export class Resolver {
  readonly #root: Block;
  readonly #options: ResolveOptions;
  #references: References | undefined;
  /** The declarations being resolved, each waiting for the next. */
  readonly #waiting: Declaration[] = [];
  #visits = 0;

  constructor(root: Block, options: ResolveOptions) {
    this.#root = root;
    this.#options = options;
  }

  resolveAll(): void {
    eachDeclaration(this.#root, (declaration) => {
      const { input, property } = declaration;
      const finished =
        typeof input === "string"
          ? isPlainText(input) && property.name !== "content"
          : typeof input === "number" &&
            property.keepsNumber &&
            Number.isFinite(input) &&
            property.name !== "content";
      if (finished) declaration.output = input as string | number;
      else {
        const values = this.valuesOf(declaration);
        declaration.output = values.length > 1 ? values.map(printValue) : values[0] && printValue(values[0]);
      }
    });
  }

  valuesOf(declaration: Declaration): readonly Value[] {
    if (declaration.values) return declaration.values;
    const start = this.#waiting.indexOf(declaration);
    if (start >= 0) {
      const names = [...this.#waiting.slice(start), declaration].map(
        ({ property }) => `\`${excerpt(property.name)}\``,
      );
      fail(
        this.#waiting.at(-1),
        `the references are circular: ${names.join(" → ")}.`,
        "Give one of them a value of its own.",
      );
    }
    checkDepth(this.#waiting.push(declaration) - 1, declaration);

    const { input, property } = declaration;
    declaration.values =
      property.separator && Array.isArray(input)
        ? this.#merge(input, declaration)
        : this.#fallbacks(input, declaration, property.unit, declaration);
    this.#waiting.pop();
    return declaration.values;
  }

  #merge(input: readonly unknown[], declaration: Declaration): Value[] {
    const { name, unit, separator } = declaration.property;
    const parts: Value[][] = [];
    input.forEach((entry, key) => {
      // `rotate: 1 0 0 45deg` starts with an axis.
      const axis =
        name === "rotate" &&
        input.length === 4 &&
        typeof entry === "number" &&
        input.some((part) => typeof part === "string");
      const part = this.#fallbacks(entry, declaration, axis ? "none" : unit, { up: declaration, key });
      if (part.length > 0) parts.push(part);
    });
    return mergeValues(parts, separator!, declaration);
  }

  #fallbacks(input: unknown, declaration: Declaration, unit: Unit, at: At, depth = 0): Value[] {
    if (!Array.isArray(input)) return isAbsent(input) ? [] : this.#single(input, declaration, unit, at);
    checkDepth(depth, at);
    if (depth === 0) this.#visits = 0;
    const values: Value[] = [];
    input.forEach((entry, key) => {
      // Counted apart from the values, since shared empty arrays unfold without making any.
      checkGrowth(++this.#visits, "values", declaration);
      values.push(...this.#fallbacks(entry, declaration, unit, { up: at, key }, depth + 1));
      checkGrowth(values.length, "values", declaration);
    });
    return values;
  }

  #single(input: unknown, declaration: Declaration, unit: Unit, at: At): Value[] {
    const { property } = declaration;
    const isContent = property.name === "content";
    if (typeof input === "number") {
      const text = withUnit(String(input), isContent ? "none" : unit, at);
      return [{ text: isContent ? `"${text}"` : text, important: false }];
    }
    if (typeof input === "string") {
      if (!isContent && isPlainText(input)) return [{ text: input, important: false }];
      const { lexicon } = this.#options;
      const tokens: Tokens | undefined = lexicon && ((name) => lexicon.token(name, property.name, at));
      return this.#fill(
        isContent ? parseContent(input, at, tokens) : parseText(input, unit, property.custom, at, tokens),
        declaration,
        at,
      );
    }
    if (isRaw(input)) return [rawValue(input, property.custom, at)];
    const kind = isInput(input) && definitionKind(property, input);
    if (!kind) return refuse(input, property, at);
    return [{ text: this.#options.define(kind, input, this.#outerFor(declaration), at), important: false }];
  }

  /** How references look from inside something that `declaration` defines. */
  #outerFor(declaration: Declaration): Outer {
    return { find: (name, at) => this.#find(name, declaration, at), names: () => this.#names() };
  }

  #names(): string[] {
    return [...(this.#references?.names() ?? []), ...(this.#options.outer?.names() ?? [])];
  }

  #find(name: string, from: Declaration, at: At): Referent | undefined {
    this.#references ??= new References(this.#root);
    const found = this.#references.find(name, from, ({ input }) => holdsNothing(input));
    if (found.length === 0) return this.#options.outer?.find(name, at);
    const texts = found.flatMap((declaration) => this.valuesOf(declaration).map(({ text }) => text));
    return texts.length > 0 ? { texts, unit: found[0]!.property.unit } : undefined;
  }

  #referent(written: string, from: Declaration, at: At): Referent {
    const name = written.startsWith("--") ? written : toCamelCase(written);
    const referent = this.#find(name, from, at);
    if (referent) return referent;
    const quoted = `\`@${excerpt(written)}\``;
    if (name === from.property.name) {
      fail(
        at,
        `${quoted} is circular: the property refers to itself, and has no outer value.`,
        "Set it outside this condition too.",
      );
    }
    const names = this.#names();
    if (names.includes(name)) {
      fail(
        at,
        `${quoted} has no value here: it is only set under other conditions.`,
        "Set it here too, or further out.",
      );
    }
    const others = names.filter((other) => other !== from.property.name).map((other) => `@${other}`);
    return fail(
      at,
      `${quoted} is not a property of this style.`,
      offer(`@${name}`, others, "Set it, or put the text in quotes."),
    );
  }

  #fill({ template, important }: ParsedText, declaration: Declaration, at: At): Value[] {
    const referents = new Map<string, Referent>();
    for (const piece of template) {
      if (typeof piece !== "string" && !referents.has(piece.name)) {
        referents.set(piece.name, this.#referent(piece.name, declaration, at));
      }
    }
    if (referents.size === 0) return [{ text: template.join(""), important }];

    // A name that occurs twice takes the same fallback in both places.
    const columns = new Map([...referents.keys()].map((name, column) => [name, column]));
    const values: Value[] = [];
    let length = 0;
    eachCombination(
      [...referents.values()].map(({ texts }) => texts),
      at,
      (chosen) => {
        let text = "";
        for (const piece of template) {
          const next =
            typeof piece === "string"
              ? piece
              : substitute(piece, chosen[columns.get(piece.name)!]!, referents.get(piece.name)!.unit);
          checkGrownLength((length += next.length), at);
          text += next;
        }
        values.push({ text, important });
      },
    );
    return values;
  }
}

function substitute({ negated, inFunction }: Reference, text: string, unit: Unit): string {
  // `calc(0 + 4px)` is invalid: there, a zero length needs its unit.
  if (text === "0" && inFunction && unit === "px") return "0px";
  return negated ? negate(text) : text;
}

function refuse(input: unknown, { separator }: Property, at: At): never {
  const fix = isInput(input)
    ? `Put conditions around the array, not in it${separator ? ": `{ base: [...], _hover: [...] }`" : ""}.`
    : typeof input === "function"
      ? "Call the function."
      : "Write a string or a number, or `undefined` to leave it out.";
  return fail(at, `${describe(input)} is not a CSS value.`, fix);
}
