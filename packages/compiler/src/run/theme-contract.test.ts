import { expect, test } from "vitest";
import { project } from "../fixtures/project.ts";

test.each([
  ['createTheme({ ink: null }, { ink: "red" })', "`null`"],
  ['createGlobalTheme(":root", { ink: "color-ink" }, { ink: "red" })', "`color-ink`"],
  ['createTheme(createThemeContract({ ink: null }), { ink: "red" })', undefined],
  ['createTheme({ scheme: "color-scheme" }, { scheme: "dark" })', undefined],
])("the contract in %s", async (call, name) => {
  const code = `import { createGlobalTheme, createTheme, createThemeContract } from "@menthol/css";\nexport const dark = ${call};`;
  expect(await project({ "a.css.ts": code }).warnings()).toEqual(
    name ? [expect.stringMatching(`^a.css.ts:2:.*${name} is not a variable`)] : [],
  );
});
