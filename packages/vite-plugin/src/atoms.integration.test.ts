import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createApp, open, urlOf } from "./fixtures/app.ts";

const STYLING = {
  "styling.ts": `import { createCss } from "@menthol/css"; export const { css } = createCss({ atomic: true });`,
};
const style = (text) => `import { css } from "./styling"; export const a = css({ ${text} });`;

test.skipIf(withoutChromium)(
  "in dev, atoms have readable names and merge, and a new value needs no reload",
  async () => {
    const app = createApp({
      ...STYLING,
      "a.css.ts": style("paddingTop: 1, order: 1"),
      "card.ts": style("padding: 9, order: 9, zIndex: 9"),
      "main.ts": `import { cx } from "@menthol/css/runtime";
        import { a } from "./a.css"; import { a as card } from "./card";
        document.querySelector("p").className = cx(card, a);`,
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { page, shows, loads } = await open(browser, urlOf(await app.serve()));
    await shows("padding", "1px 9px 9px");
    await shows("order", "1");
    const classes = await page.getAttribute("p", "class");
    expect(classes.replace(/(__|_-)\S+/g, "")).toBe("card_a padding z-index a_a padding-top order");

    expect(app.warnings).toEqual([]);

    const before = loads();
    app.write({ "a.css.ts": style("paddingTop: 2, order: 1") });
    await shows("padding", "2px 9px 9px");
    expect(loads()).toBe(before);
    app.write({ "a.css.ts": style("order: 1") });
    await shows("padding", "9px");
    app.write({ "card.ts": style("padding: 8") });
    await shows("padding", "8px");
  },
);

test("under vanilla-extract's plugin, the build says that it needs ours", async () => {
  const app = createApp({ ...STYLING, "a.css.ts": style("order: 1") });
  await expect(build({ ...app.config(), plugins: [vanillaExtractPlugin()] })).rejects.toThrow(
    "atomic classes need Menthol's own compiler",
  );
});
