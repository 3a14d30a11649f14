import { renameSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp, CSS, open, PATIENTLY, urlOf } from "./fixtures/app.ts";

const a = (style, head = "") => `${CSS}${head}\nexport const a = css(${style});`;

describe.skipIf(withoutChromium)("the dev server", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function start(files, settings) {
    const app = createApp(files, settings);
    const server = await app.serve();
    return { ...app, server, ...(await open(browser, urlOf(server))) };
  }

  test("swaps only CSS while the exports stay the same", async () => {
    const app = await start({ "a.css.ts": a("{}") });
    const scripts = [];
    app.page.on("request", (request) => scripts.push(new URL(request.url()).pathname));
    for (const [style, order] of [
      ["{ order: 1 }", "1"],
      ["{ order: 2 }", "2"],
      ["{ order: 1 }", "1"],
      ["{}", "0"],
    ]) {
      app.write({ "a.css.ts": a(style) });
      await app.shows("order", order);
    }
    expect(app.loads()).toBe(1);
    expect(new Set(scripts)).toEqual(new Set(["/a.css.ts.menthol.css"]));
  });

  test("follows what a style file imports, and runs it again only for values that it read", async () => {
    const theme = (top, order) =>
      `${CSS}import { left } from "./tokens"; globalCss("p", { top: ${top}, left }); export const order = ${order};`;
    globalThis.runs = 0;
    const app = await start({
      "tokens.json": '{ "left": 1 }',
      "tokens.ts": 'export { left } from "./tokens.json";',
      "theme.css.ts": theme(1, 1),
      "a.css.ts": a("{ order }", 'import { order } from "./theme.css"; globalThis.runs++;'),
    });
    app.write({ "theme.css.ts": theme(2, 1) });
    await app.shows("top", "2px");
    app.write({ "tokens.json": '{ "left": 3 }' });
    await app.shows("left", "3px");
    expect(globalThis.runs).toBe(1);
    app.write({ "theme.css.ts": theme(2, 4) });
    await app.shows("order", "4");
    expect([globalThis.runs, app.loads()]).toEqual([2, 1]);
  });

  test("follows a file that a plugin reads", async () => {
    const app = await start(
      { "order.txt": "1", "a.css.ts": a("{ order }", 'import order from "virtual:order";') },
      (root) => ({
        plugins: [
          {
            name: "order",
            resolveId: (id) => (id === "virtual:order" ? "\0order" : undefined),
            async load(id) {
              return id === "\0order"
                ? `export default ${await this.fs.readFile(`${root}/order.txt`)}`
                : undefined;
            },
          },
        ],
      }),
    );
    app.write({ "order.txt": "2" });
    await app.shows("order", "2");
    expect(app.loads()).toBe(1);
  });

  test.each([
    ["reach a module that accepts updates", "import.meta.hot.accept();", 1],
    ["reload a page on which none does", "", 2],
  ])("changed exports %s", async (_, accept, loads) => {
    const app = await start({
      "a.css.ts": a("{ order: 1 }"),
      "main.ts": `import { a } from "./a.css"; document.querySelector("p").className = a; ${accept}`,
    });
    app.write({ "a.css.ts": a("{ order: 2 }", "export const first = css({ order: 3 });") });
    await app.shows("order", "2");
    await expect.poll(app.loads, PATIENTLY).toBe(loads);
  });

  test("a stylesheet that comes takes its place in the cascade, and one that goes is gone", async () => {
    const main = (head) =>
      `${head} import { a } from "./a.css"; document.querySelector("p").className = a; import.meta.hot.accept();`;
    const own = 'globalCss("p", { order: 2 });';
    const app = await start({
      "base.css.ts": `${CSS}globalCss("p", { order: 1, top: 1 });`,
      "global.css.ts": `${CSS}globalCss("p", { left: 1 });`,
      "a.css.ts": a("{}", own),
      "main.ts": main('import "./global.css";'),
    });
    app.write({ "a.css.ts": a("{}", `import "./base.css"; ${own}`) });
    await app.shows("top", "1px");
    await app.shows("order", "2");
    app.write({ "a.css.ts": a("{}", own) });
    await app.shows("top", "auto");
    app.write({ "main.ts": main("") });
    await app.shows("left", "auto");
    app.write({ "main.ts": main('import "./global.css";') });
    await app.shows("left", "1px");
    expect(app.loads()).toBe(1);
  });

  test("shows a mistake in the overlay, and recovers with the page's state", async () => {
    const app = await start({
      "tokens.ts": "export const order = 1;",
      "a.css.ts": a("{ order }", 'import { order } from "./tokens";'),
    });
    const good = app.read("a.css.ts");
    app.write({ "a.css.ts": a("{ _hovr: { top: 0 } }") });
    await expect
      .poll(app.overlay, PATIENTLY)
      .toMatch(/a\.css\.ts:3:24 {2}In `_hovr`[^]*> 3 \| export const a/);
    expect(await app.overlay()).not.toMatch(/\bat .*\.[jt]s/);
    app.write({ "a.css.ts": good });
    await expect.poll(app.overlay, PATIENTLY).toBeUndefined();

    app.write({ "tokens.ts": "export const order = ;" });
    await expect.poll(app.overlay, PATIENTLY).toMatch(/tokens\.ts:1:22 [^]*imported by a\.css\.ts:2:23/);
    app.write({ "tokens.ts": "export const order = 2;" });
    await app.shows("order", "2");
    expect([await app.overlay(), app.loads()]).toEqual([undefined, 1]);
  });

  test("recovers a page that never loaded", async () => {
    const app = await start({ "a.css.ts": a("{ order }", 'import { order } from "./tokens";') });
    await expect.poll(app.overlay, PATIENTLY).toContain('Cannot find the module "./tokens"');
    app.write({ "tokens.ts": "export const order = 2;" });
    await app.shows("order", "2");
  });

  test("a mistake that was mended while no page was open leaves no overlay", async () => {
    const app = await start({ "a.css.ts": a("{ order: 1 }") });
    await app.page.close();
    await expect.poll(() => app.server.ws.clients.size, PATIENTLY).toBe(0);
    for (const [style, answer] of [
      ["{ _hovr: {} ", "fails"],
      ["{ order: 2 }", "order: 2"],
    ]) {
      app.write({ "a.css.ts": a(style) });
      const load = () =>
        app.server.transformRequest("/a.css.ts.menthol.css").then(
          ({ code }) => code,
          () => "fails",
        );
      await expect.poll(load, PATIENTLY).toContain(answer);
    }
    const again = await open(browser, urlOf(app.server));
    await again.shows("order", "2");
    expect(await again.overlay()).toBeUndefined();
  });

  test("files can be renamed and deleted", async () => {
    const app = await start({
      "theme.css.ts": `${CSS}globalCss("p", { top: 1 });`,
      "a.css.ts": a("{ order: 1 }", 'import "./theme.css";'),
    });
    renameSync(app.path("theme.css.ts"), app.path("base.css.ts"));
    await expect
      .poll(app.overlay, PATIENTLY)
      .toMatch(/a\.css\.ts:2:8 {2}Cannot find the module "\.\/theme\.css"/);
    app.write({ "a.css.ts": a("{ order: 2 }", 'import "./base.css";') });
    await app.shows("order", "2");
    await app.shows("top", "1px");

    rmSync(app.path("base.css.ts"));
    app.write({ "a.css.ts": a("{ order: 3 }") });
    await app.shows("order", "3");
    await app.shows("top", "auto");
    expect([await app.overlay(), app.loads()]).toEqual([undefined, 1]);

    renameSync(app.path("a.css.ts"), app.path("b.css.ts"));
    app.write({ "main.ts": app.read("main.ts").replace("./a.css", "./b.css") });
    await expect.poll(() => app.page.getAttribute("p", "class"), PATIENTLY).toMatch(/^b_a__/);
    await app.shows("order", "3");
    expect(await app.overlay()).toBeUndefined();
  });

  test("a mixin throws its name in the browser", async () => {
    const app = await start({
      "a.css.ts": `${CSS}export const ring = () => css({});`,
      "main.ts":
        'import { ring } from "./a.css"; try { ring(); } catch (error) { document.title = error.message; }',
    });
    expect(await app.page.title()).toContain("`ring` of a.css.ts exists only at build time");
  });

  test.each(["postcss", "lightningcss"])(
    "a rule's source map leads to its call, with %s",
    async (transformer) => {
      const app = await start({ "a.css.ts": a("{ order: 1 }", "type T = 1;\ncss({ top: 0 });") }, () => ({
        css: { transformer },
        dev: { sourcemap: { css: true } },
      }));
      const css = await app.page.locator("style").textContent();
      const map = JSON.parse(atob(/base64,(\S+)/.exec(css)[1]));
      const entry = new SourceMap(map).findEntry(
        css.split("\n").findIndex((line) => line.startsWith(".a_a__")),
        0,
      );
      expect(entry).toMatchObject({
        originalSource: expect.stringMatching(/a\.css\.ts$/),
        originalLine: 3,
        originalColumn: 17,
      });
      expect(map.sourcesContent).toEqual([app.read("a.css.ts")]);
      expect(app.warnings).toEqual([]);
    },
  );
});
