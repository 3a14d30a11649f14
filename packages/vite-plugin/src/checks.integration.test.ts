import { build } from "vite";
import { expect, test } from "vitest";
import { createApp, CSS, PATIENTLY } from "./fixtures/app.ts";
import { menthol } from "./index.ts";

const files = {
  "base.css.ts": `${CSS}export const base = css({ top: "undefinedpx" });`,
  "a.css.ts": `${CSS}import { base } from "./base.css";\nexport const a = css([base, { alignItems: "centre" }]);`,
};
const heads = (app) =>
  app.warnings.flatMap((warning) => /(?<=\[menthol\] )warning \S+/.exec(warning)?.[0] ?? []);

test("a build runs the quick checks, and goes on", async () => {
  const app = createApp(files);
  expect((await app.build()).css).toContain("centre");
  expect(heads(app)).toEqual(["warning base.css.ts:2:27"]);
});

test("`strict` consults the grammar, and stops the build", async () => {
  const app = createApp({ ...files, "base.css.ts": `${CSS}export const base = css({});` });

  const config = { ...app.config(), plugins: [menthol({ strict: true })] };
  await expect(build(config)).rejects.toThrow(/a\.css\.ts:3:31[^]*Did you mean `center`\?/);
});

test("the dev server consults the grammar after it has served, and again after a save", async () => {
  // Tests leave the grammar out, and this server is taken for one of them.
  const vitest = process.env.VITEST;
  delete process.env.VITEST;
  const app = createApp(files);
  const server = await app.serve().finally(() => (process.env.VITEST = vitest));
  await server.transformRequest("/a.css.ts");
  expect(heads(app)).toEqual(["warning base.css.ts:2:27"]);
  await expect
    .poll(() => heads(app), PATIENTLY)
    .toEqual(["warning base.css.ts:2:27", "warning a.css.ts:3:31"]);

  app.write({ "a.css.ts": files["a.css.ts"].replace('alignItems: "centre"', 'top: 1, display: "flexx"') });
  await expect
    .poll(async () => (await server.transformRequest("/a.css.ts"), heads(app).slice(2)), PATIENTLY)
    .toEqual(["warning a.css.ts:3:39"]);
});

test("`prune` drops a class's globals with it", async () => {
  const app = createApp({
    "a.css.ts": `${CSS}export const a = css({ globals: { "& > svg": { top: 1 } } });
      export const b = css({ globals: { "& > img, p &": { top: 2 } }, "@scope (&)": { globals: { "& img": { top: 3 } } } });`,
  });

  const { output } = await build({ ...app.config(), plugins: [menthol({ prune: true })] });
  expect(output.find(({ fileName }) => fileName.endsWith(".css")).source.match(/top: ?\d/g)).toHaveLength(1);
});

test("`</style` stays escaped, also after minifying", async () => {
  const app = createApp({
    "a.css.ts": `${CSS}export const a = css({ __after: { content: "</STYLE><b>" } });`,
  });
  for (const build of [{ cssMinify: false }, { cssMinify: true }, { cssMinify: true, cssCodeSplit: false }])
    expect((await app.build({ build })).css).toContain('"<\\/STYLE><b>"');

  app.write({ "main.ts": 'import text from "./a.css.ts?inline"; report(text);' });
  let text;
  new Function("report", (await app.build({ build: { cssMinify: true } })).js)((value) => (text = value));
  expect(text).toContain('"<\\/STYLE><b>"');
});
