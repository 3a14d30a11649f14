import { expect, test } from "vitest";
import { project, STYLE } from "../fixtures/project.ts";

test("among many modules at once, a mistake fails only its own", async () => {
  const mistakes = { 3: 'throw new Error("no");', 140: 'globalStyle("p", { "@media": { "": {} } });' };
  const names = Array.from({ length: 150 }, (_, index) => `m${index}.css.ts`);
  const app = project(
    Object.fromEntries(
      names.map((name, index) => [
        name,
        `${STYLE}globalStyle("p", { order: ${index} });${mistakes[index] ?? ""}`,
      ]),
    ),
  );
  const results = await Promise.all(names.map((name) => app.css(name).catch(() => "failed")));
  expect(results).toEqual(names.map((_, index) => (index in mistakes ? "failed" : `p { order: ${index}; }`)));
});
