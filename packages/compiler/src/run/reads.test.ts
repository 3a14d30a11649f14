import { expect, test } from "vitest";
import { project, STYLE } from "../fixtures/project.ts";

const reader = (name) =>
  `${STYLE}import { tokens } from "./tokens";\nglobalStyle("${name}", { order: tokens.order });`;

test("an import that has proved equal is compared again once a module has run, which may change it", async () => {
  const app = project({
    "tokens.ts": "export const tokens = { order: 1 }, step = 0;",
    "b.css.ts": reader("b"),
    "change.css.ts": `${STYLE}import { tokens, step } from "./tokens";\ntokens.order += step;`,
    "i.css.ts": reader("i"),
    "a.css.ts": `${STYLE}import "./b.css";\nimport "./change.css";\nimport "./i.css";`,
  });
  expect(await app.css()).toBe("b { order: 1; } i { order: 1; }");
  app.edit("tokens.ts", "export const tokens = { order: 1 }, step = 2;");
  expect(await app.css()).toBe("b { order: 1; } i { order: 3; }");
});
