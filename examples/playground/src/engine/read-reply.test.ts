import { expect, test } from "vitest";
import { readReply } from "./read-reply.ts";

const output = { css: "a {}", objects: "", html: "<p>", gallery: "" };
const withProblem = (problem) => ({ problems: { styles: [problem] } });

test("keeps only the known fields", () => {
  expect(readReply({ output: { ...output, more: 1 }, problems: { markup: "none" } })).toEqual({
    output,
    problems: { styles: [], markup: [] },
  });
});

test.each([
  [null, "interfered"],
  ["text", "interfered"],
  [{ output: { ...output, css: {} } }, "interfered"],
  [withProblem({ message: 1 }), "interfered"],
  [{ problems: { styles: Array(2) } }, "interfered"],
  [{ output: { ...output, html: "x".repeat(2_000_001) } }, "too large"],
])("refuses reply %#", (reply, words) => {
  expect(() => readReply(reply)).toThrow(words);
});

test.each([{ from: -1, to: 1 }, { from: 2, to: 1 }, { from: 0.5, to: 1 }, { from: 0, to: "1" }, 1])(
  "drops the range %j, with its replacement",
  (range) => {
    const { problems } = readReply(withProblem({ message: "No.", range, replacement: "x" }));
    expect(problems.styles).toEqual([{ message: "No." }]);
  },
);
