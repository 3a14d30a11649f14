import { expect, test } from "vitest";
import { menthol } from "./plugin.ts";

test("a misspelt option is refused", () => {
  expect(() => menthol({ purge: true })).toThrow(
    "menthol() has no option `purge`.\nIt takes: identifiers, strict, prune.",
  );
});
