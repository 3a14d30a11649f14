import { describe, isAbsent, isInput } from "@menthol/transform/rules";
import { type At, fail, type Place } from "@menthol/transform/syntax";

/** A value in a function's options, and the key path that leads to it. */
export interface Written {
  readonly value: unknown;
  readonly at: Place;
}

/** The entries of an object that may be left out. */
export function entriesOf(value: unknown, expected: string, up: At): [key: string, entry: Written][] {
  if (isAbsent(value)) return [];
  if (!isInput(value)) fail(up, `this takes ${expected}, not ${describe(value)}.`, "Write an object here.");
  return Object.keys(value).map((key) => [key, { value: value[key], at: { up, key } }]);
}
