import { css } from "@menthol/css";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, printWithMenthol, run, withPlainNames } from "./compile.ts";
import { conditionTrees, narrowedTrees } from "./generators/at-rules.ts";
import { toNested, toStyle, type Tree } from "./generators/trees.ts";
import { longhandsIn } from "./oracles/longhands.ts";

const MEDIA = [
  { media: "screen", colorScheme: "light" },
  { media: "screen", colorScheme: "dark" },
  { media: "print", colorScheme: "light" },
] as const;
const WIDTHS = [300, 400, 700, 900];
/** Chromium refuses a 0 that the first one's grammar allows. The second is a shorthand that no specification has. */
const ODD_NUMBERS = ["overflow-clip-margin", "-webkit-mask-box-image"];

const PAIR = "<p class=native open></p><p class=c0 open></p>";
const FRAME = `<!doctype html><style></style>${PAIR}
<div style='container: page / size; width: 90vw; height: 200px; --tone: light'>${PAIR}
  <div class=dark style='container: card / size; width: 50%; height: 100px; --tone: dark'>${PAIR}
    <div style='container-type: size; width: 150px; height: 160px'><div style='--tone: light'>${PAIR}</div></div>
  </div>
</div>`;

/** Runs in the page: the leaves that are on for each element of each class. */
function leavesOn(sheet: string) {
  const leaves = [...new Set(sheet.match(/--n\d+/g))];
  const frames = [...document.querySelectorAll("iframe")].map((frame) => frame.contentDocument!);
  for (const frame of frames) frame.querySelector("style")!.textContent = sheet;
  const read = (selector: string) =>
    frames.flatMap((frame) =>
      [...frame.querySelectorAll(selector)].map((element) => {
        const computed = getComputedStyle(element);
        return leaves.filter((leaf) => computed.getPropertyValue(leaf) !== "").join(" ");
      }),
    );
  return { native: read(".native"), ours: read(".c0") };
}

function vanillaTakes(trees: readonly Tree[]): boolean {
  try {
    for (const { key } of trees) compile(() => css({ [key]: { top: 0 } }));
  } catch {
    return false;
  }
  return trees.every(({ children }) => vanillaTakes(children));
}

test("vanilla-extract takes the join of any conditions that it takes apart", () => {
  fc.assert(
    fc.property(conditionTrees, (trees) => {
      for (const tree of trees) if (vanillaTakes([tree])) compile(() => css(toStyle([tree])));
    }),
    fuzz(300),
  );
});

describe.skipIf(withoutChromium)("in Chromium", () => {
  let browser: Browser;
  const pages: Page[] = [];

  beforeAll(async () => {
    browser = await launchChromium();
    for (const emulated of MEDIA) {
      const page = await browser.newPage();
      await page.emulateMedia(emulated);
      const frames = WIDTHS.map((width) => `<iframe width=${width} height=500 srcdoc="${FRAME}"></iframe>`);
      await page.setContent(frames.join(""), { timeout: 0 });
      pages.push(page);
    }
  });
  afterAll(() => browser?.close());

  test.for([
    ["joined conditions", conditionTrees, 200],
    ["selectors that end in an ampersand", narrowedTrees, 30],
  ])("%s switch on the same leaves as native nesting", async ([, arbitrary, runs]) => {
    let switchedOn = 0;
    await fc.assert(
      fc.asyncProperty(arbitrary, async (trees) => {
        const module = run(() => css(toStyle(trees)));
        const sheet = `.native { ${toNested(trees)} }\n${withPlainNames(printWithMenthol(module), module)}`;
        for (const { native, ours } of await Promise.all(
          pages.map((page) => page.evaluate(leavesOn, sheet)),
        )) {
          expect(ours, sheet).toEqual(native);
          switchedOn += native.filter(Boolean).length;
        }
      }),
      fuzz(runs),
    );
    if (!process.env.FUZZ_PATH) expect(switchedOn).toBeGreaterThan(0);
  });

  test.for([0, 2])(
    "the number %i is valid or refused, wherever some unit would make it valid",
    async (number) => {
      const keys = await pages[0]!.evaluate(() => {
        const found = [];
        for (const key in document.body.style) found.push(key.replace(/^webkit/, "Webkit"));
        return found.filter((key) => /^[A-Za-z]+$/.test(key) && key !== "constructor");
      });
      const declarations = keys.flatMap((key) => {
        try {
          return [/(\S+): (.*);/.exec(compile(() => css({ [key]: number })))!.slice(1)];
        } catch (error) {
          expect(error.message).toMatch(/needs a unit/);
          return [];
        }
      });
      const invalid = await pages[0]!.evaluate(
        ([all, digits]) =>
          all.filter(
            ([name, value]) =>
              !CSS.supports(name, value) &&
              ["", "px", "s", "deg"].some((unit) => CSS.supports(name, digits + unit)),
          ),
        [declarations, number],
      );
      expect(declarations.length).toBeGreaterThan(500);
      expect(invalid.filter(([name]) => !ODD_NUMBERS.includes(name))).toEqual([]);
    },
  );

  test("any two properties that set the same longhand keep their order", async () => {
    const longhands = await longhandsIn(pages[0]!, "content");
    const pairs = longhands.flatMap(([a, ofA]) =>
      longhands.filter(([b, ofB]) => a < b && ofA.some((name) => ofB.includes(name))).map(([b]) => [a, b]),
    );
    const reordered = pairs.filter(([a, b]) => {
      const style = { _hover: { "--x": 1 }, _focus: { [a]: "first" }, ":hover": { [b]: "second" } };
      return !/first[^]*second/.test(printWithMenthol(run(() => css(style))));
    });
    expect(pairs.length).toBeGreaterThan(500);
    expect(reordered).toEqual([]);
  });
});
