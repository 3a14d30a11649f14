import { join } from "node:path";
import { tableRows } from "@menthol/test-kit/docs";
import { openEditor } from "@menthol/test-kit/editor";
import { runNode } from "@menthol/test-kit/node";
import { workspaceRoot } from "@menthol/test-kit/project";
import { afterAll, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { projectWith } from "./documented.ts";

const REFERENCE = "docs/reference.md";

const editor = openEditor({}, "tests");
afterAll(() => editor.close());

/** The file of each entry, by the name that imports it. */
const entries = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, { default: script, types }]) => [
      `menthol${subpath.slice(1)}`,
      join(workspaceRoot, script ?? types),
    ]),
);
const specifier = (entry) => JSON.stringify(entries[entry] ?? entry);

const sorted = (names) => [...new Set(names)].sort();
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** What the editor offers at the caret of each statement. They share a file, so that one checker answers for all. */
function offered(statements) {
  const fileFor = (asked) =>
    Object.entries(statements).map(([key, code]) => (key === asked ? code : code.replace("‸", "")));
  return mapValues(statements, (_, key) => sorted(editor.completions(fileFor(key).join("\n"))));
}

/** An import is offered all names but `default`, and the keyword `type`. A namespace has the values alone. */
function exportsOf(modules) {
  const names = offered(
    Object.fromEntries(
      modules.flatMap((name, i) => [
        [name, `import { ‸ } from ${specifier(name)};`],
        [i, `import * as all${i} from ${specifier(name)}; all${i}.‸_;`],
      ]),
    ),
  );
  return Object.fromEntries(
    modules.map((name, i) => [name, sorted([...names[name].filter((one) => one !== "type"), ...names[i]])]),
  );
}

const codeIn = (cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => code);
/** Without the parameters of a function, or the value of a flag. */
const namesIn = (cell) => codeIn(cell).map((code) => code.split(/[ (]/)[0]);

const rowsOf = (page, ...headings) =>
  tableRows(page).flatMap(({ heading, cells }) => (headings.includes(heading) ? [cells] : []));
const firstColumn = (page, heading) => sorted(rowsOf(page, heading).flatMap(([cell]) => namesIn(cell)));

/** The names in the second column, for each owner that the first has, or that `All` stands for. */
function byOwner(rows, all = []) {
  const names = {};
  for (const [owners, cell] of rows)
    for (const owner of owners === "All" ? all : codeIn(owners))
      names[owner] = sorted([...(names[owner] ?? []), ...namesIn(cell)]);
  return names;
}

const { menthol: ofMain, ...ofOthers } = exportsOf(Object.keys(entries));

test("each row has a link", () => {
  expect(tableRows(REFERENCE).filter(({ cells }) => !cells.at(-1).includes("]("))).toEqual([]);
});

test("it lists the exports of the main entry", () => {
  expect(firstColumn(REFERENCE, "`menthol`")).toEqual(ofMain);
});

test("it lists the other entries, and their exports", () => {
  expect(byOwner(rowsOf(REFERENCE, "Entries for the browser", "Entries for tools"))).toEqual(ofOthers);
});

test("it lists the options of each plugin", () => {
  const statements = Object.entries(ofOthers).flatMap(([entry, names]) =>
    names
      .filter((name) => name.endsWith("Options"))
      .map((type) => [entry, `{ const options: import(${specifier(entry)}).${type} = { ‸ }; }`]),
  );
  const options = offered(Object.fromEntries(statements));
  expect(byOwner(rowsOf(REFERENCE, "Options of the plugins"), Object.keys(options))).toEqual(options);
});

test("it lists the options of each function", () => {
  const calls = {
    css: "{ ‸ }",
    recipe: "{ ‸ }",
    slotRecipe: "{ ‸ }",
    styled: '"a", "", { ‸ }',
    theme: "{}, { ‸ }",
    fromDesignTokens: "{}, { ‸ }",
    resolveDesignTokens: "{}, { ‸ }",
    createCss: "{ ‸ }",
    layer: "{ ‸ }",
    globalLayer: '{ ‸ }, ""',
    generateIdentifier: "{ ‸ }",
  };
  const { css, recipe, ...others } = offered(
    mapValues(calls, (values, name) => {
      const entry = name === "styled" ? "menthol/react" : "menthol";
      return `import { ${name} } from ${specifier(entry)}; ${name}(${values});`;
    }),
  );
  // A recipe takes a style beside its options.
  const options = { recipe: recipe.filter((key) => !css.includes(key)), ...others };
  expect(byOwner(rowsOf(REFERENCE, "Options of the functions"))).toEqual(options);
});

test("it lists the lint rules, and their options", async () => {
  const { rules } = (await import(entries["menthol/eslint-plugin"])).default;
  const options = mapValues(rules, ({ meta }) => sorted(Object.keys(meta.schema[0]?.properties ?? {})));
  expect(byOwner(rowsOf(REFERENCE, "Lint rules"))).toEqual(options);
});

test("it lists the commands, and their flags", async () => {
  const project = projectWith({});
  const bin = join(workspaceRoot, manifest.bin.menthol);
  const help = async (command, title) =>
    (await runNode(project, [bin, ...command.split(" ").slice(1), "--help"]))
      .split(`${title}:\n`)[1]
      .split("\n\n")[0];
  const flagsOf = async (command) =>
    sorted((await help(command, "Options")).match(/(?<=^ +|^ +-\w, )--?[\w-]+/gm));

  const names = (await help("menthol", "Commands")).match(/(?<=^ {2})\w+/gm);
  const commands = ["menthol", ...names.map((name) => `menthol ${name}`)];
  const flags = await Promise.all(commands.map(async (command) => [command, await flagsOf(command)]));
  expect(byOwner(rowsOf(REFERENCE, "The command"), commands)).toEqual(Object.fromEntries(flags));
});

test.each(["transform", "additional-types"])("the README of %s lists the names of its main entry", (name) => {
  const [names] = Object.values(exportsOf([`@menthol/${name}`]));
  expect(firstColumn(`packages/${name}/README.md`, "Names")).toEqual(names);
});

test("the README of transform lists the members of its context", () => {
  const { members } = offered({
    members: 'import { transform } from "@menthol/transform"; transform({}, { ‸ });',
  });
  expect(firstColumn("packages/transform/README.md", "The context")).toEqual(members);
});
