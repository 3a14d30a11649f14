import { symlinkSync } from "node:fs";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp, CSS, open, PAGE, UNCOMPILED_PACKAGE, urlOf } from "./fixtures/app.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>';

describe.skipIf(withoutChromium).each(["dev", "build"])("in %s", (mode) => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  const visit = async (app) => open(browser, await app.start(mode));

  test("imports resolve as in the app", async () => {
    const setUps = [];
    const plugin = {
      name: "user",
      configResolved: () => void setUps.push("config"),
      buildStart: () => void setUps.push("start"),
      resolveId: (id) => (id === "virtual:size" ? "\0size" : undefined),
      load: { filter: { id: /^\0size$/ }, handler: () => "export default 6;" },
      transform(code, id) {
        if (id.endsWith(".yaml")) return `export default ${code.split(": ")[1]}`;
        // Only JavaScript parses: types are gone by now, as for any module.
        if (id.endsWith("a.css.ts") && this.parse(code)) return code.replace("LATE", "8");
      },
    };
    const early = { name: "early", enforce: "pre", transform: (code) => code.replace("<<early>>", "9") };
    const app = createApp(
      {
        "web/index.html": PAGE,
        "web/main.ts": 'import { a } from "./a.css"; document.querySelector("p").className = a;',
        "web/.env": "VITE_SIZE=10",
        "web/tsconfig.json": '{ "compilerOptions": { "paths": { "#/*": ["./lib/*"] } } }',
        "web/lib/one.ts": "export enum One { Value = 1 }",
        "web/lib/two.ts": "export const two = await Promise.resolve(2);",
        "web/lib/four.json": '{ "four": 4 }',
        "web/lib/seven.yaml": "size: 7",
        "web/lib/more/twelve.ts": "export default 12;",
        "web/lib/thirteen.txt": "13",
        "tokens/package.json": '{ "name": "tokens", "exports": "./index.css.ts" }',
        "tokens/index.css.ts": `${CSS}globalCss("p", { order: 3 }); export const three: number = 3;`,
        "node_modules/five/index.js": "module.exports = { five: require('node:path').sep.length * 5 };",
        "web/a.css.ts": `${CSS}import { One } from "~/one";
          import { two } from "#/two";
          import { three } from "tokens";
          import { four } from "./lib/four.json";
          import { five } from "five";
          import six from "~size";
          import seven from "./lib/seven.yaml";
          import thirteen from "./lib/thirteen.txt?raw";
          const twelve = Object.values(import.meta.glob("./lib/more/*.ts", { eager: true, import: "default" }));
          const all: unknown[] = [One.Value, two, three, four, five, six, seven, LATE, <<early>>,
            import.meta.env.VITE_SIZE, __ELEVEN__, twelve, thirteen];
          export const a = css({ $all: all.join(" ") });`,
      },
      (root) => ({
        root: `${root}/web`,
        plugins: [plugin, early],
        define: { __ELEVEN__: 11 },
        resolve: { alias: { "~": `${root}/web/lib`, "~size": "virtual:size" }, tsconfigPaths: true },
      }),
    );
    symlinkSync(app.path("tokens"), app.path("node_modules/tokens"), "junction");
    const { shows } = await visit(app);
    await shows("--all", "1 2 3 4 5 6 7 8 9 10 11 12 13");
    await shows("order", "3");
    // The preview server resolves the config too.
    expect(setUps.slice(0, mode === "build" ? -1 : undefined)).toEqual(["config", "start"]);
    expect(app.warnings).toEqual([]);
    if (mode === "build") return;
    app.write({ "tokens/index.css.ts": `${CSS}globalCss("p", { order: 4 }); export const three = 3;` });
    await shows("order", "4");
  });

  test.each([
    ["/", 0],
    ["/shop/", 0],
    ["./", 0],
    ["/shop/", 4096],
  ])("assets load under base %s and an inline limit of %i", async (base, assetsInlineLimit) => {
    const app = createApp(
      {
        "art/my dot.svg": SVG,
        "art/near.svg": SVG + " ",
        "art/face.woff2": "font",
        "main.ts": `import { a, dot } from "./art/a.css"; document.querySelector("p").className = a; window.dot = dot;`,
        "art/a.css.ts": `${CSS}import dot from "./my dot.svg"; import face from "./face.woff2";
          export { dot };
          export const a = css({ backgroundImage: \`url(\${dot}), url("./near.svg")\`, cursor: \`url(\${face}), auto\` });`,
      },
      () => ({ base, build: { assetsInlineLimit } }),
    );
    const { page, shows } = await visit(app);
    await shows("display", "block");
    const assets = await page.evaluate(() => {
      const { backgroundImage, cursor } = getComputedStyle(document.querySelector("p"));
      const urls = [...`${backgroundImage} ${cursor}`.matchAll(/url\("(.*?)"\)/g)].map((match) => match[1]);
      return Promise.all([...urls, window.dot].map(async (url) => [url, await (await fetch(url)).text()]));
    });
    expect(assets.map(([, text]) => text.slice(0, 4))).toEqual(["<svg", "<svg", "font", "<svg"]);
    if (mode === "dev") return;
    for (const [url] of assets)
      expect(url).toMatch(assetsInlineLimit ? /^data:/ : /\/assets\/.+-[\w-]{8}\.\w+$/);
  });

  test("compiles a package's style files, and leaves alone those without styles", async () => {
    const app = createApp({
      ...UNCOMPILED_PACKAGE,
      "sheet.css.js": "export default document.querySelector('p');",
      "main.ts": 'import { loud } from "kit"; import p from "./sheet.css.js"; p.className = loud;',
    });
    const { shows, loads, page } = await visit(app);
    await shows("order", "7");
    expect(loads()).toBe(1);
    const requests = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    expect(requests.some((url) => url.includes("/deps/kit.js"))).toBe(mode === "dev");
    expect(app.warnings).toEqual([]);
  });

  test("odd paths, a BOM and CRLF change nothing", async () => {
    const text = `\uFEFF${CSS}export const a = css({\n  order: 5,\n});\n`.replaceAll("\n", "\r\n");
    const app = createApp({
      "mé dir.v2/1 my.café.css.ts": text,
      "main.ts":
        'import { a } from "./mé dir.v2/1 my.café.css"; document.querySelector("p").classList.add(a);',
    });
    const { shows } = await visit(app);
    await shows("order", "5");
    if (mode === "build") return;
    app.write({ "mé dir.v2/1 my.café.css.ts": text.replace("5", "6") });
    await shows("order", "6");
  });

  test("the cascade follows the imports, and a shared file's CSS loads once", async () => {
    const rule = (name) => `globalCss(".${name}", { top: 0 });`;
    const app = createApp({
      "plain.css": ".plain { top: 0 }",
      "reset.css": ".reset { top: 0 }",
      "shared.css.ts": `${CSS}import "./reset.css"; ${rule("shared")}`,
      "helper.ts": 'import "./shared.css.ts";',
      "a.css.ts": `${CSS}import "./helper"; ${rule("a")}`,
      "b.css.ts": `${CSS}import "./shared.css.ts"; ${rule("b")}`,
      "main.ts": 'import "./b.css.ts"; import "./plain.css"; import "./a.css.ts"; import "./shared.css.ts";',
    });
    const { page } = await visit(app);
    const selectors = await page.evaluate(() =>
      [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.selectorText)),
    );
    expect(selectors).toEqual([".reset", ".shared", ".b", ".plain", ".a"]);
  });

  test("`?inline` gives the CSS as a string", async () => {
    const app = createApp({
      "b.css.ts": `${CSS}globalCss("b", { top: 0 });`,
      "a.css.ts": `${CSS}import "./b.css.ts"; globalCss("a", { top: 0 });`,
      "main.ts": 'import text from "./a.css.ts?inline"; window.text = text;',
    });
    const { page } = await visit(app);
    const [text, sheets] = await page.evaluate(() => [window.text, document.styleSheets.length]);
    expect([text.replace(/\s+/g, ""), sheets]).toEqual(["b{top:0;}a{top:0;}", 0]);
  });
});

test("the dev server does not run a file that it may not serve", async () => {
  const app = createApp(
    { "web/index.html": "", "secret.css.ts": `${CSS}globalCss("secret", { top: 0 });` },
    (root) => ({ root: `${root}/web`, server: { fs: { allow: [`${root}/web`] } } }),
  );
  const server = await app.serve();
  const url = `${urlOf(server)}@fs${app.path("secret.css.ts")}`;
  await expect(server.transformRequest(`/@fs${app.root}/web/../secret.css.ts.menthol.css`)).rejects.toThrow();
  for (const suffix of ["", "?inline", ".menthol.css", ".menthol.css?direct"]) {
    expect(await (await fetch(url + suffix)).text()).not.toMatch(/top: 0|\.menthol\.css"/);
  }
});
