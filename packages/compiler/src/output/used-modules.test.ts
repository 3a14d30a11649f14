import { symlinkSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { LIBRARY, project } from "../fixtures/project.ts";

function library(folder, sideEffects, index) {
  const files = {
    "package.json": JSON.stringify({ name: "ui", type: "module", main: "index.js", sideEffects }),
    "index.js": index,
    "theme.js": 'import "./theme.css"; export const vars = 1;',
    "table.js": 'import "./table.css"; import { vars } from "./theme.js"; export const table = vars;',
    "card.css.js": `${LIBRARY}export const card = 1;`,
    ...Object.fromEntries(["theme", "table", "reset"].map((name) => [`${name}.css`, ""])),
  };
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
}

async function sheetsOf(app) {
  const { stylesheets } = await app.compiler.compile(app.path("a.css.ts"));
  return stylesheets.map(({ id }) => basename(id).split(".")[0]).join(" ");
}

const NAMED = 'export { vars } from "./theme.js"; export { table } from "./table.js";';
const STARS = 'export * from "./table.js"; export * from "./theme.js"; export * from "./card.css.js";';
const BUNDLED =
  'import { vars } from "./theme.js"; import { table } from "./table.js"; export { table, vars };';

test.each([
  [["*.css"], NAMED, "{ vars }", "theme a"],
  [["*.css"], NAMED, "{ table }", "theme table a"],
  [["*.css"], NAMED, "* as vars", "theme table a"],
  [["*.css"], BUNDLED, "{ vars }", "theme a"],
  [false, STARS, "{ vars }", "theme a"],
  [false, STARS, "{ card }", "card a"],
  [false, `import "./reset.css"; ${NAMED}`, "{ vars }", "reset theme a"],
  [["./table.js"], NAMED, "{ vars }", "theme table a"],
  [undefined, NAMED, "{ vars }", "theme table a"],
])(
  "with `sideEffects` of %j and the index %s, importing %s brings %s",
  async (effects, index, names, sheets) => {
    const [name] = /\w+(?: \})?$/.exec(names)[0].split(" ");
    const app = project({
      ...library("node_modules/ui", effects, index),
      "a.css.ts": `${LIBRARY}import ${names} from "ui"; ${name};`,
    });
    expect(await sheetsOf(app)).toBe(sheets);
  },
);

test.each([
  [NAMED, "theme a"],
  [STARS, "table theme card a"],
])("a package of the workspace is cut down only if it has no style files: %s", async (index, sheets) => {
  const app = project({
    ...library("ui", false, index),
    "a.css.ts": `${LIBRARY}import { vars } from "ui"; vars;`,
  });
  symlinkSync(app.path("ui"), app.path("node_modules/ui"), "junction");
  expect(await sheetsOf(app)).toBe(sheets);
});
