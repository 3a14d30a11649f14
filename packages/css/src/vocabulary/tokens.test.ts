import { declarations } from "@menthol/test-kit/declarations";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { expect, test } from "vitest";
import { createCss, theme } from "../index.ts";

test("all of a theme's vars can be the tokens, also those outside any group", () => {
  const { exports: vars } = runStyleModule(
    () => theme({ color: { ink: "#111" }, ring: "2px solid" }, { prefix: "app" }).vars,
  );
  const own = createCss({ tokens: vars });
  const { css } = runStyleModule(() => ({ a: own.css({ outline: "$ring $ink" }) }));
  expect(declarations(css)).toEqual(declarations(".a { outline: var(--app-ring) var(--app-color-ink) }"));
});

test("groups that share their children are refused before they fill the memory", () => {
  const space = Array.from({ length: 40 }).reduce((inner) => ({ a: inner, b: inner }), { sm: 1 });
  expect(() => createCss({ tokens: { space } })).toThrow("limit of 4096 blocks");
});
