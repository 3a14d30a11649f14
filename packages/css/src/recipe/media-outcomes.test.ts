import { expect, test } from "vitest";
import { outcomesOf } from "./media-outcomes.ts";

test.each(["min-width:", "width >"])(
  "a very long term (%s ...) that is no length may hold or not",
  (feature) => {
    const terms = [`(${feature} ${"1".repeat(500_000)}%)`];
    expect(outcomesOf([{ queries: [{ type: "all", terms }] }], 2)).toEqual([[false], [true]]);
  },
);
