import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { transform } from "@menthol/transform";
import { problemsOf } from "@menthol/transform/check";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { declarationOf, mutated } from "./generators/declarations.ts";

const SEED = Number(process.env.SEED ?? 1);
const SAMPLES = Number(process.env.SAMPLES ?? 6000);

const accuses = ([property, value]) =>
  problemsOf({ type: "declaration", property, value, descriptorOf: undefined, guard: "", at: undefined })
    .length > 0;

describe.skipIf(withoutChromium)("the checks against CSS.supports", () => {
  let browser, page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  async function judged(declarations) {
    const distinct = [...new Map(declarations.map((one) => [one.join(":"), one])).values()];
    const verdicts = await page.evaluate(
      (all) => all.map(([name, value]) => CSS.supports(name, value)),
      distinct,
    );
    return [distinct.filter((_, i) => verdicts[i]), distinct.filter((_, i) => !verdicts[i])];
  }

  test("they catch slips in valid declarations, and accuse next to none that is valid", async () => {
    const properties = await page.evaluate(() => {
      const names = [];
      for (const key in document.body.style) names.push(key.replace(/[A-Z]/g, "-$&").toLowerCase());
      return names.filter((name) => CSS.supports(name, "initial") && !/^(?:-|webkit)/.test(name));
    });
    const sample = (arbitrary) => fc.sample(arbitrary, { seed: SEED, numRuns: SAMPLES });
    const [seeds] = await judged(sample(declarationOf(properties)));
    const [stillValid, invalid] = await judged(
      sample(fc.constantFrom(...seeds).chain((one) => mutated(one, seeds))),
    );
    const valid = [...seeds, ...stillValid];

    const accused = valid.filter(accuses);
    const missed = invalid.filter((one) => !accuses(one));
    if (process.env.SAMPLES) {
      console.log(
        `Caught ${invalid.length - missed.length} of ${invalid.length}, accused ${accused.length} of ${valid.length}`,
      );
      console.log([...accused, ["missed", ""], ...missed].map((one) => one.join(": ")).join("\n"));
    }
    expect(Math.min(valid.length, invalid.length)).toBeGreaterThan(SAMPLES / 3);
    expect(accused.length / valid.length, accused.join("\n")).toBeLessThan(0.001);
    expect(1 - missed.length / invalid.length).toBeGreaterThan(0.95);

    // Arithmetic gains `calc()`, which must leave alone all that is valid already.
    const withOperators = seeds.filter(([name, value]) => name !== "content" && /[+*/-]/.test(value));
    expect(
      withOperators.filter(([name, value]) => Object.values(transform({ [name]: value }))[0] !== value),
    ).toEqual([]);
  });

  test("every selector that they call dead is dropped, or matches nothing", async () => {
    const elements = [
      "before",
      "after",
      "marker",
      "placeholder",
      "backdrop",
      "selection",
      "first-line",
      "first-letter",
      "target-text",
      "spelling-error",
      "grammar-error",
      "highlight(a)",
      "slotted(a)",
      "part(a)",
      "file-selector-button",
      "details-content",
      "-webkit-scrollbar-thumb",
      "cue",
    ];
    const followers = [
      ":hover",
      ":focus",
      ":first-child",
      ":not(:hover)",
      ":window-inactive",
      ".a",
      "[a]",
      " b",
    ];
    const selectors = elements.flatMap((element) => followers.map((follower) => `a::${element}${follower}`));
    const isDead = (text) => problemsOf({ type: "selector", text, outer: "", at: undefined }).length > 0;
    const dead = selectors.filter(isDead);
    expect(dead.length).toBeGreaterThan(80);
    expect(await page.evaluate((all) => all.filter((one) => CSS.supports(`selector(${one})`)), dead)).toEqual(
      [],
    );
  });
});
