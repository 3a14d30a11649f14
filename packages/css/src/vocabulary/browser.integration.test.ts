import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildApp, PLUGINS } from "../fixtures/built-app.ts";

const FILES = Object.fromEntries(
  codeBlocks("docs/vocabulary.md").map(({ file, code }) => [file ?? "reset.css", withWorkspaceImports(code)]),
);

let browser;
beforeAll(async () => {
  if (!withoutChromium) browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.skipIf(withoutChromium).each(PLUGINS)("the manual's code under %s", (name, importPlugin) => {
  const keepsOrder = name.startsWith("Menthol");
  let built, page;
  beforeAll(async () => {
    const modules = ["badge", "stack", ...(keepsOrder ? ["prose"] : [])];
    const main = modules.map((module) => `export * from "./${module}.css.ts";`).join("\n");
    built = await buildApp({ ...FILES, "main.js": main }, importPlugin);
    page = await browser.newPage();
  });

  async function show(body, width = 400) {
    await page.setViewportSize({ width, height: 600 });
    await page.mouse.move(width - 1, 599);
    // What stands ahead of the sheet and has no specificity can win only by being in no layer.
    await page.setContent(
      `<style>:where(.mine) { width: 1px; margin: 1px; padding: 1px }</style><style>${built.css}</style>${body}`,
    );
  }
  const computed = (selector, ...properties) =>
    page.$eval(selector, (node, names) => names.map((one) => getComputedStyle(node)[one]), properties);

  test("utils and tokens", async () => {
    await show(`<p class="${built.exports.badge}"></p>`);
    expect(await computed("p", "width", "height", "padding", "border", "borderRadius", "color")).toEqual([
      ...["16px", "16px", "4px"],
      ...["1px solid rgb(238, 238, 238)", "999px", "rgb(17, 17, 17)"],
    ]);
  });

  test("conditions", async () => {
    await show(`<div data-theme="dark"><p class="${built.exports.badge}"></p></div>`, 800);
    expect(await computed("p", "height", "marginTop", "color")).toEqual(["24px", "-8px", "rgb(0, 102, 204)"]);
    await page.hover("p");
    expect(await computed("p", "height")).toEqual(["32px"]);
  });

  test.each([
    [400, "4px"],
    [800, "8px"],
  ])("global rules and a responsive recipe, at %i px", async (width, space) => {
    await show(`<p class="${built.exports.stack({ gap: { base: "tight", md: "loose" } })}"></p>`, width);
    expect([await computed("body", "margin"), await computed("p", "gap")]).toEqual([[space], [space]]);
  });

  test("a rule outside the layer wins", async () => {
    await show(`<body class="mine"><p class="mine ${built.exports.badge}"></p>`, 800);
    expect([await computed("body", "margin"), await computed("p", "width")]).toEqual([["1px"], ["1px"]]);
  });

  test.runIf(keepsOrder)(
    "ordered rules keep their order, and they and their import are in the layer",
    async () => {
      await show(`<blockquote></blockquote><blockquote class="mine"></blockquote>`, 800);
      expect(await computed("blockquote", "margin", "padding")).toEqual(["0px", "4px 8px 8px"]);
      expect(await computed(".mine", "margin")).toEqual(["1px"]);
      expect(await computed(".mine", "padding")).toEqual(["1px"]);
    },
  );

  test("nothing of the vocabulary is shipped", () => {
    expect(built.code).toContain(built.exports.badge);
    expect(built.code).not.toMatch(/min-width|height|data-theme/);
  });
});
