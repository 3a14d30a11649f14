import { propertyNames } from "@menthol/additional-types";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { classifyKey, overlaps } from "@menthol/transform/rules";
import { toCssName } from "@menthol/transform/syntax";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { rule } from "./fixtures/lint.ts";

describe.skipIf(withoutChromium)("Chromium", () => {
  let browser;
  let page;
  let names;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    await page.setContent("<!doctype html><p></p>");
    const supported = await page.evaluate(
      (all) => all.map((name) => CSS.supports(name, "initial")),
      propertyNames.map(toCssName),
    );
    names = propertyNames.filter((name, i) => supported[i] && name !== "all");
  });
  afterAll(() => browser?.close());

  const sheetOf = (values) =>
    names.flatMap((name) => values.map((value) => `css({ ${name}: "${value}" });`)).join("\n");
  const declarationsIn = (code) =>
    [...code.matchAll(/(\w+): "(.*)"/g)].map(([, name, value]) => [toCssName(name), value]);

  test("drops every value that property-unit-match reports", async () => {
    const values = ["2", "2px", "2%", "2s", "2deg"];
    const reported = rule("property-unit-match")
      .problems(sheetOf(values))
      .map(([value, message]) => [toCssName(/`(\w+)`/.exec(message)[1]), value]);
    expect(reported.length).toBeGreaterThan(500);
    expect(
      await page.evaluate((all) => all.filter(([name, value]) => CSS.supports(name, value)), reported),
    ).toEqual([]);
  });

  test("reads a value alike before and after its zeros are fixed", async () => {
    const read = (code) =>
      page.evaluate((all) => {
        const { style } = document.querySelector("p");
        return all.map(([name, value]) => {
          style.cssText = `${name}: ${value}`;
          // A prefixed or SVG property may print the zero as it was written.
          return style.cssText.replace(/\b0px/g, "0");
        });
      }, declarationsIn(code));
    const code = sheetOf(["0px", "1px 0px", "1.0"]);
    const fixed = rule("no-trailing-zero").fixed(rule("no-zero-unit").fixed(code));
    expect(fixed.length).toBeLessThan(code.length - 500);
    expect(await read(fixed)).toEqual(await read(code));
  });

  test("lets no two properties override each other that property-order would swap", async () => {
    const longhands = await page.evaluate((all) => {
      const { style } = document.querySelector("p");
      return all.map((name) => ((style.cssText = `${name}: initial`), [...style]));
    }, names.map(toCssName));
    const setters = new Map();
    names.forEach((name, i) =>
      longhands[i].forEach((one) => setters.set(one, [...(setters.get(one) ?? []), name])),
    );
    const pairs = [...setters.values()].flatMap((all) =>
      all.flatMap((a, i) => all.slice(0, i).map((b) => [a, b])),
    );
    expect(pairs.length).toBeGreaterThan(500);
    const missed = pairs.filter(([a, b]) => !overlaps(classifyKey(a), classifyKey(b)));
    expect([...new Set(missed.map(String))]).toEqual([]);
  });
});
