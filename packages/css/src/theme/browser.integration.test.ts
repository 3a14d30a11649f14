import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { codeBlocks, withWorkspaceImports } from "@menthol/test-kit/docs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildApp, PLUGINS } from "../fixtures/built-app.ts";
import { tokenFiles } from "../fixtures/token-files.ts";

const docs = [...codeBlocks("docs/themes.md"), ...codeBlocks("docs/design-tokens.md")];

// `brand` and `sepia` override aliases that follow `dark`, and `compact` shares no token with it.
const BASE = { ink: "i0", accent: "a0", gap: "g0", link: "{ink}", ring: "{gap} {link}", still: "s0" };
const MODES = {
  brand: { link: "{accent}" },
  dark: { ink: "i1", accent: "a1" },
  compact: { gap: "g1" },
  sepia: { ink: "i2", link: "l2", ring: "{link} {accent}" },
};
const NAMES = ["light", ...Object.keys(MODES)];

/** What the tokens should be inside these modes, outermost first. */
function expected(modes) {
  const tokens = modes.reduce(
    (outer, mode) => (mode === "light" ? BASE : { ...outer, ...MODES[mode] }),
    BASE,
  );
  const resolve = (text) => text.replace(/\{(\w+)\}/g, (_, name) => resolve(tokens[name]));
  return Object.values(tokens).map(resolve);
}

const px = (value) => ({ value, unit: "px" });
const SPACES = {
  "srgb-linear": "color(srgb-linear 0.2 0.4 0.6)",
  "display-p3": "color(display-p3 0.2 0.4 0.6)",
  "a98-rgb": "color(a98-rgb 0.2 0.4 0.6)",
  "prophoto-rgb": "color(prophoto-rgb 0.2 0.4 0.6)",
  rec2020: "color(rec2020 0.2 0.4 0.6)",
  "xyz-d65": "color(xyz-d65 0.2 0.4 0.6)",
  "xyz-d50": "color(xyz-d50 0.2 0.4 0.6)",
  srgb: "rgb(51, 102, 153)",
  lab: "lab(0.2 0.4 0.6)",
  lch: "lch(0.2 0.4 0.6)",
  oklab: "oklab(0.2 0.4 0.6)",
  oklch: "oklch(0.2 0.4 0.6)",
};
const layer = { color: "{ink}", offsetX: px(1), offsetY: px(2), blur: px(3), spread: px(4) };
const seconds = (value) => ({ value, unit: "s" });
/** A type and a value, the property that it is for, and what that computes to in the dark. */
const TYPED = [
  ...Object.entries(SPACES).map(([colorSpace, css]) => [
    "color",
    { colorSpace, components: [0.2, 0.4, 0.6] },
    "color",
    css,
  ]),
  [
    "color",
    { colorSpace: "hsl", components: [120, 100, 50], alpha: "{half}" },
    "color",
    "rgba(0, 255, 0, 0.5)",
  ],
  ["color", { colorSpace: "hwb", components: [240, 0, "none"] }, "color", "rgb(0, 0, 255)"],
  ["dimension", px("{half}"), "margin-top", "0.5px"],
  ["fontFamily", ["Ca$h 5; }", "serif"], "font-family", '"Ca$h 5; }", serif'],
  ["string", '$5 "@noon"!\\', "content", String.raw`"$5 \"@noon\"!\\"`],
  [
    "border",
    { color: "{ink}", width: px(2), style: { dashArray: [px(1)] } },
    "border",
    "2px dashed rgb(255, 0, 0)",
  ],
  [
    "shadow",
    [layer, { ...layer, inset: true }],
    "box-shadow",
    "rgb(255, 0, 0) 1px 2px 3px 4px, rgb(255, 0, 0) 1px 2px 3px 4px inset",
  ],
  [
    "transition",
    { duration: seconds(2), delay: seconds(1), timingFunction: [0, 0, 0.5, 1] },
    "transition",
    "2s cubic-bezier(0, 0, 0.5, 1) 1s",
  ],
  [
    "gradient",
    [
      { color: "{ink}", position: "{half}" },
      { color: "#00f", position: 1 },
    ],
    "background-image",
    "linear-gradient(rgb(255, 0, 0) 50%, rgb(0, 0, 255) 100%)",
  ],
];

const STUDIO_BASE = {
  brand: { type: "color", value: "#f00" },
  size: { type: "fontSizes", value: "10" },
  fifth: { type: "opacity", value: "20%" },
};
const modified = (type, space) => ({
  type: "color",
  value: "{brand}",
  $extensions: { "studio.tokens": { modify: { type, space, value: "0.5", color: "#fff" } } },
});
/** A token, and what it computes to where `brand` is `#369` and `size` is 18. */
const STUDIO = [
  [{ type: "color", value: "rgba({brand}, {fifth})" }, "color(srgb 0.2 0.4 0.6 / 0.2)"],
  [modified("darken", "srgb"), "color(srgb 0.1 0.2 0.3)"],
  [modified("lighten", "srgb"), "color(srgb 0.6 0.7 0.8)"],
  [modified("darken", "hsl"), "color(srgb 0.1 0.2 0.3)"],
  [modified("mix", "srgb"), "color(srgb 0.6 0.7 0.8)"],
  [modified("alpha", "lch"), "color(srgb 0.2 0.4 0.6 / 0.5)"],
  [{ type: "spacing", value: "{size} / 2 + 1" }, "10px"],
  [{ type: "spacing", value: "roundTo({size} * 1.25^2)" }, "28px"],
  [{ type: "spacing", value: "floor(4 / {size} * 16 * 9)" }, "32px"],
  [{ type: "spacing", value: "ceil({size} * {size} / 4)" }, "81px"],
  [{ type: "spacing", value: "min({size}*0.5, 12)" }, "9px"],
];

const FILES = {
  ...Object.fromEntries(docs.flatMap(({ file, code }) => (file ? [[file, withWorkspaceImports(code)]] : []))),
  ...tokenFiles(),
  "typed.tokens.json": JSON.stringify({
    ink: { $type: "color", $value: "#000" },
    half: { $type: "number", $value: 0.5 },
    dark: { ink: { $value: "#f00" } },
    ...TYPED.map(([$type, $value]) => ({ $type, $value })),
  }),
  "typed.css.ts": `import { fromDesignTokens, theme } from "@menthol/css";
    import * as file from "./typed.tokens.json";
    const { dark, ...base } = fromDesignTokens(file);
    export const { vars } = theme(base, { modes: { dark } });`,
  "nested.css.ts": `import { theme } from "@menthol/css";
    export const { vars, modes, conditions } = theme(${JSON.stringify(BASE)}, { modes: ${JSON.stringify(MODES)} });`,
  "conditions.css.ts": `import { createCss } from "@menthol/css";
    import { conditions } from "./nested.css.ts";
    const { css } = createCss({ conditions });
    export const probe = css({
      $light: { base: "no", _light: "yes" },
      $dark: { base: "no", [conditions.dark]: "yes" },
      $compact: "no",
      [conditions.compact]: { $compact: "yes" },
      $both: { base: "no", _dark: { _compact: "yes" } },
    });`,
  "studio.css.ts": `import { fromDesignTokens, theme } from "@menthol/css";
    const base = ${JSON.stringify(STUDIO_BASE)};
    const tokens = fromDesignTokens({ ...base, ...${JSON.stringify(STUDIO.map(([token]) => token))} });
    const dark = fromDesignTokens({ brand: { value: "#369" }, size: { value: "18" } }, { base });
    export const { vars } = theme(tokens, { modes: { dark } });`,
  "main.js": [
    "theme",
    "brand",
    "typed",
    "nested",
    "conditions",
    "studio",
    "logo",
    "figma",
    "sets",
    "resolver",
  ]
    .map((name) => `export * as ${name} from "./${name}.css.ts";`)
    .join("\n"),
};

let browser;
beforeAll(async () => {
  if (!withoutChromium) browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.skipIf(withoutChromium).each(PLUGINS)("under %s", (name, importPlugin) => {
  let css, app, page;
  beforeAll(async () => {
    const glob = 'import.meta.glob("./*.json", { eager: true })[`./${path}`]';
    const resolver = FILES["resolver.css.ts"].replace("require(`./${path}`)", glob);
    const files = name.startsWith("Menthol") ? FILES : { ...FILES, "resolver.css.ts": resolver };
    // The switches rely on empty values, which have to survive minifying. The target keeps colours in their own space.
    ({ css, exports: app } = await buildApp(files, importPlugin, { cssTarget: "chrome130" }));
    page = await browser.newPage();
  });

  /** For each `<a>` in `body`, the computed values of `properties`. */
  async function computed(body, properties, { root = "", colorScheme = "light" } = {}) {
    await page.emulateMedia({ colorScheme });
    await page.setContent(`<html ${root}><style>${css}</style>${body}`);
    return page.$$eval(
      "a",
      (links, names) =>
        links.map((link) =>
          names.map((name) => getComputedStyle(link).getPropertyValue(name).trim().replace(/\s+/g, " ")),
        ),
      properties,
    );
  }

  const variables = () => Object.values(app.nested.vars).map((variable) => variable.slice(4, -1));
  const byAttribute = (mode) => `data-theme="${mode}"`;
  const byClass = (...modes) => `class="${modes.map((mode) => app.nested.modes[mode]).join(" ")}"`;

  test.each([
    ["attribute", byAttribute],
    ["class", byClass],
  ])("any three modes nest, by %s", async (_, mark) => {
    const nests = NAMES.flatMap((a) => NAMES.flatMap((b) => NAMES.map((c) => [a, b, c])));
    const body = nests.map((modes) =>
      modes.reduceRight((inner, mode) => `<div ${mark(mode)}>${inner}</div>`, "<a></a>"),
    );
    expect(await computed(body.join(""), variables())).toEqual(nests.map(expected));
  });

  test("modes on one element apply in the order of their definition", async () => {
    const pairs = NAMES.flatMap((a, i) => NAMES.slice(i + 1).map((b) => [a, b]));
    const body = pairs.map(([a, b]) => `<div ${byClass("sepia")}><a ${byClass(b, a)}></a></div>`);
    expect(await computed(body.join(""), variables())).toEqual(
      pairs.map((pair) => expected(["sepia", ...pair])),
    );
  });

  test.each([
    ["light", undefined, []],
    ["light", "dark", ["dark"]],
    ["dark", undefined, ["dark"]],
    ["dark", "light", []],
    ["dark", "sepia", ["sepia"]],
    ["dark", "compact", ["dark", "compact"]],
    ["dark", "brand", ["dark", "brand"]],
  ])("a %s system and the choice %s give %j", async (colorScheme, choice, modes) => {
    for (const root of choice ? [byAttribute(choice), byClass(choice)] : ["", byAttribute("system")]) {
      const found = await computed(`<a></a><a data-theme="light"></a>`, variables(), { root, colorScheme });
      expect(found).toEqual([expected(modes), expected([])]);
    }
  });

  const FLAGS = ["--light", "--dark", "--compact", "--both"];
  function inForce(modes) {
    const scheme = modes.findLast((mode) => ["light", "dark", "sepia"].includes(mode)) ?? "light";
    const isCompact = modes.lastIndexOf("compact") > modes.lastIndexOf("light");
    const flags = [scheme === "light", scheme === "dark", isCompact, scheme === "dark" && isCompact];
    return flags.map((flag) => (flag ? "yes" : "no"));
  }

  test.each([
    ["attribute", byAttribute, "light"],
    ["class", byClass, "dark"],
  ])(
    "a condition holds where its mode is in force, by %s and by the system",
    async (_, mark, colorScheme) => {
      const nests = [[], ...NAMES.flatMap((a) => NAMES.flatMap((b) => NAMES.map((c) => [a, b, c])))];
      const probe = `<a class="${app.conditions.probe}"></a>`;
      const body = nests.map((modes) =>
        modes.reduceRight((inner, mode) => `<div ${mark(mode)}>${inner}</div>`, probe),
      );
      expect(await computed(body.join(""), FLAGS, { colorScheme })).toEqual(
        nests.map((modes) => inForce([colorScheme, ...modes])),
      );
      for (const choice of ["light", "dark", "sepia"])
        expect(await computed(probe, FLAGS, { colorScheme, root: mark(choice) })).toEqual([
          inForce([choice]),
        ]);
    },
  );

  test("Tokens Studio's arithmetic and colours follow a mode", async () => {
    const body = STUDIO.map(([{ type }], i) => {
      return `<a data-theme="dark" style="${type === "color" ? "color" : "margin-top"}: ${app.studio.vars[i]}"></a>`;
    });
    const found = await computed(body.join(""), ["color", "margin-top"]);
    expect(found.map((values, i) => values[Number(STUDIO[i][0].type !== "color")])).toEqual(
      STUDIO.map(([, css]) => css),
    );
  });

  test("every type of token is valid where it belongs, and follows a mode", async () => {
    const body = TYPED.map(([type, , property], i) => {
      const variable = app.typed.vars[i];
      return `<a data-theme="dark" style="${property}: ${type === "gradient" ? `linear-gradient(${variable})` : variable}"></a>`;
    });
    const found = await computed(
      body.join(""),
      TYPED.map(([, , property]) => property),
    );
    expect(found.map((values, i) => values[i])).toEqual(TYPED.map(([, , , css]) => css));
  });

  test("the examples of the manual", async () => {
    const html = docs.find(({ language }) => language === "html").code;
    const withClass = (name) => html.replaceAll("<a>", `<a class="${name}">`);
    expect(await computed(withClass(app.theme.link), ["color", "padding-top", "--app-color-paper"])).toEqual([
      ["rgb(238, 238, 238)", "8px", "#111"],
      ["rgb(238, 238, 238)", "4px", "#111"],
      ["rgb(17, 17, 17)", "8px", "#fff"],
    ]);
    const title = (color) => [color, "32px", '"Open Sans", serif'];
    expect(await computed(withClass(app.brand.title), ["color", "font-size", "font-family"])).toEqual(
      ["rgb(204, 204, 204)", "rgb(204, 204, 204)", "rgb(51, 51, 51)"].map(title),
    );
    expect(await computed(withClass(app.logo.logo), ["filter", "opacity"])).toEqual([
      ["invert(1)", "0.8"],
      ["invert(1)", "0.8"],
      ["none", "1"],
    ]);
    expect(
      (await computed(withClass(app.figma.note), ["font-size", "font-weight", "padding-top"]))[0],
    ).toEqual(["18px", "600", "12px"]);
    expect(await computed(withClass(app.sets.panel), ["background-color", "padding-top"])).toEqual([
      ["color(srgb 0.2 0.4 0.6 / 0.8)", "12px"],
      ["color(srgb 0.2 0.4 0.6 / 0.8)", "12px"],
      ["color(srgb 0.2 0.4 0.6 / 0.1)", "12px"],
    ]);
    expect((await computed(withClass(app.resolver.text), ["color"])).flat()).toEqual([
      "rgb(204, 204, 204)",
      "rgb(204, 204, 204)",
      "rgb(51, 51, 51)",
    ]);
  });
});
