import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createApp, CSS, open, UNCOMPILED_PACKAGE, urlOf } from "./fixtures/app.ts";

const a = (style) =>
  `${CSS}export const a = css(${style}); export const side = import.meta.env.SSR ? css({}) : "";`;
const files = {
  ...UNCOMPILED_PACKAGE,
  "a.css.ts": a("{ top: 1, left: 1 }"),
  "classes.ts":
    'import { loud } from "kit"; import { a, side } from "./a.css"; export default `${a} ${loud} ${side}`;',
  "main.ts": 'import classes from "./classes"; document.title = classes;',
  "server.ts": `import classes from "./classes";
    export const render = (template: string) => template.replace("<p>", \`<p class="\${classes}">\`);`,
};

describe.skipIf(withoutChromium)("a server-rendered page", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function expectStyledWithoutScripts(url) {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(url);
    const style = await page
      .locator("p")
      .evaluate((p) => [getComputedStyle(p).top, getComputedStyle(p).order]);
    await page.close();
    expect(style).toEqual(["1px", "7"]);
  }

  async function expectSameClasses({ page }) {
    expect((await page.getAttribute("p", "class")).trim()).toBe(await page.title());
  }

  async function serve(app, base = "/") {
    const http = createServer();
    const vite = await app.serve({
      base,
      appType: "custom",
      server: { middlewareMode: true, ws: { server: http } },
    });
    http.on("request", (request, response) =>
      vite.middlewares(request, response, async () => {
        try {
          const template = await vite.transformIndexHtml("/", app.read("index.html"));
          const { render } = await vite.ssrLoadModule("/server.ts");
          response.setHeader("Content-Type", "text/html").end(render(template));
        } catch (error) {
          // A request may still be on its way when the server closes. Any other fails its test by this page.
          response.writeHead(500, { "Content-Type": "text/plain" }).end(String(error));
        }
      }),
    );
    await new Promise((resolve) => http.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void http.close().closeAllConnections());
    return `http://127.0.0.1:${http.address().port}${base}`;
  }

  test.each(["/", "/shop/"])("in dev under %s", async (base) => {
    const app = createApp(files);
    const url = await serve(app, base);
    await expectStyledWithoutScripts(url);
    const opened = await open(browser, url);
    await expectSameClasses(opened);
    app.write({ "a.css.ts": a("{ top: 2 }") });
    await opened.shows("top", "2px");
    await opened.shows("left", "auto");
    expect([opened.loads(), app.warnings]).toEqual([1, []]);

    app.write({ "a.css.ts": a("[css({ left: 3 }), { top: 2 }]") });
    await opened.shows("left", "3px");
    await opened.page.waitForLoadState();
    await expectSameClasses(opened);
  });

  test("in dev, with styles that only the server imports", async () => {
    const app = createApp({ ...files, "main.ts": "" });
    const opened = await open(browser, await serve(app));
    app.write({ "a.css.ts": a("{ top: 2 }") });
    await opened.shows("top", "2px");
    expect(opened.loads()).toBe(1);
  });

  test("in a build", async () => {
    const app = createApp(files);
    await app.build();
    await app.build({ build: { ssr: "server.ts", outDir: "server" } });
    const { render } = await import(pathToFileURL(app.path("server/server.js")).href);
    app.write({ "dist/index.html": render(app.read("dist/index.html")) });
    const server = await preview(app.config());
    onTestFinished(() => server.close());
    await expectStyledWithoutScripts(urlOf(server));
    await expectSameClasses(await open(browser, urlOf(server)));
  });
});
