import { codeBlocks } from "@menthol/test-kit/docs";
import { expect, test } from "vitest";
import { rule } from "./fixtures/lint.ts";
import menthol from "./index.ts";

const examples = codeBlocks("docs/lint.md").filter(({ file }) => !file);

test("each rule has an example", () => {
  expect(examples.map(({ heading }) => heading).sort()).toEqual(Object.keys(menthol.rules));
});

test.each(examples)("the example of $heading", ({ heading, code }) => {
  const [before, after] = code.split("// becomes\n");
  const { fixed, suggested, problems } = rule(heading);
  let result = fixed(before);
  for (let next; (next = suggested(result)[0]);) result = next;
  expect(result).toBe(after);
  expect(problems(after)).toEqual([]);
});
