import { excerpt } from "../errors/error.ts";
import { describe, type Input, isAbsent, isInput } from "../model/input.ts";
import type { Property, Unit } from "../keys/properties.ts";
import type { Lexicon, Tokens } from "../model/lexicon.ts";
import { type Budget, checkChain, checkDepth, checkGrowth } from "../errors/limits.ts";
import { type At, fail } from "../errors/place.ts";
import { offer } from "../errors/suggest.ts";
import { toCamelCase } from "../text/case.ts";
import { type Block, type Declaration, eachDeclaration, type Value } from "../model/tree.ts";
import { parseContent } from "./content.ts";
import { fillTemplate, type Referent } from "./fill.ts";
import { type DefinitionKind, definitionKind } from "./inline.ts";
import { joinPlain, mergeValues } from "./merge.ts";
import { unitInMerge } from "./merge-units.ts";
import { withUnit } from "./numbers.ts";
import { isRaw, rawValue } from "./raw.ts";
import { References } from "./references.ts";
import { findSibling } from "./siblings.ts";
import { checkBareVariables, isBareNumber, needsUnit, tokenOrSlip, warnOfUnit } from "./slips.ts";
import { isPlainText, type ParsedText, parseText } from "./text.ts";

/** Where references go that a style cannot answer itself. */
export interface Outer {
  find(name: string, at: At): Referent | undefined;
  names(): string[];
}

export interface ResolveOptions {
  readonly outer: Outer | undefined;
  readonly lexicon: Lexicon | undefined;
  readonly budget: Budget;
  /** Registers inline frames or an inline font face, and returns the name. */
  define(kind: DefinitionKind, input: Input, outer: Outer, at: At): string;
}

function printValue({ text, important }: Value): string {
  return important ? `${text} !important` : text;
}

/** A longer array counts as a value, so that looking a reference up stays cheap. */
const MOST_LOOKED_AT = 64;

/** `width: wide ? "35px" : ""` means no width, as it does in a browser and in an inline style. */
function isLeftOut(input: unknown, { property }: Declaration): boolean {
  return input === "" ? !property.custom && property.name !== "content" : isAbsent(input);
}

function holdsNothing(declaration: Declaration, input: unknown, depth = 0): boolean {
  return Array.isArray(input)
    ? depth < 2 &&
        input.length <= MOST_LOOKED_AT &&
        input.every((entry) => holdsNothing(declaration, entry, depth + 1))
    : isLeftOut(input, declaration);
}

function isEmpty(declaration: Declaration): boolean {
  return holdsNothing(declaration, declaration.input);
}

/** Whether vanilla-extract can be given the input as it stands. */
function isFinished({ input, property }: Declaration): boolean {
  if (property.name === "content") return false;
  return typeof input === "string" ? isPlainText(input) : property.keepsNumber && Number.isFinite(input);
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
    let setsNumber = false;
    eachDeclaration(this.#root, (declaration) => {
      if (isFinished(declaration)) declaration.output = declaration.input as string | number;
      else {
        const values = this.valuesOf(declaration);
        declaration.output = values.length > 1 ? values.map(printValue) : values[0] && printValue(values[0]);
      }
      setsNumber ||= declaration.property.custom && isBareNumber(declaration.output);
    });
    if (setsNumber) checkBareVariables(this.#root);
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
    checkChain(this.#waiting.push(declaration) - 1, declaration);

    const { input, property } = declaration;
    declaration.values =
      property.separator && Array.isArray(input)
        ? this.#merge(input, declaration)
        : this.#values(input, declaration, property.unit, declaration);
    this.#waiting.pop();
    return declaration.values;
  }

  #merge(input: readonly unknown[], declaration: Declaration): Value[] {
    const { name, separator } = declaration.property;
    const { budget } = this.#options;
    budget.spend(input.length, 0, declaration);
    const joined = name !== "content" && joinPlain(input, separator!);
    if (joined) return [{ text: joined, important: false }];
    const parts: Value[][] = [];
    input.forEach((entry, key) => {
      const part = this.#values(entry, declaration, unitInMerge(declaration, input, key), {
        up: declaration,
        key,
      });
      if (part.length > 0) parts.push(part);
    });
    return mergeValues(parts, separator!, budget, declaration);
  }

  #fallbacks(
    input: readonly unknown[],
    declaration: Declaration,
    unit: Unit,
    at: At,
    depth: number,
  ): Value[] {
    checkDepth(depth, at);
    if (depth === 0) this.#visits = 0;
    // Counted apart from the values, since holes and shared empty arrays take time without making any.
    checkGrowth((this.#visits += input.length), "values", declaration);
    this.#options.budget.spend(input.length, 0, declaration);
    const values: Value[] = [];
    input.forEach((entry, key) => {
      values.push(...this.#values(entry, declaration, unit, { up: at, key }, depth + 1));
      checkGrowth(values.length, "values", declaration);
    });
    return values;
  }

  #values(input: unknown, declaration: Declaration, unit: Unit, at: At, depth = 0): Value[] {
    if (Array.isArray(input)) return this.#fallbacks(input, declaration, unit, at, depth);
    if (isLeftOut(input, declaration)) return [];
    const { property } = declaration;
    const isContent = property.name === "content";
    if (typeof input === "number") {
      const text = withUnit(String(input), isContent ? "none" : unit, at);
      return [{ text: isContent ? `"${text}"` : text, important: false }];
    }
    if (typeof input === "string") {
      const { lexicon } = this.#options;
      const tokens = lexicon && this.#tokensFor(lexicon, declaration, at);
      const parsed = isContent
        ? parseContent(input, at, tokens)
        : parseText(input, unit, property.custom, at, tokens, property.slash);
      const { template, important } = parsed;
      return template.length > 1
        ? this.#fill(parsed, declaration, at)
        : [{ text: template[0] as string, important }];
    }
    if (isRaw(input)) return [rawValue(input, property.custom, at)];
    const kind = isInput(input) && definitionKind(property, input);
    if (!kind) return refuse(input, property, at);
    return [{ text: this.#options.define(kind, input, this.#outerFor(declaration), at), important: false }];
  }

  #tokensFor(lexicon: Lexicon, declaration: Declaration, at: At): Tokens {
    const isSet = (variable: string): boolean =>
      (this.#references ??= new References(this.#root)).has(variable);
    return (name) => tokenOrSlip(lexicon, name, declaration, isSet, at);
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
    const found = this.#references.find(name, from, isEmpty);
    if (found.length === 0) return this.#options.outer?.find(name, at);
    const texts: string[] = [];
    for (const declaration of found) {
      checkGrowth(texts.push(...this.valuesOf(declaration).map(({ text }) => text)), "values", at);
    }
    return texts.length > 0 ? { texts, unit: found[0]!.property.unit } : undefined;
  }

  #referent(written: string, from: Declaration, at: At): Referent {
    let name = written.startsWith("--") ? written : toCamelCase(written);
    let referent = this.#find(name, from, at);
    const sibling = !referent && /^(?:[A-Z]|base$)/.test(name) && findSibling(this.#root, from, name);
    if (sibling) {
      const texts = name === "base" ? this.valuesOf(sibling).map(({ text }) => text) : [];
      name = sibling.property.name;
      referent = texts.length > 0 ? { texts, unit: sibling.property.unit } : this.#find(name, from, at);
    }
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
    const { property } = declaration;
    for (const [name, referent] of referents) {
      const isTerm = template.every(
        (piece) => typeof piece === "string" || piece.name !== name || !piece.inFunction,
      );
      if (isTerm && referent.texts.some(isBareNumber) && needsUnit(property))
        referents.set(name, withUnits(name, referent, declaration, at));
    }
    return fillTemplate({ template, important }, referents, property.custom, this.#options.budget, at);
  }
}

/** A variable's number is what it would be if it were written here. Another property's measures something else. */
function withUnits(name: string, referent: Referent, declaration: Declaration, at: At): Referent {
  const { unit } = declaration.property;
  if (name.startsWith("--") && (unit === "px" || unit === "percent"))
    return {
      unit,
      texts: referent.texts.map((text) => (isBareNumber(text) ? withUnit(text, unit, at) : text)),
    };
  // `rotate` may start with an axis.
  if (declaration.property.name !== "rotate" || declaration.input === `@${name}`)
    warnOfUnit(`@${name}`, referent.texts.find(isBareNumber)!, declaration, at);
  return referent;
}

function refuse(input: unknown, { separator }: Property, at: At): never {
  const fix = isInput(input)
    ? `Put conditions around the array, not in it${separator ? ": `{ base: [...], _hover: [...] }`" : ""}.`
    : typeof input === "function"
      ? "Call the function."
      : "Write a string or a number, or `undefined` to leave it out.";
  return fail(at, `${describe(input)} is not a CSS value.`, fix);
}
