import { type At, excerpt, fail, memo, tryScan } from "@menthol/transform/syntax";

/** Of a mask, in which comments are white space and escapes are letters. */
const TOKEN = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]\d)?[\w%-]*|[\w-]+\(?|[<>]=|\S/g;
const NUMBER = /^[+-]?\.?\d[^%]*$/;
const NAME = /^(?:--|-?[a-z_])[\w-]*$/;
const COMPARISON = /^(?:[<>]=?|=)$/;
const MEDIA_TYPE = /^(?:all|print|screen|aural|braille|embossed|handheld|projection|speech|tty|tv)$/;
const EXAMPLE = "A query looks like `screen and (min-width: 40rem)` or `(20rem <= width < 40rem)`.";

/** https://drafts.csswg.org/mediaqueries-5/#mq-syntax, without the catch-all forms that can never match. */
class Parser {
  readonly #tokens: string[];
  readonly #at: At;
  #index = 0;

  constructor(mask: string, at: At) {
    this.#tokens = mask.toLowerCase().match(TOKEN) ?? [];
    this.#at = at;
  }

  list(): void {
    // A browser skips an empty query, and keeps the others.
    if (this.#tokens.every((token) => token === ",")) this.#refuse("it is empty");
    do if (this.#next !== "," && this.#next !== "") this.#query();
    while (this.#take(","));
    if (this.#next !== "") this.#expected("`and`, `or` or a comma");
  }

  get #next(): string {
    return this.#tokens[this.#index] ?? "";
  }

  #take(wanted: string | RegExp): boolean {
    const found = typeof wanted === "string" ? this.#next === wanted : wanted.test(this.#next);
    if (found) this.#index++;
    return found;
  }

  #refuse(cause: string, fix: string = EXAMPLE): never {
    return fail(this.#at, `this media query is not valid: ${cause}.`, fix);
  }

  #expected(what: string): never {
    const next = this.#next;
    if (/^(?:and|or|not)\($/.test(next)) {
      this.#refuse(`\`${next}\` reads as a function`, "Put a space before the parenthesis.");
    }
    return this.#refuse(
      `expected ${what}, but ${next === "" ? "the query ends" : `found \`${excerpt(next)}\``}`,
    );
  }

  #query(): void {
    if (this.#tokens[this.#next === "not" ? this.#index + 1 : this.#index] === "(") return this.#condition();
    this.#take(/^(?:not|only)$/);
    if (!this.#take(MEDIA_TYPE)) this.#expected("a media type or a condition in parentheses");
    if (this.#next === "or") this.#refuse("`or` cannot follow a media type", "Use a comma instead.");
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
        this.#refuse(`it mixes \`${operator}\` with \`${this.#next}\``, "Group them with parentheses.");
      }
      this.#inParentheses();
    }
  }

  #inParentheses(): void {
    if (MEDIA_TYPE.test(this.#next)) {
      this.#refuse("a media type may only lead a query", `Move \`${this.#next}\` to the front.`);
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
      this.#refuse("the two comparisons of a range must point the same way");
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
        this.#refuse("browsers do not look up variables there", "Share the value as a constant.");
      }
      if (this.#next.endsWith("(")) depth++;
      else if (this.#next === ")") depth--;
      this.#index++;
    } while (depth > 0);
  }
}

/** Refuses a media query list that a browser would read as `not all`. */
export const checkMediaQuery: (list: string, at: At) => void = memo((list, at) => {
  const scanned = tryScan(list, at);
  if (!("mask" in scanned)) return fail(at, `this media query ${scanned.reason}.`, scanned.fix);
  new Parser(scanned.mask, at).list();
  return true;
});
