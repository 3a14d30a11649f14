import { expect, test } from "vitest";
import { describeHost, useApp } from "./fixtures/app.ts";
import { documented, tested } from "./fixtures/manual.ts";
import {
  CLASSES,
  expectEdits,
  expectFirstPaint,
  expectMain,
  expectStyles,
  MAIN,
  open,
  save,
  STYLED,
  styleFiles,
} from "./fixtures/styles.ts";

const PAGE = '<!doctype html><body><script type="module" src="/src/main.ts"></script></body>';

/** It ships a style file uncompiled, and is prebundled. */
const KIT = {
  "node_modules/kit/package.json": '{ "name": "kit", "type": "module", "main": "index.js" }',
  "node_modules/kit/index.js":
    'import { tone } from "./tone.css.js"; export const loud = tone({ loud: true });',
  "node_modules/kit/tone.css.js": `import { recipe } from "menthol";
    export const tone = recipe({ variants: { loud: { true: { zIndex: 7 } } } });`,
};

/** Renders on the server, under a policy that allows only what has the nonce. */
const SERVER = `import { createServer as createHttpServer } from "node:http";
import { createServer } from "vite";
const http = createHttpServer();
const vite = await createServer({ appType: "custom", html: { cspNonce: "abc" }, server: { middlewareMode: true, hmr: { server: http } } });
http.on("request", (request, response) => vite.middlewares(request, response, async () => {
  const template = await vite.transformIndexHtml("/", '<!doctype html><head><meta></head><body>APP</body>');
  const { html } = await vite.ssrLoadModule("/src/render.ts");
  response.writeHead(200, { "Content-Type": "text/html", "Content-Security-Policy": "style-src 'nonce-abc'" });
  response.end(template.replace("APP", html));
})).listen(Number(process.env.PORT), "127.0.0.1");`;

const RENDER = `import { button, card } from "./card.css";
export const html = '<p id="card" class="' + ${CLASSES} + '">Card</p>';`;

const TEST = `import { expect, test } from "vitest";
import { badge } from "./badge";
import { card } from "./card.css";
test("card", () => {
  document.body.className = card + " " + badge;
  const { padding, top } = getComputedStyle(document.body);
  expect([card.split("__")[0], padding, badge.split("__")[0], top]).toEqual(["card_card", "8px", "badge_badge", "8px"]);
});`;

describeHost.each([
  ["vite@6.3.0", "vitest@3.2.7"],
  ["vite@6.4.6", "vitest@3.2.7"],
  ["vite@7.3.8", "vitest@4.1.12"],
  ["vite@8.4.4", "vitest@4.1.12"],
])("%s", (vite, vitest) => {
  const app = useApp([...tested(vite, vitest), "jsdom@26.1.0"], {
    ...documented("Vite"),
    ...documented("Vitest"),
    ...styleFiles(),
    "index.html": PAGE,
    "server.js": SERVER,
    "src/main.ts": MAIN,
    "src/render.ts": RENDER,
    "src/card.test.ts": TEST,
  });

  test("builds", async () => {
    await app.run("vite build");
    const page = await open((await app.host("dist")).url);
    await expectStyles(page);
    await expectMain(page);
  });

  test("prunes", async () => {
    app.change({
      "vite.config.js": app.read("vite.config.js").replace("menthol()", "menthol({ prune: true })"),
      "src/card.css.ts": `${app.read("src/card.css.ts")}export const unused = css({ top: 1234 });`,
    });
    await app.run("vite build");
    expect(app.readAll("dist", ".css")).not.toContain("1234px");
    await expectStyles(await open((await app.host("dist")).url));
  });

  test("fails a build at a mistake, and at a mixin that the page uses", async () => {
    app.change({
      "src/main.ts": 'import { stack } from "./a.css"; console.log(stack(1));',
      "src/a.css.ts": 'import { css } from "menthol";\nexport const stack = (gap) => css({ gap });',
    });
    await expect(app.run("vite build")).rejects.toThrow("src/main.ts uses `stack` of src/a.css.ts");
    app.write({
      "src/a.css.ts": 'import { css } from "menthol";\nexport const stack = css({ "& a": { top: 0 } });',
    });
    await expect(app.run("vite build")).rejects.toThrow("src/a.css.ts:2:28");
  });

  test("serves, prebundles, and shows edits without a reload", async () => {
    app.change({
      ...KIT,
      "src/main.ts": `${MAIN}import { loud } from "kit"; document.body.className = loud;`,
    });
    const server = await app.serve("vite --host $HOST --port $PORT --force");
    const page = await open(server.url);
    let reloads = 0;
    page.on("load", () => reloads++);
    await expectStyles(page, { zIndex: "7" }, "body");
    await expectMain(page);
    await expectEdits(app, page);
    expect(app.readAll("node_modules/.vite/deps", "kit.js")).toContain("tone_tone");
    expect(reloads).toBe(0);
  });

  test("styles a server-rendered page at first paint under a CSP nonce, and after an edit", async () => {
    const { url } = await app.serve("node server.js");
    await expectFirstPaint(url);
    const page = await open(url);
    await save(app, { "src/sizes.ts": "export const gap = 12;" }, () =>
      expectStyles(page, { ...STYLED, padding: "12px" }),
    );
  });

  test(`gives ${vitest} names and computed styles`, async () => {
    expect(await app.run("vitest run")).toContain("1 passed");
  });
});

describeHost("vite@5", () => {
  const app = useApp(["vite@5.4.21"], { ...documented("Vite"), "index.html": "" });

  test("is told that it is too old", async () => {
    await expect(app.run("vite build")).rejects.toThrow("Vite is at 5.4.21, but Menthol needs 6.3 or later.");
  });
});
