import { type Input, offer } from "@menthol/transform/rules";
import { fail } from "@menthol/transform/syntax";
import { expectObject } from "../theme/contract.ts";

export function readOptions(options: unknown, caller: string, names: readonly string[], fix: string): Input {
  expectObject(options, `the options of ${caller}()`, `{ ${names[0]}: ... }`, undefined);
  const key = Object.keys(options).find((name) => !names.includes(name));
  if (key !== undefined)
    fail({ up: undefined, key }, `${caller}() has no such option.`, offer(key, names, fix));
  return options;
}
