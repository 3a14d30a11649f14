import { expect, test } from "vitest";
import { project } from "../fixtures/project.ts";

const HEAD = `import { css, fromDesignTokens, resolveDesignTokens, theme } from "@menthol/css";\nimport file from "./t.json";\n`;
const THEME = `${HEAD}export const { vars } = theme(fromDesignTokens(file));`;

/** The start of each finding in a report. */
const places = (message) => message.match(/^(?:\w+ )?\S+:\d+:\d+ {2}In `[^`]*`/gm);

test("one run reports every mistake of a token file, each at its line", async () => {
  const json = `{
  "é": { "$type": "color", "$value": "1a2b3c" },
  "gap": { "$type": "dimension", "$value": { "value": 1,
    "unit": "pz" } },
  "stray": 4,
  "ease": { "$type": "cubicBezier", "$value": [0, 0,
    2, 1] },
  "link": { "$value": "{nk}" }
}`;
  const { message, position } = await project({ "a.css.ts": THEME, "t.json": json }).error();
  expect(places(message)).toEqual([
    "t.json:5:3  In `stray`",
    "error t.json:4:5  In `gap › $value › unit`",
    "error t.json:7:5  In `ease › $value › [2]`",
    'warning t.json:2:28  In `"é" › $value`',
    "warning t.json:8:13  In `link › $value`",
  ]);
  expect([position.line, message]).toEqual([5, expect.stringContaining('> 5 |   "stray": 4,')]);
});

test("so does theme(), in the base and in a mode of a loaded file", async () => {
  const app = project({
    "a.css.ts": `${HEAD}const { tokens, modes } = resolveDesignTokens(file, { load: (path) => require(\`./\${path}\`) });
      theme(tokens, { modes, prefix: "" });`,
    "t.json": `{ "resolutionOrder": [{ "sources": [{ "b": { "$value": 1 },\n"a": { "$value": "{x}" } }] },
      { "contexts": { "light": [], "dark": [{ "$ref": "dark.json" }] } }] }`,
    "dark.json": '{\n\n  "b": { "$value": "{y}" } }',
  });
  expect(places((await app.error()).message)).toEqual([
    "t.json:2:1  In `a`",
    "error dark.json:3:3  In `modes › dark › b`",
  ]);
});

test("a file that `load` does not find is reported where the document names it", async () => {
  const app = project({
    "a.css.ts": `${HEAD}resolveDesignTokens(file, { load: (path) => require(\`./\${path}\`) });`,
    "t.json": '{ "resolutionOrder": [{ "sources": [\n{ "$ref": "gone.json" }] }] }',
  });
  expect((await app.error()).message).toMatch(/^t.json:2:3 .*`load` finds no file `gone.json`/);
});

test.each([
  ["", "./t.json", ["t.json:2:29"]],
  ["// menthol-ignore token-value\n", "./t.json", []],
  ["", "./node_modules/kit/t.json", ["a.css.ts:3:31"]],
])("a warning under %j, about %s", async (comment, path, expected) => {
  const app = project({
    "a.css.ts": THEME.replace("./t.json", path).replace("export", `${comment}export`),
    [path]: '{\n  "in": { "$type": "color", "$value": "1a2b3c" } }',
  });
  expect((await app.warnings()).map((line) => line.split(" ")[0])).toEqual(expected);
});
