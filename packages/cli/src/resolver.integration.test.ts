import { basename } from "node:path";
import { expect, test } from "vitest";
import { projectWith } from "./fixtures/projects.ts";
import { Resolver } from "./resolver.ts";

test.each([
  ["./a.js", ["a.ts"], "a.ts", "a.ts"],
  ["./a.js", ["a.js", "a.ts"], "a.js", "a.ts"],
  ["./a.js", ["a.js", "a.tsx"], "a.js", "a.tsx"],
  ["./a.js", ["a.js", "a.d.ts"], "a.js", "a.d.ts"],
  ["./a.mjs", ["a.mjs", "a.mts"], "a.mjs", "a.mts"],
  ["./a", ["a.js", "a.ts"], "a.ts", "a.ts"],
])("%s among %j runs %s, with the types of %s", (specifier, names, module, types) => {
  const importer = projectWith(Object.fromEntries(names.map((name) => [name, ""]))).path("card.css.ts");
  const resolver = new Resolver();
  const found = [resolver.resolve(specifier, importer), resolver.resolveTypes(specifier, importer)];
  expect(found.map((path) => basename(path))).toEqual([module, types]);
});
