import { expect, test } from "vitest";
import { projectWith, rule } from "../fixtures/projects.ts";

const files = {
  "theme.css.ts": rule("html", { top: 0 }),
  "none.css.ts": "export const width = window.innerWidth;",
  "broken.css.ts": rule("a", { _hovr: { top: 1 } }),
  "card.css.ts": `import { css, globalCss, keyframes } from "@menthol/css";
import "./theme.css";

export const card = css({
  animationName: keyframes({ to: { top: 1 } }),
  _hover: { margin_: [0, 4] },
});

globalCss("body", { $gap: "2px" });
`,
};

test("prints the object and the CSS of a call", async () => {
  expect(await projectWith(files).menthol("explain card.css.ts:9")).toEqual({
    code: 0,
    stderr: "",
    stdout: `card.css.ts:9:1  globalCss("body", { $gap: "2px" });

  vanilla-extract
    body {
      vars: { "--gap": "2px" },
    }

  CSS
    body {
      --gap: 2px;
    }
`,
  });
});

test.each([
  ["card.css.ts", ["5:18", "4:21", "9:1"]],
  ["card.css.ts:4", ["4:21"]],
  ["card.css.ts:5", ["5:18", "4:21"]],
  ["card.css.ts:6:3", ["4:21"]],
  ["card.css.ts:7", ["4:21"]],
])("%s", async (operand, places) => {
  const { stdout } = await projectWith(files).menthol(`explain ${operand}`);
  expect(stdout.match(/(?<=^card.css.ts:)\S+/gm)).toEqual(places);
});

test("a file that makes no styles is not run", async () => {
  expect((await projectWith(files).menthol("explain none.css.ts")).stdout).toBe(
    "none.css.ts makes no styles.\n",
  );
});

test.each([
  ["card.css.ts:2", "card.css.ts:2  No call here makes styles.\nThe nearest starts at line 4."],
  ["gone.css.ts", "`gone.css.ts` does not exist."],
  ["package.json", "`package.json` is not a style file."],
  ["broken.css.ts", "broken.css.ts:3:17  "],
])("%s is an error", async (operand, message) => {
  expect(await projectWith(files).menthol(`explain ${operand}`)).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining(`error ${message}`),
  });
});

test("counts lines as the compiler does, where U+2028 ends one", async () => {
  const project = projectWith({ "a.css.ts": rule("a", { top: 0 }, "/* \u2028 */") });
  const { stdout } = await project.menthol("explain a.css.ts:4");
  expect(stdout.split("\n")[0]).toBe(`a.css.ts:4:1  globalCss("a", {"top":0});`);
});
