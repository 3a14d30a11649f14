import { expect, test } from "vitest";
import { fromPlain, toPlain } from "./settings.ts";

test("a function survives JSON", () => {
  const identifiers = fromPlain(JSON.parse(JSON.stringify(toPlain(({ hash }) => `shop_${hash}`))));
  expect(identifiers({ hash: "x1" })).toBe("shop_x1");
});

test("one that uses a variable around it is refused", () => {
  const prefix = String(1);
  expect(() => toPlain(({ hash }) => prefix + hash)).toThrow(
    "`identifiers` runs in another thread here, where it fails: prefix is not defined",
  );
});
