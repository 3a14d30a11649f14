import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { id, include } from "rolldown/filter";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createApp, CSS, open, PAGE, PATIENTLY, urlOf } from "./fixtures/app.ts";
import { menthol } from "./index.ts";

const SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='3' height='3'/>";

describe.skipIf(withoutChromium).each(["dev", "build"])("in %s", (mode) => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  const visit = async (app) => open(browser, await app.start(mode));

  /** The text behind the first `url()` of a computed value. */
  const fetched = (page, property) =>
    page.evaluate(async (name) => {
      const value = getComputedStyle(document.querySelector("p")).getPropertyValue(name);
      return (await fetch(JSON.parse(value.slice("url(".length, -1)))).text();
    }, property);

  const virtual = (result) => ({
    name: "virtual",
    resolveId: (specifier) => (specifier === "virtual:x" ? "\0x" : null),
    load: (moduleId) => (moduleId === "\0x" ? result : null),
  });
  const capitalizing = (word, filter, name = word) => ({
    name,
    transform: { filter, handler: (code) => code.replace(word, word.toUpperCase()) },
  });

  // Each case is a module, by its name, with the value of its default export.
  test.each([
    [
      "what Vite itself gives",
      { define: { "import.meta.env.BRAND": '"teal"', __THEME__: { ink: "navy" } } },
      {
        "define-on-env": ["const { BRAND } = import.meta.env; export default BRAND;", "teal"],
        "define-of-object": ["export default __THEME__.ink;", "navy"],
        "css-module": [
          'import all, { legacy } from "./old.module.css"; export default [legacy, all.legacy, all.ink].join();',
          expect.stringMatching(/^(_legacy_\w+),\1,teal$/),
        ],
        worker: ['import Job from "./job.ts?worker"; export default typeof Job;', "function"],
        "image-as-text": ['export { default } from "./icon.svg?raw";', SVG],
        "compiled-commonjs": ['import all from "compiled"; export default all.default;', "teal"],
      },
    ],
    [
      "what it gives with Lightning CSS and a base",
      { css: { transformer: "lightningcss" }, base: "/app/" },
      {
        "css-module": [
          'import * as all from "./plain.module.css"; export default all.legacy;',
          expect.stringMatching(/_legacy$/),
        ],
        "public-file": ['export { default } from "/logo.png";', "/app/logo.png"],
      },
    ],
    [
      "what plugins give",
      {
        plugins: [
          capitalizing("plum", { id: "**/matching.ts", code: "plum" }),
          capitalizing("peru", { id: { exclude: /\.ts$/ } }),
          capitalizing("pink", { id: /called-vite/ }, "vite:pink"),
          mode === "build" && capitalizing("lime", [include(id(/legacy/))]),
          virtual({ code: '{ "brand": "teal" }', moduleType: "json" }),
        ],
      },
      {
        matching: ['export default "plum";', "PLUM"],
        excluded: ['export default "peru";', "peru"],
        "called-vite": ['export default "pink";', "PINK"],
        ...(mode === "build" && {
          "filter-expression": ['export default "lime";', "lime"],
          "module-type": ['import x from "virtual:x"; export default x.brand;', "teal"],
        }),
      },
    ],
  ])("a style file and the app see the same of %s", async (_, settings, cases) => {
    const names = Object.keys(cases);
    const reading = `${names.map((name, index) => `import v${index} from "./${name}";`).join("\n")}
      const values = { ${names.map((name, index) => `"${name}": v${index}`)} };`;
    const app = createApp(
      {
        ...Object.fromEntries(names.map((name) => [`${name}.ts`, cases[name][0]])),
        "old.module.css": ".legacy { top: 1px } :export { ink: teal }",
        "plain.module.css": ".legacy { top: 1px }",
        "job.ts": "self.onmessage = () => postMessage(1);",
        "icon.svg": SVG,
        "public/logo.png": "image",
        "node_modules/compiled/package.json": '{ "name": "compiled" }',
        "node_modules/compiled/index.js": 'exports.__esModule = true; exports.default = "teal";',
        "a.css.ts": `import "@menthol/css"; ${reading} export const styled = values;`,
        "main.ts": `import { styled } from "./a.css"; ${reading} window.both = [styled, values];`,
      },
      () => settings,
    );
    const { page } = await visit(app);
    const [styled, inApp] = await (await page.waitForFunction(() => window.both)).jsonValue();
    expect(inApp).toEqual(Object.fromEntries(names.map((name) => [name, cases[name][1]])));
    expect(styled).toEqual(inApp);
    expect(app.warnings).toEqual([]);
  });

  test("a composed class of a CSS module has its rules, and a barrel's other CSS modules stay out", async () => {
    const app = createApp({
      "old.module.css": ".legacy { order: 3 }",
      "badge.module.css": ":global(p) { z-index: 9 } .badge { top: 1px }",
      "ui.ts":
        'import styles from "./badge.module.css"; export const badge = () => styles.badge, brand = "teal";',
      "a.css.ts": `${CSS}import * as old from "./old.module.css"; import { brand } from "./ui";
        export const a = css([old.legacy, { color: brand }]);`,
    });
    const { shows } = await visit(app);
    await shows("order", "3");
    await shows("color", "rgb(0, 128, 128)");
    await shows("z-index", "auto");
  });

  test.each([
    ["postcss", ["./hero (1).svg", "./it's 50% é.svg", "/logo.svg"]],
    ["lightningcss", ["./hero (1).svg", "/logo.svg"]],
  ])("under %s, the images %j load from variables", async (transformer, images) => {
    const properties = ["background-image", "list-style-image", "border-image-source"].slice(
      0,
      images.length,
    );
    const imports = images.map((image, index) => `import image${index} from ${JSON.stringify(image)};`);
    const members = properties.map(
      (property, index) => `$icon${index}: \`url(\${image${index}})\`, "${property}": "$icon${index}"`,
    );
    const app = createApp(
      {
        ...Object.fromEntries(
          images.map((image, index) => [image.replace(/^\//, "public/"), `${SVG}<!--${index}-->`]),
        ),
        "a.css.ts": `${CSS}${imports.join("")} export const a = css({ ${members} });`,
      },
      () => ({ base: "/app/", css: { transformer }, build: { assetsInlineLimit: 0 } }),
    );
    const { page, shows } = await visit(app);
    await shows("display", "block");
    for (const [index, property] of properties.entries())
      expect(await fetched(page, property), images[index]).toBe(`${SVG}<!--${index}-->`);
  });

  test.each([
    [
      "`?url`",
      PAGE,
      'import href from "./art/a.css?url"; document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));',
    ],
    ["a link", PAGE.replace("<head>", '<head><link rel="stylesheet" href="/art/a.css.ts">'), ""],
    [
      "a relative link without the extension",
      PAGE.replace("<head>", "<head><link rel=stylesheet href=./art/a.css>"),
      "",
    ],
  ])("%s gives the CSS of a style file and of its imports", async (_, html, main) => {
    const app = createApp({
      "index.html": html,
      "main.ts": main,
      "base/dot.svg": SVG,
      "base/plain.css": "p { order: 1; z-index: 1; background-image: url(./dot.svg) }",
      "base/b.css.ts": `${CSS}import "./plain.css"; globalCss("p", { order: 2 });`,
      "art/a.css.ts": `${CSS}import "../base/b.css"; globalCss("p", { flexGrow: 3 });`,
    });
    const { page, shows } = await visit(app);
    for (const [property, value] of [
      ["z-index", "1"],
      ["order", "2"],
      ["flex-grow", "3"],
    ])
      await shows(property, value);
    expect((await fetched(page, "background-image")).slice(0, 4)).toBe("<svg");
    if (mode === "build") return;
    app.write({ "base/b.css.ts": `${CSS}import "./plain.css"; globalCss("p", { order: 4 });` });
    await shows("order", "4");
    app.write({ "base/plain.css": "p { z-index: 5 }" });
    await shows("z-index", "5");
  });
});

test("a plugin that resolves by importer is asked for each", async () => {
  const own = {
    name: "own-tokens",
    resolveId: (specifier, importer) =>
      specifier === "virtual:own" ? `\0${importer.endsWith("a.css.ts") ? "teal" : "navy"}` : null,
    load: (moduleId) =>
      /^\0(?:teal|navy)$/.test(moduleId) ? `export default "${moduleId.slice(1)}";` : null,
  };
  const rule = (name) => `${CSS}import color from "virtual:own"; globalCss("${name}", { color });`;
  const app = createApp({
    "b.css.ts": rule("b"),
    "a.css.ts": `${rule("a")} import "./b.css"; export const a = "";`,
  });
  expect((await app.build({ plugins: [own] })).css).toBe("b { color: navy; }a { color: teal; }");
});

test("an alias holds for vanilla-extract's packages", async () => {
  const app = createApp({
    "a.css.ts":
      'import { style } from "@vanilla-extract/css"; export const a = style({ _hover: { color: "teal" } });',
  });
  const { css } = await app.build({
    resolve: { alias: [{ find: /^@vanilla-extract\/css$/, replacement: "@menthol/css" }] },
  });
  expect(css).toMatch(/^\.\w+:hover \{ color: teal; \}$/);
});

test("a warning is said once, with its place", async () => {
  const app = createApp({
    "tokens.json": "{}",
    "shared.ts": 'export { accent } from "./tokens.json";',
    "b.css.ts": `${CSS}import { accent } from "./shared"; export const b = css({ color: accent });`,
    "a.css.ts": `${CSS}import { accent } from "./shared"; export const a = css({ color: accent });`,
    "main.ts": 'import "./a.css.ts"; import "./b.css.ts";',
  });
  await app.build();
  expect(app.warnings.map((warning) => warning.split("\n")[0])).toEqual([
    '[menthol] warning shared.ts:1:10  "./tokens.json" has no export `accent`.',
  ]);
});

test.each([
  ["through its context", (context, ...args) => context.resolve(...args)],
  [
    "through the server",
    (context, specifier, importer) =>
      specifier.startsWith("@menthol") && context.environment.pluginContainer.resolveId("react", importer),
  ],
])("the dev server answers beside a plugin that resolves %s", async (_, ask) => {
  const asks = {
    name: "asks",
    enforce: "pre",
    async resolveId(specifier, importer, { scan }) {
      if (!scan) await ask(this, specifier, importer);
    },
  };
  const app = createApp({
    "a.css.ts": 'import { recipe } from "@menthol/css"; export const a = recipe({ base: { top: 2 } });',
  });
  const server = await app.serve({ plugins: [asks] });
  expect(await (await fetch(`${urlOf(server)}a.css.ts`)).text()).toContain("a_a__");
});

test("one plugin serves two servers at once, each with its own constants", async () => {
  const plugins = [menthol()];
  const servers = await Promise.all(
    ["teal", "navy"].map((ink) => {
      const app = createApp({ "a.css.ts": 'import "@menthol/css"; export const a = __INK__;' });
      return app.serve({ define: { __INK__: `"${ink}"` } }, plugins);
    }),
  );
  const modules = await Promise.all(servers.map((server) => server.ssrLoadModule("/a.css.ts")));
  expect(modules.map(({ a }) => a)).toEqual(["teal", "navy"]);
});

test.skipIf(withoutChromium)("a dev server that bundles shows each save", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const styles = (order) =>
    `${CSS}import { grow } from "./tokens"; export const a = css({ order: ${order}, flexGrow: grow });`;
  const app = createApp({ "a.css.ts": styles(1), "tokens.ts": "export const grow = 1;" });
  const server = await app.serve({ experimental: { bundledDev: true } });
  const { shows, overlay } = await open(browser, urlOf(server));
  await shows("order", "1");
  app.write({ "a.css.ts": styles(2) });
  await shows("order", "2");
  app.write({ "tokens.ts": "export const grow = 3;" });
  await shows("flex-grow", "3");

  for (const [file, broken, mended, property, value] of [
    ["a.css.ts", `${CSS}export const a = css({ _hovr: {} });`, styles(4), "order", "4"],
    ["tokens.ts", "export const grow = ;", "export const grow = 5;", "flex-grow", "5"],
  ]) {
    app.write({ [file]: broken });
    await expect.poll(overlay, PATIENTLY).toContain(`${file}:`);
    app.write({ [file]: mended });
    await shows(property, value);
    await expect.poll(overlay, PATIENTLY).toBeUndefined();
  }
});
