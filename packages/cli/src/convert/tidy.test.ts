import { expect, test } from "vitest";
import { tidyPrelude } from "./tidy.ts";

const long = "a".repeat(500_000);

test("a very long word in a prelude is kept", () => {
  expect(tidyPrelude("@supports", `(${long} :1PX)`)).toBe(`(${long}: 1px)`);
});
