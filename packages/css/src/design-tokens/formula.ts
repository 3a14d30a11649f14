// The arithmetic that Tokens Studio allows in a value: `roundTo({size.body} * 1.25^2)`, `{gap} {gap}*2`.
import { closingIndex, type Scanned } from "@menthol/transform/syntax";

export type Formula =
  | { readonly type: "number"; readonly digits: string; readonly unit: string }
  | { readonly type: "alias"; readonly path: string }
  | { readonly type: "word"; readonly text: string }
  /** A function that is the browser's to read, such as `var()`. */
  | { readonly type: "opaque"; readonly text: string }
  | { readonly type: "call"; readonly name: string; readonly terms: readonly Formula[] }
  | {
      readonly type: "operation";
      readonly operator: string;
      readonly left: Formula;
      readonly right: Formula;
    };

/** How many arguments each takes, at least and at most. */
const FUNCTIONS = new Map(
  Object.entries({
    calc: [1, 1],
    min: [1, Infinity],
    max: [1, Infinity],
    clamp: [3, 3],
    abs: [1, 1],
    sqrt: [1, 1],
    pow: [2, 2],
    round: [1, 1],
    floor: [1, 1],
    ceil: [1, 1],
    trunc: [1, 1],
    roundto: [1, 2],
  }),
);

const NUMBER = /([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)(?![\w%.])/iy;
const ALIAS = /\{[^{}]+\}([a-z]+|%)?/iy;
const WORD = /-{0,2}[a-z_][\w-]*/iy;
const LEVELS = ["+-", "*/"];
const MOST_TERMS = 256;

class NoFormula extends Error {}

class Parser {
  readonly #source: Scanned;
  #index = 0;
  #terms = 0;

  constructor(source: Scanned) {
    this.#source = source;
  }

  /** The next character that is no space. */
  peek(): string | undefined {
    while (/\s/.test(this.#source.mask[this.#index] ?? "")) this.#index++;
    return this.#source.mask[this.#index];
  }

  #take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.#index++;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#source.mask);
    if (match) this.#index = pattern.lastIndex;
    return match;
  }

  /** Outside brackets, `4 -2` is two values. */
  #startsValue(): boolean {
    const { mask } = this.#source;
    return /^\s[+-]\S$/.test(mask.slice(this.#index - 1, this.#index + 2));
  }

  formula(isInList: boolean, level = 0): Formula {
    if (level === LEVELS.length) return this.#power();
    let left = this.formula(isInList, level + 1);
    for (let operator; (operator = this.peek()) && LEVELS[level]!.includes(operator);) {
      if (isInList && this.#startsValue()) break;
      this.#index++;
      left = { type: "operation", operator, left, right: this.formula(isInList, level + 1) };
    }
    return left;
  }

  #power(): Formula {
    const base = this.#term();
    return this.#take("^") ? { type: "call", name: "pow", terms: [base, this.#power()] } : base;
  }

  #term(): Formula {
    if (++this.#terms > MOST_TERMS) throw new NoFormula();
    this.peek();
    const start = this.#index;
    const { text } = this.#source;
    const number = this.#match(NUMBER);
    if (number) return { type: "number", digits: number[1]!, unit: number[2]! };
    const alias = this.#match(ALIAS);
    if (alias) {
      const unit = alias[1] ?? "";
      const left: Formula = { type: "alias", path: text.slice(start + 1, this.#index - unit.length - 1) };
      return unit ? times(left, "1", unit) : left;
    }
    if (this.#match(WORD)) {
      const word = text.slice(start, this.#index);
      return text[this.#index] === "(" ? this.#call(word.toLowerCase(), start) : { type: "word", text: word };
    }
    if (this.#take("-")) return times(this.#power(), "-1", "");
    if (!this.#take("(")) throw new NoFormula();
    const inner = this.formula(false);
    if (!this.#take(")")) throw new NoFormula();
    return { type: "call", name: "calc", terms: [inner] };
  }

  #call(name: string, start: number): Formula {
    const close = closingIndex(this.#source.mask, this.#index++);
    const [least, most] = FUNCTIONS.get(name) ?? [];
    if (least !== undefined) {
      const terms = [this.formula(false)];
      while (this.#take(",")) terms.push(this.formula(false));
      if (!this.#take(")")) throw new NoFormula();
      if (terms.length >= least && terms.length <= most!) return { type: "call", name, terms };
      // CSS has a `round()` of its own, with a step.
      if (name !== "round") throw new NoFormula();
    }
    this.#index = close + 1;
    return { type: "opaque", text: this.#source.text.slice(start, this.#index) };
  }
}

function times(left: Formula, digits: string, unit: string): Formula {
  return { type: "operation", operator: "*", left, right: { type: "number", digits, unit } };
}

/** The values that stand side by side in a text, or nothing if it is not made of such. */
export function parseFormulas(source: Scanned): Formula[] | undefined {
  const parser = new Parser(source);
  const formulas: Formula[] = [];
  try {
    while (parser.peek()) formulas.push(parser.formula(true));
  } catch (error) {
    if (error instanceof NoFormula) return undefined;
    throw error;
  }
  return formulas;
}
