import { expect, test } from "vitest";
import { project } from "../fixtures/project.ts";
import { Resolver } from "./resolver.ts";

test("each file of a folder is told what was looked at for it, by its own tsconfig", () => {
  const tsconfig = (include, folder) =>
    JSON.stringify({
      include,
      compilerOptions: { composite: true, paths: { "~/*": [`./${folder}/*`, "./shared/*"] } },
    });
  const { path } = project({
    "tsconfig.json": JSON.stringify({
      files: [],
      references: [{ path: "./app.json" }, { path: "./tests.json" }],
    }),
    "app.json": tsconfig(["a.ts", "b.ts"], "app"),
    "tests.json": tsconfig(["c.ts"], "mocks"),
    "shared/tokens.ts": "",
    "a.ts": "",
    "b.ts": "",
    "c.ts": "",
  });
  const resolver = new Resolver();
  const looked = ["a.ts", "b.ts", "c.ts"].map((importer) => {
    const inputs = { files: new Set<string>(), missing: new Set<string>() };
    expect(resolver.settle("~/tokens", path(importer), undefined, inputs)).toBe(path("shared/tokens.ts"));
    return ["app", "mocks"].filter((folder) => inputs.missing.has(path(`${folder}/tokens.ts`)));
  });
  expect(looked).toEqual([["app"], ["app"], ["mocks"]]);
});
