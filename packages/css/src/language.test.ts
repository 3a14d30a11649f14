import { readFileSync } from "node:fs";
import { join } from "node:path";
import { declarations } from "@menthol/test-kit/declarations";
import { languageCases, syntaxRows } from "@menthol/test-kit/language-cases";
import { workspaceRoot } from "@menthol/test-kit/project";
import { expect, test } from "vitest";
import { compile } from "./fixtures/style-files.ts";
import * as menthol from "./index.ts";

const cases = [...syntaxRows(), ...languageCases()];

test.each(cases.filter(({ css }) => css))("$name", ({ body, css }) => {
  expect(declarations(compile(body, menthol))).toEqual(declarations(css));
});

test.each(cases.filter(({ error }) => error))("$name is refused", ({ body, error }) => {
  for (const words of error) {
    expect(() => compile(body, menthol)).toThrow(
      expect.objectContaining({
        name: "StyleError",
        message: expect.toSatisfy((text) => text.toLowerCase().includes(words)),
      }),
    );
  }
});

test("the table of the syntax has a row for each section but that of the limits", () => {
  const [table, ...sections] = readFileSync(join(workspaceRoot, "docs/language.md"), "utf8").split(
    /^## (?=\d)/m,
  );
  const lacking = sections.filter((section) => !table.includes(`](#${parseInt(section)}-`));
  expect(lacking.map((section) => section.split("\n")[0])).toEqual(["18. Limits"]);
  expect(syntaxRows()).toHaveLength(table.match(/^\| \[/gm).length);
});
