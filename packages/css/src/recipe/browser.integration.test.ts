import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildApp, PLUGINS } from "../fixtures/built-app.ts";

// Options set different properties, so that a leak shows, and some the same, so that a change of order does.
const OPTIONS = {
  base: { top: 1, order: 1, "@media (min-width: 500px)": { left: 1 }, __before: { content: "base" } },
  variants: {
    size: {
      sm: { padding: 4, top: 2, left: 2, $gap: "1px" },
      md: { right: "3!", "@supports (gap: 1px)": { order: 2 }, "@layer low": { bottom: 1 } },
      lg: { paddingTop: 12, __before: { content: "lg" }, "@media (min-width: 1000px)": { top: 3 } },
    },
    quiet: { true: { opacity: 0.5, top: 4, order: 3, paddingTop: "$gap(7px)", "[data-on]": { right: 4 } } },
  },
  compoundVariants: [
    { variants: { size: "lg", quiet: true }, style: { fontWeight: 700, top: 5 } },
    { variants: { size: ["sm", "md"], quiet: false }, style: { order: 4, bottom: 2 } },
  ],
  defaultVariants: { size: "sm", quiet: false },
};
const PROPERTIES = "top left right bottom order paddingTop paddingLeft opacity fontWeight".split(" ");

/** Each set of conditions, with which of them hold on a device. */
const RESPONSIVE = {
  upward: [
    { a: "(min-width: 768px)", b: "(min-width: 1200px)" },
    ({ width }) => ({ a: width >= 768, b: width >= 1200 }),
  ],
  downward: [
    { a: "(max-width: 1199px)", b: "(width < 48em)" },
    ({ width }) => ({ a: width < 1200, b: width < 768 }),
  ],
  unrelated: [
    { a: "screen and (min-width: 768px)", b: "print, (orientation: portrait)" },
    ({ width, media }) => ({ a: media === "screen" && width >= 768, b: media === "print" || width <= 900 }),
  ],
};
const DEVICES = [
  ...[400, 767, 768, 1199, 1200].map((width) => ({ width, media: "screen" })),
  { width: 1200, media: "print" },
];

const byCondition = (options) =>
  options.flatMap((base) => options.flatMap((a) => options.map((b) => ({ base, a, b }))));
const CHOICES = byCondition([undefined, "md", "lg"]).flatMap((size) =>
  [true, false, { a: true }, { base: true, b: false }].map((quiet) => ({ size, quiet })),
);

const FILES = {
  "exact.css.ts": `import { recipe } from "@menthol/css";
    const options = ${JSON.stringify(OPTIONS)};
    export const plain = recipe(options);
    ${Object.entries(RESPONSIVE)
      .map(
        ([name, [map]]) =>
          `export const ${name} = recipe({ ...options, responsive: ${JSON.stringify(map)} });`,
      )
      .join("\n")}`,
  "parts.css.ts": `import { css, slotRecipe } from "@menthol/css";
    import { upward } from "./exact.css.ts";
    export const icon = css({
      top: 0,
      left: 0,
      [upward.selector({ size: ["md", "lg"], quiet: true }) + " &"]: { top: 1 },
      [upward.selector({ quiet: false }) + " &"]: { left: 1 },
    });
    const shared = css({ right: 9 });
    export const card = slotRecipe({
      slots: ["root", "title"],
      base: { root: [shared, { "&:has(%title:empty)": { top: 1 } }], title: { "%root[data-on] &": { top: 2 } } },
      variants: { size: { sm: { title: { left: 1 } }, lg: { title: { "%root > &": { right: 2 } } } } },
      compoundVariants: [{ variants: { size: "lg" }, style: { root: { left: 3 } } }],
      responsive: { md: "(min-width: 768px)" },
    });`,
  "main.js": `export * from "./exact.css.ts"; export * from "./parts.css.ts";`,
};

let browser;
beforeAll(async () => {
  if (!withoutChromium) browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.skipIf(withoutChromium).each(PLUGINS)("under %s", (_, importPlugin) => {
  let css, app, page;
  beforeAll(async () => {
    ({ css, exports: app } = await buildApp(FILES, importPlugin));
    page = await browser.newPage();
  });

  /** For each `<p>` in `body`, the computed values of `properties`, and what stands before it. */
  async function computed(body, properties, { width = 800, media = "screen" } = {}) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ media });
    await page.setContent(`<style>${css}</style>${body}`);
    return page.$$eval(
      "p",
      (nodes, names) =>
        nodes.map((node) => {
          const [style, { content }] = [getComputedStyle(node), getComputedStyle(node, "::before")];
          return [...names.map((name) => style[name]), ...(content === "none" ? [] : [content])].join(" ");
        }),
      properties,
    );
  }

  test("variants override the base, and compounds the variants", async () => {
    const body = [undefined, { size: "md", quiet: true }, { size: "lg", quiet: true }]
      .map((choices) => `<p class="${app.plain(choices)}"></p>`)
      .join("");
    expect(await computed(body, PROPERTIES)).toEqual([
      `2px 1px auto 2px 4 4px 4px 1 400 "base"`,
      `4px 1px 3px 1px 2 7px 0px 0.5 400 "base"`,
      `5px 1px auto auto 3 7px 0px 0.5 700 "lg"`,
    ]);
  });

  test.each(DEVICES)(
    "on $media at $width px, a responsive choice is the plain one in force",
    async (device) => {
      const pairs = Object.entries(RESPONSIVE).flatMap(([name, [, holding]]) => {
        const holds = holding(device);
        const inForce = (choice) =>
          typeof choice === "object"
            ? ((holds.b ? choice.b : undefined) ?? (holds.a ? choice.a : undefined) ?? choice.base)
            : choice;
        return CHOICES.map(({ size, quiet }) => ({
          label: `${name} ${JSON.stringify({ size, quiet })}`,
          classes: [app[name]({ size, quiet }), app.plain({ size: inForce(size), quiet: inForce(quiet) })],
        }));
      });
      const body = pairs.flatMap(({ classes }) => classes.map((name) => `<p data-on class="${name}"></p>`));
      const styles = await computed(body.join(""), PROPERTIES, device);
      const side = (offset) => pairs.map(({ label }, i) => `${label}: ${styles[2 * i + offset]}`);
      expect(new Set(styles).size).toBe(6);
      expect(side(0)).toEqual(side(1));
    },
  );

  test("selector() finds the elements that have the choices at every width", async () => {
    const body = [{}, { quiet: true }, { size: "lg", quiet: true }, { size: "lg", quiet: { a: true } }]
      .map((choices) => `<div class="${app.upward(choices)}"><p class="${app.icon}"></p></div>`)
      .join("");
    expect(await computed(body, ["top", "left"])).toEqual(["0px 1px", "0px 0px", "1px 0px", "0px 0px"]);
  });

  test.each([
    [400, ["1px auto 9px", "2px 1px auto"]],
    [800, ["1px 3px 9px", "2px auto 2px"]],
  ])("slots refer to each other, at %i px", async (width, expected) => {
    const { root, title } = app.card({ size: { base: "sm", md: "lg" } });
    const body = `<p class="${root}"><b class="${title}"></b></p><div data-on class="${root}"><p class="${title}"></p></div>`;
    expect(await computed(body, ["top", "left", "right"], { width })).toEqual(expected);
  });
});
