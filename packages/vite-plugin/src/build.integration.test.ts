import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { build } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { createApp, CSS, PATIENTLY } from "./fixtures/app.ts";
import { menthol } from "./index.ts";

const CARD = `${CSS}export const a = css({ top: 1 });`;
const CONFIG =
  'import { menthol } from "@menthol/vite-plugin"; export default { plugins: [menthol()], define: { __TOP__: 1 } };';

/** Runs a command to its end, as a user would. */
function run(app, ...args) {
  const env = { PATH: process.env.PATH, NO_COLOR: "1" };
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: app.root, env, timeout: 120_000 }, (error, stdout, stderr) =>
      resolve({
        code: error ? (error.code ?? error.signal) : 0,
        output: stripVTControlCharacters(stdout + stderr),
      }),
    ),
  );
}

test.each([
  [{}, "production", /^\._?[a-z\d]+ \{/],
  [{}, "staging", /^\.a_a__[a-z\d]+ \{/],
  [{ identifiers: "debug" }, "production", /^\.a_a__[a-z\d]+ \{/],
  [{ identifiers: ({ debugId, filePath }) => `${debugId}-${filePath.length}` }, "production", /^\.a-8 \{/],
])("names with %o in mode %s", async (options, mode, name) => {
  const app = createApp({ "a.css.ts": CARD });
  const { output } = await build({ ...app.config({ mode }), plugins: [menthol(options)] });
  expect(output.find(({ fileName }) => fileName.endsWith(".css")).source).toMatch(name);
});

test("the bundle holds only class names, and source maps give no warnings", async () => {
  const app = createApp({ "a.css.ts": `${CARD} export const unused = css({}), mixin = () => css({});` });
  const { js, files } = await app.build({ mode: "production", build: { sourcemap: "hidden", minify: true } });
  expect(js.trim()).toMatch(/^(?:var \w=`\w+`;)?document\.querySelector\(`p`\)\.className=`?\w+`?;$/);
  expect(files.filter((file) => file.endsWith(".js.map"))).toHaveLength(1);
  expect(app.warnings).toEqual([]);
});

test('with "sideEffects": false, a bare import survives and an unused component does not', async () => {
  const app = createApp({
    "package.json": '{ "name": "app", "type": "module", "sideEffects": ["./main.ts"] }',
    "global.css.ts": `${CSS}globalCss("body", { margin: 0 });`,
    "unused.css.ts": CARD,
    "unused.ts": 'import { a } from "./unused.css"; export const unused = () => a;',
    "kit.ts": 'export * from "./unused"; export const used = () => 1;',
    "main.ts": 'import "./global.css"; import { used } from "./kit"; console.log(used());',
  });
  expect((await app.build()).css).toBe("body { margin: 0; }");
});

describe("a mixin", () => {
  const files = {
    "mixins.css.ts": `${CSS}export const at = (top: number) => css({ top }), size = 1;`,
    "a.css.ts": 'import { at } from "./mixins.css"; export const a = at(2);',
  };

  test("serves other style files", async () => {
    const main = 'import { a } from "./a.css"; import * as all from "./mixins.css"; console.log(a, all);';
    expect((await createApp({ ...files, "main.ts": main }).build()).css).toMatch(/^\.\w+ \{ top: 2px; \}$/);
  });

  test("fails the build when browser code uses it", async () => {
    const app = createApp({ ...files, "main.ts": 'import { at } from "./mixins.css"; at(1);' });
    await expect(app.build()).rejects.toThrow(
      "main.ts uses `at` of mixins.css.ts, which exists only at build time",
    );
  });
});

test("the dev server's scan finds runtime functions, and no styling library", async () => {
  const app = createApp({
    "a.css.ts": 'import { recipe } from "@vanilla-extract/recipes"; export const a = recipe({});',
  });
  const { depsOptimizer } = (await app.serve()).environments.client;
  await depsOptimizer.scanProcessing;
  const { discovered, optimized } = depsOptimizer.metadata;
  expect(Object.keys({ ...discovered, ...optimized })).toEqual(["@vanilla-extract/recipes/createRuntimeFn"]);
});

test("without hot updates, as in Vitest's watch mode, a style file follows what it imports", async () => {
  const app = createApp({
    "tokens.ts": "export const top = 1;",
    "a.css.ts": `${CSS}import { top } from "./tokens"; export const a = css({ top }), size = top;`,
  });
  const server = await app.serve({ server: { hmr: false } });
  const size = async () => (await server.ssrLoadModule("/a.css.ts")).size;
  expect(await size()).toBe(1);
  const [tokens] = server.environments.ssr.moduleGraph.getModulesByFile(app.path("tokens.ts"));
  expect([...tokens.importers].map(({ url }) => url)).toEqual(["/a.css.ts"]);
  await expect.poll(() => server.watcher.getWatched()[app.root], PATIENTLY).toContain("tokens.ts");
  app.write({ "tokens.ts": "export const top = 2;" });
  await expect.poll(size, PATIENTLY).toBe(2);
});

test("a watcher's builds equal fresh ones, also after a mistake", async () => {
  const tokens = (top) => `let calls = 0; export const next = () => ${top} + calls++;`;
  const style = (name) => `${CSS}import { next } from "./tokens"; export const a = css({ ${name}: next() });`;
  const app = createApp({ "tokens.ts": tokens(1), "a.css.ts": style("top") });
  const watcher = await build(app.config({ build: { watch: {} } }));
  onTestFinished(() => watcher.close());
  const events = [];
  watcher.on("event", ({ code }) => void events.push(code));
  const output = (folder) =>
    readdirSync(app.path(`${folder}/assets`)).map((file) => [file, app.read(`${folder}/assets/${file}`)]);

  for (const edit of [
    {},
    { "tokens.ts": tokens(5) },
    { "a.css.ts": style("left") },
    { "tokens.ts": "throw 1" },
    { "tokens.ts": tokens(1) },
  ]) {
    const broken = edit["tokens.ts"] === "throw 1";
    app.write(edit);
    await expect.poll(() => events, PATIENTLY).toContain(broken ? "ERROR" : "END");
    if (!broken) {
      await app.build({ build: { outDir: "fresh" } });
      await expect.poll(() => output("dist"), PATIENTLY).toEqual(output("fresh"));
    }
    events.length = 0;
  }
});

describe("from the command line", () => {
  const VITE = "node_modules/vite/bin/vite.js";

  test("a build exits by itself", async () => {
    const app = createApp({ "vite.config.js": CONFIG, "a.css.ts": CARD });
    expect(await run(app, VITE, "build")).toEqual({ code: 0, output: expect.stringContaining(".css") });
  });

  test("a mistake is reported once, with its place and no stack of ours", async () => {
    const user = 'export { a } from "./theme.css";';
    const app = createApp({
      "vite.config.js": CONFIG,
      "theme.css.ts": `${CSS}export const a: string = css({\n  _hover: { "& svg": { opacity: 1 } },\n});`,
      "a.css.ts": user,
      "b.css.ts": user,
      "main.ts": 'import { a } from "./a.css"; import { a as b } from "./b.css"; console.log(a, b);',
    });
    const { code, output } = await run(app, VITE, "build");
    expect(code).toBe(1);
    expect(output.match(/theme\.css\.ts:3:13 {2}In `_hover › "& svg"`/g)).toHaveLength(1);
    expect(output).toContain('> 3 |   _hover: { "& svg": { opacity: 1 } },');
    expect(output).not.toMatch(/at .*packages\/(?:compiler|vite-plugin|css|transform)/);
  });

  test("Vitest runs a component with only the plugin", async () => {
    const app = createApp({
      "vite.config.js": CONFIG,
      "tokens.ts": "export const top = __TOP__;",
      "a.css.ts": `${CSS}import { top } from "./tokens"; export const a = css({ top }), size = top;`,
      "card.ts":
        'import { a, size } from "./a.css"; export const card = () => `<p class="${a}">${size}</p>`;',
      "card.test.ts": `import { expect, test } from "vitest"; import { card } from "./card";
        test("card", () => expect(card()).toMatch(/^<p class="a_a__\\w+">1</));`,
    });
    const result = await run(app, "node_modules/vitest/vitest.mjs", "run");
    expect(result).toEqual({ code: 0, output: expect.stringContaining("1 passed") });
  });

  test("without the plugin, `css()` says how to add it", async () => {
    const app = createApp({ "a.css.js": CARD });
    expect((await run(app, "a.css.js")).output).toMatch(
      /Error: css\(\) ran in a style file that no plugin compiled\.\n.*menthol\/vite/,
    );
  });
});

test("a call that cannot be seen outside a style file says so", async () => {
  const hidden = `${CSS}export const a = [css].pop()({ top: 1 });`;
  const app = createApp({ "card.ts": hidden, "a.css.ts": 'export * from "./card";' });
  await expect(app.build()).rejects.toThrow(/card\.ts:2:\d+ .*outside a style file[^]*\.css\.ts/);
});

test("a user's plugin is given the text of a style file that is saved as UTF-16", async () => {
  const plugin = {
    name: "user",
    enforce: "pre" as const,
    transform: (code: string) => code.replace("top: 1", "top: 2"),
  };
  const app = createApp({ "a.css.ts": Buffer.from(`\uFEFF${CARD}`, "utf16le") }, () => ({
    plugins: [plugin],
  }));
  expect((await app.build()).css).toMatch(/^\.\w+ \{ top: 2px; \}$/);
});
