import { execSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { createCompiler } from "@menthol/compiler";
import { createProject } from "@menthol/test-kit/project";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cascadeOf } from "./fixtures/cascade.ts";
import { configOf, FIXING_RULES } from "./fixtures/lint.ts";
import menthol from "./index.ts";

let project;
let originals;

beforeAll(() => {
  project = createProject({}, "packages/eslint-plugin");
  const run = (command) => execSync(command, { cwd: project.root, encoding: "utf8" }).trim();
  run(`tar -xzf ${run("npm pack --silent --prefer-offline vocs@1.0.16")} package/app`);
  originals = readdirSync(project.path("package/app"), { recursive: true })
    .filter((file) => file.endsWith(".css.ts"))
    .map((file) => join("package/app", file))
    .sort()
    .map((file) => [file, project.read(file)]);
  expect(originals).toHaveLength(78);
});
afterAll(() => project.remove());

function find(specifier, importer) {
  if (!specifier.startsWith(".")) return createRequire(importer).resolve(specifier);
  const path = resolve(dirname(importer), specifier);
  return [path.replace(/\.js$/, ".ts"), `${path}.ts`].find(existsSync);
}

async function compile(sources) {
  project.write(Object.fromEntries(sources));
  const compiler = createCompiler({ root: project.root, identifiers: "short", host: { resolve: find } });
  const results = {};
  for (const [file] of sources) {
    const { body: code } = await compiler.compile(project.path(file));
    results[file] = { code, cascade: cascadeOf((await compiler.stylesheet(project.path(file))).css) };
  }
  return results;
}

describe.each([
  ["@vanilla-extract/css", "alphabetical"],
  ["@menthol/css", "concentric"],
])("vocs, importing %s", (library, order) => {
  const sourcesOf = () =>
    originals.map(([file, text]) => [file, text.replace("@vanilla-extract/css", library)]);

  test("`recommended` reports its ten zero lengths with a unit and its two invalid values, and nothing else", () => {
    const linter = new Linter({ cwd: project.root });
    project.write(Object.fromEntries(sourcesOf()));
    const reports = sourcesOf().flatMap(([file, text]) =>
      linter
        .verify(text, configOf(menthol.configs.recommended.rules, { parser }), file)
        .map(
          ({ line, column, endColumn, ruleId }) =>
            `${ruleId} ${text.split("\n")[line - 1].slice(column - 1, endColumn - 1)}`,
        ),
    );
    expect(reports.sort()).toEqual([
      ...Array(10).fill("menthol/no-zero-unit 0px"),
      "menthol/valid-css overflow",
      "menthol/valid-css transition",
    ]);
  });

  test(`fixes, with the order ${order}, keep every stylesheet's cascade and every export`, async () => {
    const linter = new Linter({ cwd: project.root });
    const config = configOf({ ...FIXING_RULES, "menthol/property-order": ["error", { order }] }, { parser });
    const sources = sourcesOf();
    const before = await compile(sources);
    const fixed = sources.map(([file, text]) => [file, linter.verifyAndFix(text, config, file).output]);
    expect(fixed.filter(([, text], i) => text !== sources[i][1]).length).toBeGreaterThan(20);
    expect(
      Object.values(before).flatMap(({ cascade }) => Object.values(cascade).flat()).length,
    ).toBeGreaterThan(2000);
    expect(await compile(fixed)).toEqual(before);
  });
});
