import { expect, test } from "vitest";
import { inSharedRounds } from "./results.ts";
import { toolRatio } from "./targets.ts";

const measured = (...times) => ({ status: "measured", samples: times.map((time) => ({ time })) });

test("a ratio leaves out the rounds that one side sat out", () => {
  const outcomes = { menthol: measured(4, 4, 1, 1, 1), peer: measured(8, 8), late: { status: "timed out" } };
  const ratioOf = (tool) => inSharedRounds({ app: { outcomes } }, toolRatio("app", tool, "menthol"));
  expect([ratioOf("peer"), ratioOf("late")]).toEqual([2, NaN]);
});
