import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runNode } from "@menthol/test-kit/node";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };

/** Each file lists what one release offered. A new release adds a file, and none is ever edited. */
const releases = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith(".json"))
  .map((name) => [name, JSON.parse(readFileSync(join(import.meta.dirname, name), "utf8"))]);

function scriptOf(specifier) {
  const [, folder, subpath] = /^(?:menthol|@menthol\/([^/]+))(.*)/.exec(specifier);
  const root = folder ? join(workspaceRoot, "packages", folder) : workspaceRoot;
  const target = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports[`.${subpath}`];
  return join(root, target.default ?? target.types ?? target);
}

const declarationsOf = (specifier) => scriptOf(specifier).replace(/\.js$/, ".d.ts");
const lost = (released, present) => released.filter((name) => !present.includes(name));

const program = ts.createProgram(
  releases.flatMap(([, { entries }]) => Object.keys(entries).map(declarationsOf)),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);

describe.each(releases)("nothing of %s is lost", (_, { entries, rules, flags }) => {
  test.each(Object.entries(entries))("in %s", async (specifier, { values, types }) => {
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(specifier)));
    const declared = module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
    expect(lost([...values, ...types], declared)).toEqual([]);
    if (values.length > 0) expect(lost(values, Object.keys(await import(scriptOf(specifier))))).toEqual([]);
  });

  test("among the lint rules", async () => {
    const { default: plugin } = await import(scriptOf("menthol/eslint-plugin"));
    expect(lost(rules, Object.keys(plugin.rules))).toEqual([]);
  });

  test.each(Object.entries(flags))("among the flags of `%s`", async (command, released) => {
    const project = createProject({});
    onTestFinished(project.remove);
    const words = command.split(" ").slice(1);
    const help = await runNode(project, [join(workspaceRoot, manifest.bin.menthol), ...words, "--help"]);
    expect(lost(released, help.split(/[\s,]+/))).toEqual([]);
  });
});
