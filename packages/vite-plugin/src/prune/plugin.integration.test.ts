import { realpathSync } from "node:fs";
import { build } from "vite";
import { expect, test } from "vitest";
import { createApp } from "../fixtures/app.ts";
import { menthol } from "../index.ts";

const IMPORTS =
  'import { createVar, css, cssVariant, fontFace, globalCss, globalFontFace, globalKeyframes, keyframes, recipe } from "@menthol/css";\n';

async function built(app, overrides = {}, options = { prune: true }) {
  const { output } = await build({ ...app.config(overrides), plugins: [menthol(options)] });
  const css = output.filter(({ fileName }) => fileName.endsWith(".css"));
  return {
    css: css.map(({ source }) => source).join(""),
    js: output.map(({ code }) => code).join(""),
    files: css.map(({ fileName }) => fileName),
    orders: css.flatMap(({ source }) =>
      Array.from(source.matchAll(/order: (\d+)/g), (match) => Number(match[1])),
    ),
  };
}

const TWO = { "a.css.ts": `${IMPORTS}export const a = css({ order: 1 }), b = css({ order: 2 });` };

test.each([true, false])("what scripts can reach stays (cssCodeSplit: %s)", async (cssCodeSplit) => {
  const app = createApp({
    "a.css.ts": `${IMPORTS}
      const composed = css({ order: 1 });
      export const a = css([composed, { order: 2 }]);
      export const tones = cssVariant({ x: { order: 3 }, y: { order: 4 } });
      export const used = recipe({ variants: { size: { sm: { order: 5 } } }, responsive: { md: "(width > 1px)" } });
      export const lazy = css({ order: 6 });
      globalCss("p", { order: 7 });
      css({ order: 100 });
      export const unused = css([css({ order: 101 }), { _hover: { order: 102 }, "@media print": { order: 103 } }]);
      export const unusedRecipe = recipe({ base: { order: 104 }, variants: { on: { true: { order: 105 } } } });`,
    "b.css.ts": `${IMPORTS}export const one = css({ order: 8 }), other = css({ order: 9 });`,
    "lazy.ts": 'export { lazy } from "./a.css";',
    "main.ts": `import { a, tones, used } from "./a.css"; import * as b from "./b.css";
      console.log(a, tones[location.hash], used(history.state), b[location.search], import("./lazy"));`,
  });
  const { orders } = await built(app, { build: { cssCodeSplit } });
  expect(orders.sort((x, y) => x - y)).toEqual([1, 2, 3, 4, 5, 5, 5, 6, 7, 8, 9]);
  expect(app.warnings).toEqual([]);
});

test.each(["short", "debug", ({ hash }) => `x${[...hash].reverse().join("")}`])(
  "unused keyframes and fonts go, unless they are global (identifiers: %s)",
  async (identifiers) => {
    const app = createApp({
      "a.css.ts": `${IMPORTS}
        createVar();
        globalKeyframes("step0", { to: { order: 1 } });
        globalFontFace("Global", { src: "local(global)" });
        export const a = css({ animationName: { to: { order: 2 } }, fontFamily: fontFace({ src: "local(used)" }) });
        export const moving = keyframes({ to: { order: 3 } });
        const font = fontFace([{ src: "local(unused)" }, { src: "local(unusedToo)" }]);
        export const b = css({ animationName: { to: { order: 100, fontFamily: font } } });`,
      "main.ts": 'import { a, moving } from "./a.css"; console.log(a, moving);',
    });
    const { css, orders } = await built(app, {}, { prune: true, identifiers });
    expect(orders).toEqual([1, 2, 3]);
    expect(css.match(/local\(\w+/g)).toEqual(["local(global", "local(used"]);
  },
);

test("the page's markup reaches a class", async () => {
  const app = createApp({
    ...TWO,
    "index.html": '<p class="app_b"></p><script type="module" src="/main.ts"></script>',
  });
  const identifiers = ({ debugId }) => `app_${debugId}`;
  expect((await built(app, {}, { prune: true, identifiers })).orders).toEqual([1, 2]);
});

test("a stylesheet's name follows what is left in it", async () => {
  const app = createApp(TWO);
  const first = await built(app);
  app.write({ "main.ts": 'import { b } from "./a.css"; console.log(b);' });
  const second = await built(app);
  expect([first.orders, second.orders]).toEqual([[1], [2]]);
  expect(second.files).not.toEqual(first.files);
});

test("assets and the work of PostCSS plugins stay", async () => {
  const app = createApp({
    "dot.svg": "<svg/>",
    "a.css.ts": `${IMPORTS}export const a = css({ order: 1, mask: "url(./dot.svg)" }), b = css({ order: 2 });`,
  });
  const plugin = {
    postcssPlugin: "tens",
    Once: (root) => root.walkDecls("order", (one) => void (one.value += "0")),
  };
  const { css, orders } = await built(app, {
    css: { postcss: { plugins: [plugin] } },
    build: { assetsInlineLimit: 0 },
  });
  expect(orders).toEqual([10]);
  expect(css).toMatch(/url\("?\/assets\/dot-[\w-]+\.svg/);
});

test.each([
  ['the server environment "ssr"', { environments: { ssr: {} } }, {}],
  ["`build.ssrManifest`", { build: { ssrManifest: true } }, {}],
  [
    'the script "server"',
    {},
    { "package.json": '{ "name": "app", "scripts": { "server": "vite build --ssr s.ts" } }' },
  ],
  [
    "a worker",
    { worker: { plugins: () => [menthol()] } },
    {
      "main.ts": 'import { a } from "./a.css"; import W from "./w?worker"; console.log(a, new W());',
      "w.ts": 'import { b } from "./a.css"; postMessage(b);',
    },
  ],
])("all stays, with a warning, given %s", async (sign, overrides, files) => {
  const app = createApp({ ...TWO, ...files });
  expect((await built(app, overrides)).orders.slice(-2)).toEqual([1, 2]);
  expect(app.warnings).toEqual([expect.stringContaining(sign)]);
});

test("an app pays only for what it uses of Braid", async () => {
  const app = createApp({});
  const styles = `${realpathSync(app.path("node_modules/braid-design-system"))}/dist/lib/components`;
  app.write({
    "main.ts": ["Alert", "Button", "Divider"]
      .map((name) => `import * as ${name} from "${styles}/${name}/${name}.css.mjs"; console.log(${name});`)
      .join("\n"),
  });
  const minified = { build: { cssMinify: true } };
  const [whole, pruned] = [await built(app, minified, {}), await built(app, minified)];
  const styled = ({ css }) =>
    new Set(css.match(/(?<=(?:^|[{}])\.)\w+(?=\{)/g).filter((name) => whole.js.includes(name)));
  expect(styled(pruned).size).toBeGreaterThan(5);
  expect(styled(pruned)).toEqual(styled(whole));
  // The figures of docs/vite.md. The length of the names depends on where the project is.
  expect(whole.css.length).toBeGreaterThan(27_000);
  expect(pruned.css.length).toBeLessThan(2000);
});
