import { toCssName, trimEnd } from "@menthol/transform/syntax";
import { withoutEndTags } from "./escape.ts";
import type { Declarations, Value } from "./declarations.ts";

/**
 * Where a rule begins in the CSS, counted from zero, and the index of the block that it came from.
 *
 * @example
 * emitCss(blocks, classes, { positions: true }).positions; // [{ line: 0, column: 0, block: 0 }, …]
 */
export interface RulePosition {
  line: number;
  column: number;
  block: number;
}

const INDENT = "  ";
const MOST_CACHED_NAMES = 2000;
const propertyNames = new Map<string, string>();

function propertyName(key: string): string {
  let name = propertyNames.get(key);
  if (name !== undefined) return name;
  if (key.startsWith("--")) return key;
  name = toCssName(key);
  if (propertyNames.size < MOST_CACHED_NAMES) propertyNames.set(key, name);
  return name;
}

function printValue(key: string, value: Value, indent: string): string {
  if (typeof value === "string") return `${indent}${propertyName(key)}: ${value};\n`;
  if (Array.isArray(value)) return value.map((fallback) => printValue(key, fallback, indent)).join("");
  const body = printDeclarations(value, indent + INDENT);
  return body && `${indent}${trimEnd(key)} {\n${body}${indent}}\n`;
}

function printDeclarations(declarations: Declarations, indent: string): string {
  let text = "";
  declarations.forEach((value, key) => (text += printValue(key, value, indent)));
  return text;
}

export type RuleWriter = Pick<Printer, "enter" | "open" | "leave" | "statement" | "rule">;

/** Builds the CSS text. An at-rule that stays empty is left out. */
export class Printer {
  readonly positions: RulePosition[] | undefined;
  #text = "";
  #line = 0;
  #indent = "";
  /** The at-rules that were entered, but hold nothing yet. */
  readonly #unopened: { prelude: string; block: number }[] = [];

  constructor(withPositions: boolean) {
    this.positions = withPositions ? [] : undefined;
  }

  get css(): string {
    return withoutEndTags(this.#text.slice(0, -1));
  }

  enter(prelude: string, block: number): void {
    this.#unopened.push({ prelude, block });
  }

  /** Prints the at-rules that were entered, even if nothing follows. */
  open(): void {
    if (this.#unopened.length === 0) return;
    for (const { prelude, block } of this.#unopened) {
      this.#startRule(`${trimEnd(prelude)} {\n`, block);
      this.#indent += INDENT;
    }
    this.#unopened.length = 0;
  }

  leave(): void {
    if (this.#unopened.pop()) return;
    this.#indent = this.#indent.slice(INDENT.length);
    this.#text += `${this.#indent}}\n`;
    this.#line++;
  }

  statement(prelude: string, block: number): void {
    this.open();
    this.#startRule(`${trimEnd(prelude)};\n`, block);
  }

  rule(prelude: string, declarations: Declarations, block: number): void {
    if (declarations.size === 0) return;
    const indent = this.#indent + INDENT.repeat(this.#unopened.length);
    const body = printDeclarations(declarations, indent + INDENT);
    if (body === "") return;
    this.open();
    this.#startRule(`${trimEnd(prelude)} {\n${body}${indent}}\n`, block);
  }

  /** Takes what another printer has made. */
  paste(css: string, block: number): void {
    if (!this.positions) return this.#write(`${css}\n`);
    for (const line of css.split("\n")) {
      const column = line.length - line.trimStart().length;
      if (line.endsWith(" {")) this.positions.push({ line: this.#line, column, block });
      this.#write(`${line}\n`);
    }
  }

  /** For the rule that was entered last. */
  declare(declarations: Iterable<readonly [key: string, value: string]>): void {
    for (const [key, value] of declarations) {
      this.open();
      this.#write(printValue(key, value, this.#indent));
    }
  }

  #startRule(text: string, block: number): void {
    this.positions?.push({ line: this.#line, column: this.#indent.length, block });
    this.#write(this.#indent + text);
  }

  #write(text: string): void {
    this.#text += text;
    if (!this.positions) return;
    for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", end + 1)) this.#line++;
  }
}
