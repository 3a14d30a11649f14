import { expect, test } from "vitest";
import { LocalNames } from "./local-names.ts";
import { localizeAnimations } from "./module-scope.ts";

test("text that only looks like a placeholder is kept", () => {
  const names = new LocalNames("._0local0x .card {}");
  const card = names.ofClass("card");
  const selector = `._0local0x .${card}`;
  expect(names.mentionedIn(selector)).toEqual([card]);
  expect(names.restore(selector)).toBe("._0local0x .card");
  expect(names.interpolate(selector)).toBe("`._0local0x ${card}`");
});

test("a very long function name is not an animation", () => {
  const long = "a".repeat(500_000);
  expect(localizeAnimations(`spin ${long}(1)`, new Map([["spin", "local"]]))).toBe(`local ${long}(1)`);
});
