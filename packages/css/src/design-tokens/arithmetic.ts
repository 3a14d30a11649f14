// Design tools compute with bare numbers, and take `px` for a label. CSS counts units, so each is put right.
import type { Field } from "./field.ts";
import type { Formula } from "./formula.ts";
import type { Quantity } from "./reading.ts";
import { cssText } from "./text.ts";
import { isLengthUnit } from "./units.ts";

interface Term extends Quantity {
  /** Set while `css` still lacks the `calc()` around it. */
  readonly operator?: string;
}

/** What a percentage stands for, where CSS has none or inherits it wrongly. */
export type Percent = "em" | "" | undefined;

const ROUNDINGS: Readonly<Record<string, string>> = { floor: "down", ceil: "up", trunc: "to-zero" };
/** A browser may compute 32 as 31.999999, which must not round down to 31. */
const HAIR = "0.0001";
const NUMBER = /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i;

export function literal(digits: string, unit: string): Quantity {
  if (unit === "") return { css: digits, sort: "number", amount: Number(digits) };
  return { css: digits + unit, sort: isLengthUnit(unit) ? "length" : "other" };
}

export function hundredth(amount: number): string {
  return String(Number((amount / 100).toPrecision(12)));
}

export function close({ css, sort, amount, operator }: Term): Quantity {
  return { css: operator ? `calc(${css})` : css, sort, amount };
}

function operand({ css, operator }: Term, bindsLess: string): string {
  return operator && bindsLess.includes(operator) ? `(${css})` : css;
}

/** Gives a number a unit. Anything else stays. */
export function withUnit(term: Term, unit: string): Term {
  if (term.sort !== "number") return term;
  if (NUMBER.test(term.css)) return literal(term.css, unit);
  return { css: `${operand(term, "+-")} * 1${unit}`, sort: literal("1", unit).sort, operator: "*" };
}

/** Not every browser divides by a length, but all take the angle between two. */
function ratio(top: Term, bottom: string): Term {
  return { css: `tan(atan2(${top.css}, ${bottom}))`, sort: "number" };
}

/** A length as its number of pixels. Anything else stays. */
export function withoutUnit(term: Term): Term {
  if (term.sort !== "length") return term;
  const digits = term.css.replace(/px$/, "");
  return NUMBER.test(digits) ? literal(digits, "") : ratio(term, "1px");
}

function sortOf(terms: readonly Term[]): Quantity["sort"] {
  const sorts = terms.map(({ sort }) => sort);
  return (["length", "other", "unknown"] as const).find((sort) => sorts.includes(sort)) ?? "number";
}

export class Arithmetic {
  readonly #field: Field;
  readonly #wantsLength: boolean;
  readonly #percent: Percent;

  constructor(field: Field, wantsLength: boolean, percent?: Percent) {
    this.#field = field;
    this.#wantsLength = wantsLength;
    this.#percent = percent;
  }

  compute(formula: Formula): Term {
    const { reading, references, at } = this.#field;
    switch (formula.type) {
      case "number":
        return formula.unit === "%" && this.#percent !== undefined
          ? literal(hundredth(Number(formula.digits)), this.#percent)
          : literal(formula.digits, formula.unit);
      case "alias":
        return reading.quantityOf(formula.path);
      case "word":
        return { css: formula.text, sort: /^(?:pi|e|-?infinity)$/i.test(formula.text) ? "number" : "other" };
      case "opaque":
        return { css: cssText(formula.text, references, at), sort: "unknown" };
      case "call":
        return this.#call(
          formula.name,
          formula.terms.map((term) => this.compute(term)),
        );
      case "operation":
        return this.#operate(formula.operator, this.compute(formula.left), this.compute(formula.right));
    }
  }

  /** Terms that are added or compared have to be of one sort. */
  #alike(terms: readonly Term[]): Term[] {
    const sort = sortOf(terms);
    const areLengths = sort === "length" || (sort === "unknown" && this.#wantsLength);
    return terms.map((term) => (areLengths ? withUnit(term, "px") : term));
  }

  #operate(operator: string, first: Term, second: Term): Term {
    let [left, right] = [first, second];
    if (operator === "+" || operator === "-") [left, right] = this.#alike([left, right]) as [Term, Term];
    else if (operator === "/" && left.sort === "length" && right.sort === "length")
      return ratio(left, right.css);
    else if (operator === "/" || left.sort === "length") right = withoutUnit(right);

    const [a = NaN, b = NaN] = [left.amount, right.amount];
    const amount = { "+": a + b, "-": a - b, "*": a * b }[operator] ?? a / b;
    const [before, after] = { "+": ["", ""], "-": ["", "+-"], "*": ["+-", "+-"] }[operator] ?? ["+-", "+-*/"];
    return {
      css: `${operand(left, before!)} ${operator} ${operand(right, after!)}`,
      sort: sortOf([left, right]),
      amount: Number.isFinite(amount) ? amount : undefined,
      operator,
    };
  }

  #call(name: string, written: readonly Term[]): Term {
    const first = written[0]!;
    if (name === "calc") return first;
    if (name === "roundto" || name === "round" || name in ROUNDINGS)
      return this.#round(name, first, written[1]);
    const terms = name === "pow" || name === "sqrt" ? written.map(withoutUnit) : this.#alike(written);
    return { css: `${name}(${terms.map(({ css }) => css).join(", ")})`, sort: sortOf(terms) };
  }

  #round(name: string, term: Term, places: Term | undefined): Term {
    const unit = term.sort === "length" || (term.sort === "unknown" && this.#wantsLength) ? "px" : "";
    const step =
      places && places.amount === undefined
        ? `pow(0.1, ${places.css}) * 1${unit}`
        : `${Number(`1e${-Math.round(places?.amount ?? 0)}`)}${unit}`;
    const way = ROUNDINGS[name];
    const nudged = `${term.css} ${name === "ceil" ? "-" : "+"} ${HAIR}${unit}`;
    const css = way
      ? `round(${way}, ${name === "trunc" ? term.css : nudged}, ${step})`
      : `round(${term.css}, ${step})`;
    return { css, sort: term.sort, amount: term.amount };
  }
}
