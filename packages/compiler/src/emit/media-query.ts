import type { Problem } from "./problem.ts";

const TOKEN =
  /\/\*[^]*?\*\/|[+-]?\d*\.?\d+(?:e[+-]?\d+)?(?:[\w%-]|\\[^])*|(?:[\w\u0080-\uffff-]|\\[^])+\(?|[<>]=|\S/g;
const NUMBER = /^[+-]?\.?\d.*(?<!%)$/;
const NAME = /^-*[a-z_\u0080-\uffff\\][^(]*$|^--[^(]*$/;
const COMPARISON = /^(?:[<>]=?|=)$/;
const MEDIA_TYPE = /^(?:all|print|screen|aural|braille|embossed|handheld|projection|speech|tty|tv)$/;
const EXAMPLE = "A query looks like `screen and (min-width: 40rem)` or `(20rem <= width < 40rem)`.";

class Mismatch extends Error {
  readonly fix: string;

  constructor(reason: string, fix: string = EXAMPLE) {
    super(reason);
    this.fix = fix;
  }
}

/** https://drafts.csswg.org/mediaqueries-5/#mq-syntax, without the catch-all forms that can never match. */
class Parser {
  readonly #tokens: string[];
  #at = 0;

  constructor(list: string) {
    this.#tokens = (list.toLowerCase().match(TOKEN) ?? []).filter((token) => !token.startsWith("/*"));
  }

  list(): void {
    // A browser skips an empty query, and keeps the others.
    if (this.#tokens.every((token) => token === ",")) throw new Mismatch("it is empty");
    do if (this.#next !== "," && this.#next !== "") this.#query();
    while (this.#take(","));
    if (this.#next !== "") this.#expected("`and`, `or` or a comma");
  }

  get #next(): string {
    return this.#tokens[this.#at] ?? "";
  }

  #take(wanted: string | RegExp): boolean {
    const found = typeof wanted === "string" ? this.#next === wanted : wanted.test(this.#next);
    if (found) this.#at++;
    return found;
  }

  #expected(what: string): never {
    const next = this.#next;
    if (/^(?:and|or|not)\($/.test(next)) {
      throw new Mismatch(`\`${next}\` reads as a function`, "Put a space before the parenthesis.");
    }
    throw new Mismatch(`expected ${what}, but ${next === "" ? "the query ends" : `found \`${next}\``}`);
  }

  #query(): void {
    if (this.#tokens[this.#next === "not" ? this.#at + 1 : this.#at] === "(") return this.#condition();
    this.#take(/^(?:not|only)$/);
    if (!this.#take(MEDIA_TYPE)) this.#expected("a media type or a condition in parentheses");
    if (this.#next === "or") throw new Mismatch("`or` cannot follow a media type", "Use a comma instead.");
    if (this.#take("and")) this.#condition("and");
  }

  #condition(operator?: string): void {
    if (this.#take("not")) {
      this.#inParentheses();
      operator = "not";
    } else this.#inParentheses();
    while (this.#next === "and" || this.#next === "or") {
      operator ??= this.#next;
      if (!this.#take(operator)) {
        throw new Mismatch(`it mixes \`${operator}\` with \`${this.#next}\``, "Group them with parentheses.");
      }
      this.#inParentheses();
    }
  }

  #inParentheses(): void {
    if (MEDIA_TYPE.test(this.#next)) {
      throw new Mismatch("a media type may only lead a query", `Move \`${this.#next}\` to the front.`);
    }
    if (!this.#take("(")) this.#expected("a condition in parentheses");
    if (this.#next === "(" || this.#next === "not") this.#condition();
    else this.#feature();
    if (!this.#take(")")) this.#expected("`)`");
  }

  #feature(): void {
    const beginsWithName = NAME.test(this.#next);
    this.#value();
    if (beginsWithName && this.#next === ")") return;
    if (beginsWithName && this.#take(":")) return this.#value();
    const first = this.#next;
    if (!this.#take(COMPARISON)) this.#expected(beginsWithName ? "a colon or a comparison" : "a comparison");
    if (!beginsWithName && !NAME.test(this.#next)) this.#expected("the name of a feature");
    this.#value();
    const second = this.#next;
    if (!this.#take(COMPARISON)) return;
    if (first === "=" || first[0] !== second[0]) {
      throw new Mismatch("the two comparisons of a range must point the same way");
    }
    this.#value();
  }

  #value(): void {
    do this.#term();
    while (this.#take("/"));
  }

  #term(): void {
    if (this.#take(NUMBER) || this.#take(NAME)) return;
    if (!/.\($/.test(this.#next) || this.#next === "not(") this.#expected("a name, a number or a length");
    let depth = 0;
    do {
      if (this.#next === "var(") {
        throw new Mismatch("browsers do not look up variables there", "Share the value as a constant.");
      }
      if (/^[;{}]?$/.test(this.#next)) this.#expected("`)`");
      if (this.#next.endsWith("(")) depth++;
      else if (this.#next === ")") depth--;
      this.#at++;
    } while (depth > 0);
  }
}

const MOST_REMEMBERED = 1000;
const valid = new Set<string>();

export function findMediaQueryProblem(list: string): Problem | undefined {
  if (valid.has(list)) return undefined;
  try {
    new Parser(list).list();
  } catch (error) {
    if (error instanceof Mismatch) return [`this media query is not valid: ${error.message}.`, error.fix];
    throw error;
  }
  if (valid.size === MOST_REMEMBERED) valid.clear();
  valid.add(list);
  return undefined;
}
