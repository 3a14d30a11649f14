import type { At } from "../errors/place.ts";
import { scan } from "../text/scanner.ts";
import type { Value } from "../model/tree.ts";
import { checkValue } from "./text.ts";

const TAG = "RawCss";

/** A value that is CSS as it stands: `$` and `@` mean nothing in it. */
export class RawCss {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get [Symbol.toStringTag](): string {
    return TAG;
  }

  /** Inside a longer value it would be read as the language after all. */
  toString(): string {
    throw new Error(
      "raw() makes a whole value, and cannot be part of a string.\nWrap the whole string in raw().",
    );
  }
}

/** By its tag, since a library may have made it with another copy of this class. */
export function isRaw(value: unknown): value is RawCss {
  return (value as Partial<RawCss> | undefined)?.[Symbol.toStringTag] === TAG;
}

/** A glance at a value that is yet to be read. One that will be refused has no text. */
export function writtenText(value: unknown): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  return isRaw(value) ? value.text : "";
}

export function rawValue({ text }: RawCss, custom: boolean, at: At): Value {
  const { body, important } = checkValue(scan(text, at), custom, at);
  return { text: body.text, important };
}
