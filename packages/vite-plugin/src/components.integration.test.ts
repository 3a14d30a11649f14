import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createApp, CSS, open, PATIENTLY, urlOf } from "./fixtures/app.ts";
import { menthol } from "./index.ts";

const MAIN = { "main.ts": 'import { a } from "./card"; document.querySelector("p").className = a;' };

test("a build has a component's rules after those of its imports, and no style code", async () => {
  const app = createApp({
    ...MAIN,
    "card.ts": `${CSS}import { ink } from "./theme.css"; import "./plain.css"; import { unused } from "./tokens";
      export const a = css({ color: ink, paddingTop: unused });`,
    "theme.css.ts": `${CSS}globalCss("b", { top: 1 }); export const ink = "red";`,
    "plain.css": "i { top: 2px; }",
    "tokens.ts": "export const unused = 12345; globalThis.marker = 1;",
  });
  onTestFinished(() => void delete globalThis.marker);
  const { css, js } = await app.build();
  const name = /\.(\w+) \{/.exec(css)[1];
  expect(css).toBe(`b { top: 1px; }i { top: 2px; }.${name} { color: red; padding-top: 12345px; }`);
  expect(js).toContain(name);
  expect(js).not.toMatch(/paddingTop|12345|marker|fileScope/);
});

test("a package without side effects keeps the rules of a class that is inlined", async () => {
  const app = createApp({
    "package.json": '{ "name": "app", "type": "module", "sideEffects": ["./main.ts", "./index.html"] }',
    "main.ts": 'import { a } from "./index"; document.querySelector("p").className = a;',
    "index.ts": 'export * from "./card"; export * from "./other";',
    "card.ts": `${CSS}export const a = css({ top: 1 });`,
    "other.ts": `${CSS}export const b = css({ top: 2 });`,
  });
  expect((await app.build({ build: { minify: true } })).css).toMatch(/^\.\w+ \{ top: 1px; \}$/);
});

test("a server has the client's names", async () => {
  const app = createApp({ ...MAIN, "card.ts": `${CSS}export const a = css({ top: 1 });` });
  const name = /\.(\w+) \{/.exec((await app.build()).css)[1];
  expect((await app.build({ build: { ssr: "card.ts" } })).js).toContain(`"${name}"`);
});

test("prune drops a class that no code uses", async () => {
  const app = createApp({
    ...MAIN,
    "card.ts": `${CSS}export const a = css({ top: 1 }), b = css({ top: 2 });`,
  });
  const { output } = await build({ ...app.config(), plugins: [menthol({ prune: true })] });
  expect(output.find(({ fileName }) => fileName.endsWith(".css")).source.match(/top: \d/g)).toEqual([
    "top: 1",
  ]);
});

test("a mixin may lie beside what the app imports, but the app may not call it", async () => {
  const app = createApp({
    "main.ts":
      'import { a } from "./a.css"; import { format } from "./index"; document.body.className = format(a);',
    "a.css.ts": 'import { box } from "./index"; export const a = box(1);',
    "index.ts": 'export * from "./mixins";',
    "mixins.ts": `${CSS}export const box = (n) => css({ width: n });\nexport const format = (name) => name.trim();`,
  });
  expect((await app.build()).css).toMatch(/^\.\w+ \{ width: 1px; \}$/);
  app.write({ "main.ts": 'import { box as b } from "./index"; document.body.className = b(innerWidth);' });
  await expect(app.build()).rejects.toThrow("mixins.ts:2:40  `n` is a parameter");
});

test.skipIf(withoutChromium)(
  "in dev, a component follows its theme, and a style file follows a component",
  async () => {
    const theme = (first) => `${CSS}${first}export const base = css({ top: 1 });`;
    const card = (order) =>
      `${CSS}import { base } from "./theme.css"; export const card = css([base, { order: ${order} }]);`;
    const app = createApp({
      "a.css.ts": `${CSS}import { card } from "./card"; export const a = css([card]);`,
      "main.ts": `import { a } from "./a.css"; import { card } from "./card";
      document.querySelector("p").className = a; document.body.className = card;`,
      "card.ts": card(1),
      "theme.css.ts": theme(""),
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { page, shows } = await open(browser, urlOf(await app.serve()));
    await shows("order", "1");
    app.write({ "card.ts": card(2) });
    await shows("order", "2");
    app.write({ "theme.css.ts": theme("css({ top: 9 }); globalCss('p', { left: 3 });") });
    await shows("left", "3px");
    await expect.poll(() => page.evaluate(() => getComputedStyle(document.body).top), PATIENTLY).toBe("1px");
  },
);
