import { expect, test } from "vitest";
import { LIBRARY, project, STYLE } from "../fixtures/project.ts";

test("a barrel that its own members import has every export that has run", async () => {
  const app = project({
    "tokens/index.ts": 'export * from "./helpers"; export * from "./space"; export * from "./card";',
    "tokens/helpers.ts": 'import { gap } from "./index"; export const double = () => gap * 2;',
    "tokens/space.ts": "export const gap = 8;",
    "tokens/card.ts":
      'import { double, gap } from "./index"; export const card = { padding: gap, margin: double() };',
    "a.css.ts": `${STYLE}import { card } from "./tokens"; export const box = style(card);`,
  });
  expect(await app.css()).toBe(".box { padding: 8px; margin: 16px; }");
});

test("a namespace lists the written exports as they stand, then those of `export *`", async () => {
  const app = project({
    "first.ts": "export const z = 1, star = 2;",
    "sizes.ts":
      'export * from "./first"; export { z } from "./first"; export const b = 2; export default 3; const a = 4; export { a };',
    "a.css.ts": `${LIBRARY}import * as sizes from "./sizes"; export const keys = Object.keys(sizes);`,
  });
  expect(await app.exports()).toEqual({ keys: ["z", "b", "default", "a", "star"] });
});

const modules = {
  "one.ts": "export const red = 1; export type Tone = 1;",
  "two.ts": "export const red = 2;",
  "both.ts": 'export * from "./one"; export * from "./two";',
  "same.ts": 'export * from "./one"; export * from "./only";',
  "only.ts": 'export * from "./one";',
  "tokens.json": '{ "brand": "teal" }',
  "tokens.cjs": "exports.brand = 1;",
  "logo.png": "",
};

test.each([
  ['import { ▸blue } from "./one"; blue;', '"./one" has no export `blue`.'],
  ['import { ▸blue } from "./only"; blue;', '"./only" has no export `blue`.'],
  ['import ▸red from "./only"; red;', '"./only" has no export `default`.'],
])("refuses %s before anything runs", async (marked, problem) => {
  const env = { ran: [] };
  const files = { ...modules, "first.ts": "import.meta.env.ran.push(1);" };
  const app = project(
    { ...files, "a.css.ts": `${LIBRARY}${marked.replace("▸", "")}\nimport "./first";` },
    { env },
  );
  expect((await app.error()).message.split("\n")[0]).toBe(
    `a.css.ts:2:${marked.indexOf("▸") + 1}  ${problem}`,
  );
  expect(env.ran).toEqual([]);
});

test.each([
  ['import { ▸accent } from "./tokens.json"; accent;', '"./tokens.json" has no export `accent`.'],
  ['import { ▸toString } from "./tokens.json"; toString;', '"./tokens.json" has no export `toString`.'],
  ['import { ▸accent } from "./tokens.cjs"; accent;', '"./tokens.cjs" has no export `accent`.'],
  ['import { ▸Icon } from "./logo.png"; Icon;', '"./logo.png" has no export `Icon`.'],
  ['export { ▸blue } from "./one";', '"./one" has no export `blue`.'],
  ['import { ▸blue } from "./a.css"; blue;', '"./a.css" has no export `blue`.'],
  ['import { ▸red } from "./both"; red;', "`red` is ambiguous: `export *` brings it from one.ts and two.ts."],
  [
    'export * from "./one"; export * from ▸"./two";',
    "`red` is ambiguous: `export *` brings it from one.ts and two.ts.",
  ],
])("warns of %s", async (marked, problem) => {
  const app = project({ ...modules, "a.css.ts": LIBRARY + marked.replace("▸", "") });
  expect(await app.warnings()).toEqual([`a.css.ts:2:${marked.indexOf("▸") + 1}  ${problem}`]);
});

test.each([
  'import { red } from "./same"; red;',
  'export { Tone } from "./only";',
  'import { Tone } from "./one"; export { Tone };',
])("has nothing against %s", async (code) => {
  expect(await project({ ...modules, "a.css.ts": LIBRARY + code }).warnings()).toEqual([]);
});

test.each(["both", "over"])("the namespace of %s lacks an ambiguous name, and says so", async (file) => {
  const app = project({
    ...modules,
    "over.ts": 'export * from "./one"; export * from "./both";',
    "a.css.ts": `${LIBRARY}import * as all from "./${file}"; export const a = [Object.keys(all), all.red];`,
  });
  expect(await app.exports()).toEqual({ a: [[], undefined] });
  expect(await app.warnings()).toEqual([
    "a.css.ts:2:72  `red` is ambiguous: `export *` brings it from one.ts and two.ts.",
  ]);
});
