import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { isPastedCss, spliceModule } from "./pasted-css.ts";

const START = { from: 0, to: 0 };

test.each([
  [".card { padding: 8px }", true],
  ["a{color:red}", true],
  ["/* Theme */\n:root {\n  --gap: 4px;\n}", true],
  ['input[type="text"]:focus > b { top: 0 }', true],
  ["@media print { a { top: 0 } }", true],
  ['@import "a.css";', true],
  ["export const a = css({ top: 1 });", false],
  ['globalCss("a", { top: 1 });', false],
  ["interface Props { size: string }", false],
  ["_hover: { top: 1 },", false],
  ["{ top: 1 }", false],
  ["color: red;", false],
  ["card", false],
])("is %j CSS? %s", (text, isCss) => {
  expect(isPastedCss(text, "", START)).toBe(isCss);
});

test.each([
  ["css({});\n|\ncss({});", true],
  ["css({ | });", false],
  ["const text = `|`;", false],
  ["/* | */", false],
])("at | in %j, is a rule converted? %s", (source, converts) => {
  const from = source.indexOf("|");
  expect(isPastedCss("a { top: 0 }", source, { from, to: from + 1 })).toBe(converts);
});

const MODULE = 'import { css, globalCss } from "menthol";\n\nglobalCss([]);\n';

test.each([
  ["|", MODULE],
  [
    "import {\n  css,\n  recipe,\n} from 'menthol'\n|",
    'import { css, recipe, globalCss } from "menthol";\nglobalCss([]);\n',
  ],
])("splices a module into %j", (doc, result) => {
  const from = doc.indexOf("|");
  const changes = spliceModule(doc, { from, to: from + 1 }, MODULE);
  expect(EditorState.create({ doc }).update({ changes }).newDoc.toString()).toBe(result);
});
