import { describe, type Input, isInput, offer } from "@menthol/transform/rules";
import { type At, fail } from "@menthol/transform/syntax";
import { wholeAlias } from "../theme/alias-syntax.ts";
import { placeIn } from "../theme/origins.ts";
import { checkEncoding } from "./encoding.ts";
import type { Reading } from "./reading.ts";
import type { References } from "./references.ts";

/** A token's value or a part of one, with its `$ref` followed. */
export class Field {
  readonly value: unknown;
  /** The path of the token that it stands for. */
  readonly alias: string | undefined;
  readonly references: References;
  readonly reading: Reading;
  readonly at: At;

  constructor(written: unknown, reading: Reading, at: At) {
    const { references } = reading;
    this.reading = reading;
    this.value = references.follow(written, at);
    checkEncoding(this.value, at);
    this.alias = wholeAlias(this.value);
    this.references = references;
    this.at = at;
  }

  get literal(): unknown {
    return this.references.literal(this.value, this.at);
  }

  reject(what: string, fix: string): never {
    return fail(this.at, `${describe(this.value)} is not ${what}.`, fix);
  }

  /** For a text that is written out as it is, although a browser will drop it. */
  doubt(what: string, fix: string): void {
    this.reading.findings.warn(this.at, "token-value", `${describe(this.value)} is not ${what}.`, fix);
  }

  /** Tokens Studio leaves an empty text in the parts that were not filled in. */
  has(key: string): boolean {
    return isInput(this.value) && this.value[key] !== undefined && (this.value[key] !== "" || key === "unit");
  }

  with(value: unknown): Field {
    return new Field(value, this.reading, this.at);
  }

  part(key: string): Field {
    const parts = this.value as Input;
    return new Field(parts[key], this.reading, placeIn(parts, key, this.at));
  }

  /** Refuses a part that would be dropped, as well as one that is missing. */
  expectParts(what: string, required: readonly string[], optional: readonly string[] = []): void {
    if (!isInput(this.value)) this.reject(what, `Write an object with \`${required.join("`, `")}\`.`);
    const known = [...required, ...optional];
    const unknown = Object.keys(this.value).find((key) => !known.includes(key) && !key.startsWith("$"));
    if (unknown !== undefined)
      fail(
        placeIn(this.value, unknown, this.at),
        `${what} has no such part.`,
        offer(unknown, known, "Remove it."),
      );
    const missing = required.find((key) => !this.has(key));
    if (missing !== undefined) fail(this.at, `${what} needs \`${missing}\`.`, "Add it.");
  }

  items(what: string, count?: number): Field[] {
    const list = this.literal;
    if (!Array.isArray(list) || list.length === 0 || list.length !== (count ?? list.length))
      this.reject(
        `a list of ${what}`,
        count ? `Write an array of ${count}.` : "Write an array of one or more.",
      );
    return list.map((item, key) => new Field(item, this.reading, placeIn(list, key, this.at)));
  }

  /** A number as CSS text, or an alias. */
  number(least: number = -Infinity, most: number = Infinity, slack = 0): string {
    const { value, alias } = this;
    if (alias !== undefined) return this.references.alias(alias);
    if (typeof value !== "number" || !Number.isFinite(value))
      this.reject("a number", "Write one, without quotes.");
    if (value < least - slack || value > most + slack)
      this.reject("in range", `Write a number from ${least}${most === Infinity ? " up" : ` to ${most}`}.`);
    return String(value);
  }
}
