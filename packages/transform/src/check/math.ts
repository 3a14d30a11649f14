import { mathFunctions } from "@menthol/additional-types/tables";
import { excerpt } from "../errors/error.ts";
import { slipFor } from "../errors/suggest.ts";
import { type Component, replaced, unitOf } from "./components.ts";
import type { Problem } from "./subject.ts";
import { type Dimension, DIMENSIONS } from "./units.ts";

/** Nothing where it cannot be told, as with a variable. */
type Kind = Dimension | "number" | "percentage" | undefined;

const SAMPLES: Readonly<Record<NonNullable<Kind>, string>> = {
  number: "1",
  percentage: "1%",
  length: "1px",
  angle: "1deg",
  time: "1s",
  frequency: "1hz",
  resolution: "1dppx",
  flex: "1fr",
};

/** Their result is of the kind of their arguments, which all agree. */
const KEEPS_KIND = /^(?:calc|min|max|clamp|abs|hypot|mod|rem)$/;
const GIVES_NUMBER = /^(?:sin|cos|tan|pow|sqrt|log|exp|sign)$/;
const ARGUMENTS: Readonly<Record<string, number>> = { calc: 1, abs: 1, clamp: 3, mod: 2, rem: 2 };
const CONSTANT = /^(?:e|pi|-?infinity|nan)$/;

class Mistake extends Error {
  readonly problem: Problem;

  constructor(reason: string, fix: string) {
    super(reason);
    this.problem = { code: "invalid-math", reason, fix };
  }
}

function isOperator(component: Component | undefined): boolean {
  return component?.kind === "other" && "+-*/".includes(component.text);
}

/** https://drafts.csswg.org/css-values-4/#calc-type-checking */
class Calculation {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  kindOf(component: Component): Kind {
    const { kind, text, children } = component;
    if (kind === "number" || (kind === "word" && CONSTANT.test(text))) return "number";
    if (kind === "dimension") return this.#dimension(component);
    if (kind === "group") return this.#sum(children, component);
    if (kind !== "function" || !(KEEPS_KIND.test(text) || GIVES_NUMBER.test(text))) return undefined;
    const lists: Component[][] = [[]];
    for (const child of children) {
      if (child.text === ",") lists.push([]);
      else lists.at(-1)!.push(child);
    }
    const kinds = lists.map((list) => this.#sum(list, component));
    const wanted = ARGUMENTS[text];
    // A variable may hold commas.
    if (wanted && kinds.length !== wanted && (kinds.length > wanted || !kinds.includes(undefined)))
      throw new Mistake(
        `\`${text}()\` takes ${wanted}, and not ${kinds.length}, arguments.`,
        "Check its commas.",
      );
    return GIVES_NUMBER.test(text) ? "number" : kinds.reduce((a, b) => this.#agree(a, b, component));
  }

  #quote({ start, end }: Component): string {
    return `\`${excerpt(this.#text.slice(start, end))}\``;
  }

  #dimension(component: Component): Kind {
    const unit = unitOf(component);
    if (unit === "%") return "percentage";
    if (DIMENSIONS.has(unit)) return DIMENSIONS.get(unit);
    if (unit.includes("-")) throw this.#unspaced(component);
    const meant = slipFor(unit, DIMENSIONS.keys());
    throw new Mistake(
      `CSS has no unit \`${excerpt(unit)}\`.`,
      meant ? `Did you mean \`${meant}\`?` : "Check its spelling.",
    );
  }

  #unspaced(around: Component): Mistake {
    return new Mistake(
      `in ${this.#quote(around)}, a \`+\` or \`-\` is read as a sign.`,
      "Put a space on each side of it.",
    );
  }

  #agree(a: Kind, b: Kind, around: Component): Kind {
    if (a === undefined || b === undefined) return undefined;
    if (a === b) return a;
    // A percentage is of whatever its place measures.
    if (a !== "number" && b !== "number" && (a === "percentage" || b === "percentage"))
      return a === "percentage" ? b : a;
    const fix =
      a === "number" || b === "number" ? "Give the number a unit, even if it is 0." : "Check the units.";
    throw new Mistake(
      `${this.#quote(around)} mixes ${a === "angle" ? "an" : "a"} ${a} with ${b === "angle" ? "an" : "a"} ${b}.`,
      fix,
    );
  }

  #sum(list: readonly Component[], around: Component): Kind {
    const terms: Kind[] = [];
    for (const [index, component] of list.entries()) {
      const before = list[index - 1];
      if (isOperator(component)) {
        if (!before || isOperator(before) || index === list.length - 1)
          throw new Mistake(
            `in ${this.#quote(around)}, a \`${component.text}\` lacks an operand.`,
            "Check what is interpolated there.",
          );
        const isSpaced = before.end < component.start && component.end < list[index + 1]!.start;
        if ("+-".includes(component.text) && !isSpaced) throw this.#unspaced(around);
        continue;
      }
      const kind = this.kindOf(component);
      if (before && !isOperator(before)) {
        // A variable may hold the operator.
        if ([before, component].some(({ text }) => text === "var")) return undefined;
        if (/^[+-]/.test(component.text)) throw this.#unspaced(around);
        throw new Mistake(
          `${this.#quote(around)} lacks an operator before ${this.#quote(component)}.`,
          "Add one, or remove the space.",
        );
      }
      terms.push(
        before?.text === "*" || before?.text === "/" ? product(terms.pop(), before.text, kind) : kind,
      );
    }
    if (terms.length === 0)
      throw new Mistake(`${this.#quote(around)} lacks a value.`, "Check what is interpolated there.");
    return terms.reduce((a, b) => this.#agree(a, b, around));
  }
}

function product(left: Kind, operator: string, right: Kind): Kind {
  if (right === "number") return left;
  if (operator === "*") return left === "number" ? right : undefined;
  return left !== undefined && left === right ? "number" : undefined;
}

function outermostMath(components: readonly Component[]): Component[] {
  return components.flatMap((component) =>
    component.kind === "function" && mathFunctions.includes(component.text)
      ? component
      : outermostMath(component.children),
  );
}

/** `text` with a plain quantity of the same kind in the place of each calculation, or what is wrong with one. */
export function withoutMath(text: string, components: readonly Component[]): string | Problem {
  const calculation = new Calculation(text);
  try {
    return outermostMath(components).reduceRight((result, component) => {
      const kind = calculation.kindOf(component);
      // css-tree takes a `calc()` for a quantity of any kind.
      return replaced(result, component, kind ? SAMPLES[kind] : "calc(1)");
    }, text);
  } catch (error) {
    if (error instanceof Mistake) return error.problem;
    throw error;
  }
}
