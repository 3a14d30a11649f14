import { describe, type Input, isInput, offer } from "@menthol/transform/rules";
import { type At, fail, nearest } from "@menthol/transform/syntax";

export function expectObject(value: unknown, what: string, example: string, at: At): asserts value is Input {
  if (!isInput(value))
    fail(at, `${describe(value)} is not ${what}.`, `Write an object, such as \`${example}\`.`);
}

/** Refuses the first of the `given` options that the function `caller` does not have. */
export function checkOptionNames(
  given: readonly string[],
  caller: string,
  known: readonly string[],
  fix: string = "Remove it.",
): void {
  const key = given.find((name) => !known.includes(name));
  if (key === undefined) return;
  fail(
    { up: undefined, key },
    `${caller}() has no such option.`,
    offer(key, known, fix),
    nearest(key, known),
  );
}
