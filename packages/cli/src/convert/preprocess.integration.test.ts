import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { projectWith } from "../fixtures/projects.ts";

const FILES = {
  "card.module.scss": `@use "parts";
@use "~kit/sizes";
// The usual colour
.card {
  color: parts.$ink;
  &-head { @include parts.old; top: sizes.$gap * 2 }
}
:export { gap: sizes.$gap }`,
  "_parts.scss": "$ink: teal;\n@mixin old {\n  *zoom: 1;\n}",
  "node_modules/kit/_sizes.scss": "$gap: 4px;",
  "card.sass": "$ink: teal\n.card\n  color: $ink",
  "card.less": '@import "lib/parts";\n.card { color: fade(@ink, 60%); .old(); }',
  "lib/parts.less": "@ink: #008080;\n.old() {\n  background: url(a.png);\n  *zoom: 1;\n}",
  "broken.scss": '@use "faulty";',
  "_faulty.scss": "a {\n  top: $gap;\n}",
  "broken.less": "a {\n  top: @gap;\n}",
};

test("a Sass module is compiled, scoped, and reported at its own lines", async () => {
  const remark = "Compiled from Sass first, so its variables and mixins were expanded.";
  expect(await projectWith(FILES).menthol("convert card.module.scss")).toEqual({
    code: 0,
    stdout: `// ${remark}

import { css } from "@menthol/css";

export const gap = "4px";

export const card = css({ color: "teal" });

export const cardHead = css({
  // Left out from line 3: *zoom: 1
  top: 8,
});
`,
    stderr: `warning _parts.scss:3  Left out \`*zoom: 1\`: \`*zoom\` is not a property's name.\n${remark}\n`,
  });
});

test.each([
  ["card.sass", ['".card": { color: "teal" }'], "Compiled from Sass"],
  ["card.less", ['color: "rgba(0, 128, 128, 0.6)"', "url(lib/a.png)"], "warning lib/parts.less:4  Left out"],
])("%s", async (file, texts, message) => {
  const { stdout, stderr } = await projectWith(FILES).menthol(`convert ${file}`);
  for (const text of texts) expect(stdout).toContain(text);
  expect(stderr).toContain(message);
});

test.each([
  ["broken.scss", "error _faulty.scss:2:8  Undefined variable.\nSass cannot compile this."],
  ["broken.less", "error broken.less:2:8  variable @gap is undefined\nLess cannot compile this."],
])("%s is an error at its line", async (file, message) => {
  const outcome = await projectWith(FILES).menthol(`convert ${file}`);
  expect(outcome).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message) });
});

test.each([
  ["card.sass", "sass", "Sass"],
  ["card.less", "less", "Less"],
])("%s names the package that the project lacks", async (file, name, language) => {
  const project = projectWith(FILES);
  rmSync(project.path(`node_modules/${name}`));
  const { code, stderr } = await project.menthol(`convert ${file}`);
  expect([code, stderr.split("\n")[0]]).toEqual([
    1,
    `error ${file} is ${language}, which has to be compiled first, and the project has no \`${name}\` package.`,
  ]);
});
