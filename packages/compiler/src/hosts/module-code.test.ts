import { expect, test } from "vitest";
import { importStatement } from "./module-code.ts";

test.each([
  ["default", 'import { default as a } from "./a.module.css";\n'],
  ["is-big", 'import { "is-big" as a } from "./a.module.css";\n'],
  ["2xl", 'import { "2xl" as a } from "./a.module.css";\n'],
])("imports the name %s", (name, statement) => {
  expect(importStatement({ name, local: "a", specifier: "./a.module.css" })).toBe(statement);
});
