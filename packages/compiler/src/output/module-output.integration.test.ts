import { SourceMap } from "node:module";
import { expect, test } from "vitest";
import { project, STYLE } from "../fixtures/project.ts";

const files = {
  "mixins.css.ts": `${STYLE}export const make = (top: number): string => style({ top }, "made");`,
  "a.css.ts": `import { css } from "@menthol/css";
import { make } from "./mixins.css";
type Stripped = 1;
export const card: string = css({ top: 1, "@media print": { top: 2 } });
export const other = make(3), last = css({ top: 4 });`,
};

test("the source map leads from each rule to its call", async () => {
  const app = project(files, { sourcemap: true });
  const { css, map, classNames } = await app.compiler.stylesheet(app.path("a.css.ts"));
  const rules = css.split("\n").flatMap((text, line) => {
    if (!text.includes(".")) return [];
    const entry = new SourceMap(map).findEntry(line, text.indexOf("."));
    const source = map.sourcesContent[map.sources.indexOf(entry.originalSource)];
    return `${text.trim()} ${source.split("\n")[entry.originalLine].slice(entry.originalColumn).slice(0, 12)}`;
  });
  expect(rules).toEqual([
    ".card { css({ top: 1",
    ".made { style({ top ",
    ".last { css({ top: 4",
    ".card { css({ top: 1",
  ]);
  expect(classNames).toEqual(["card", "made", "last"]);
});

test("explains each call", async () => {
  const app = project(files, { sourcemap: true });
  const calls = await app.compiler.explain(app.path("a.css.ts"));
  expect(calls).toHaveLength(3);
  expect(calls[2]).toEqual({
    position: { file: app.path("a.css.ts"), line: 5, column: 38 },
    blocks: [
      { type: "local", selector: "last", rule: { top: expect.toBeOneOf([4, "4px"]) }, isInspected: true },
    ],
    css: ".last {\n  top: 4px;\n}",
  });
});
