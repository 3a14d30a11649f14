import { expect, test, vi } from "vitest";
import { interleave, predictTimeout } from "./measure.ts";
import { TimeoutError } from "./process.ts";

test("tools take turns, each round starts with another, and each prepares once", async () => {
  const order = [];
  const tool = (name) => vi.fn(() => async () => ({ time: order.push(name) }));
  const tools = { a: tool("a"), b: tool("b"), c: tool("c") };
  const outcomes = await interleave(tools, { runs: 3 });
  expect(order.join("")).toBe("abcbcacab");
  expect(outcomes.a).toEqual({ status: "measured", samples: [{ time: 1 }, { time: 6 }, { time: 8 }] });
  expect(tools.a).toHaveBeenCalledOnce();
});

test.each([
  [new TimeoutError(5), { status: "timed out", reason: "over 5 s" }],
  [new Error("no CSS"), { status: "failed", reason: "no CSS" }],
])("after %s a tool is not tried again, and the others go on", async (error, outcome) => {
  const run = vi.fn().mockResolvedValueOnce({ time: 1 }).mockRejectedValue(error);
  const outcomes = await interleave({ bad: () => run, good: () => async () => ({ time: 2 }) }, { runs: 4 });
  expect(run).toHaveBeenCalledTimes(2);
  expect(outcomes.bad).toEqual(outcome);
  expect(outcomes.good.samples).toHaveLength(4);
});

test("a tool that has used up its seconds sits out the remaining rounds", async () => {
  const tool = (time) => () => async () => ({ time });
  const outcomes = await interleave(
    { fast: tool(1), slow: tool(6), slowest: tool(50) },
    { runs: 5, secondsPerTool: 10 },
  );
  expect(Object.values(outcomes).map(({ samples }) => samples.length)).toEqual([5, 2, 1]);
});

test("but not before it has had the least runs", async () => {
  const slow = () => async () => ({ time: 60 });
  const outcomes = await interleave({ slow }, { runs: 5, secondsPerTool: 10, leastRuns: 3 });
  expect(outcomes.slow.samples).toHaveLength(3);
});

const at = (size, outcome) => ({
  [size]: {
    title: `${size} modules`,
    size,
    outcomes: {
      peer:
        typeof outcome === "number"
          ? { status: "measured", samples: [{ time: outcome }] }
          : { status: outcome },
    },
  },
});

test.each([
  ["steep growth", { ...at(100, 2), ...at(1000, 11) }, "its time at 1000 modules predicts over 60 s"],
  ["a slow start with little growth", { ...at(100, 10), ...at(1000, 11) }, undefined],
  ["one size alone", at(1000, 50), undefined],
  ["an earlier timeout", { ...at(100, "timed out"), ...at(1000, "not run") }, "timed out at 100 modules"],
  ["a timeout at a larger size", at(20_000, "timed out"), undefined],
])("predicting a timeout from %s", (_, results, reason) => {
  expect(predictTimeout(results, "peer", 10_000, 60)).toBe(reason);
});
