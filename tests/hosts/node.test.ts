import { describe, expect, test } from "vitest";
import { describeHost, useApp } from "./fixtures/app.ts";
import { tested } from "./fixtures/manual.ts";
import { styleFiles } from "./fixtures/styles.ts";

const NAMES = /^card_card__\w+ theme_theme__\w+ card_button__\w+ badge_badge__\w+ badge_tone__\w+$/m;

describeHost("node --import menthol/register", () => {
  const app = useApp(tested("tsx@4.23.16"), {
    ...styleFiles(),
    "import.mjs":
      'import { badge, tone } from "./src/badge.ts"; import { button, card } from "./src/card.css"; console.log(card, button(), badge, tone());',
    "require.cjs":
      'const { badge, tone } = require("./src/badge.ts"); const { button, card } = require("./src/card.css"); console.log(card, button(), badge, tone());',
    "typed.ts":
      'import { badge, tone } from "./src/badge.ts"; import { button, card } from "./src/card.css.js"; console.log(card as string, button(), badge, tone());',
    "card.test.ts": `import { test } from "node:test";
      import { badge, tone } from "./src/badge.ts";
      import { button, card } from "./src/card.css.ts";
      test("card", () => console.log(card, button(), badge, tone()));`,
  });

  describe.each(["module", "commonjs"])("in a package of the type %s", (type) => {
    test.each([
      "node --import menthol/register import.mjs",
      "node --import menthol/register require.cjs",
      "NODE_OPTIONS='--import menthol/register' node import.mjs",
      "node --import tsx --import menthol/register typed.ts",
      "node --import menthol/register --import tsx typed.ts",
      "tsx --import menthol/register typed.ts",
      "node --import tsx --import menthol/register --test --test-reporter spec",
    ])("%s", async (command) => {
      app.change({ "package.json": JSON.stringify({ name: "app", type }) });
      // Only `tsx` makes CommonJS of a file with `import`s.
      if (!command.includes("tsx")) app.change({ "src/package.json": '{ "type": "module" }' });
      const output = await app.run(command);
      expect(output).toMatch(NAMES);
      expect(output).not.toContain("Warning");
    });
  });
});
