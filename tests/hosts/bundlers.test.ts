import { beforeAll, expect, test } from "vitest";
import { describeHost, useApp } from "./fixtures/app.ts";
import { documented, tested } from "./fixtures/manual.ts";
import { expectEdits, expectMain, expectStyles, MAIN, open, STYLED, styleFiles } from "./fixtures/styles.ts";

const files = { ...styleFiles(), "src/main.ts": MAIN };
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" id="dot"/>';

/** Opens what a bundler has written to `dist`. */
async function expectBuilt(app, stylesheet = "main.css", wanted = STYLED) {
  const link = stylesheet && `<link rel="stylesheet" href="${stylesheet}">`;
  app.write({
    "dist/index.html": `<!doctype html>${link}<body><script type="module" src="main.js"></script>`,
  });
  const page = await open((await app.host("dist")).url);
  await expectStyles(page, wanted);
  await expectMain(page, wanted.order === STYLED.order ? undefined : wanted.order);
}

/** A library leaves `menthol/runtime` to its users, and a page cannot. */
function bundleDependencies(app) {
  beforeAll(() => app.write({ "package.json": '{ "name": "app", "type": "module" }' }));
}

function testMistake(app, command) {
  test("fails at a mistake, with its place", async () => {
    app.change({ "src/sizes.ts": "export const gap = nothing;" });
    await expect(app.run(command)).rejects.toThrow(/sizes\.ts:1:(?:19|20)/);
  });
}

describeHost("tsup", () => {
  const app = useApp([...tested("tsup@9.0.0"), "typescript@5.9.3"], { ...files, ...documented("tsup") });

  bundleDependencies(app);

  test("builds", async () => {
    await app.run("tsup");
    await expectBuilt(app);
  });

  test("applies PostCSS, and finds the files of `url()`s", async () => {
    app.change({
      "postcss.config.cjs": `module.exports = { plugins: [{ postcssPlugin: "a", Declaration: { order: (one) => { one.value = "4"; } } }] };`,
      "src/a dot.svg": DOT,
      "src/theme.css.ts": `${app.read("src/theme.css.ts")}import { globalCss } from "menthol"; import dot from "./a dot.svg";
        globalCss("body", { backgroundImage: \`url(\${dot})\` });`,
    });
    await app.run("tsup --loader .svg=file");
    expect(app.readAll("dist", ".svg")).toBe(DOT);
    await expectBuilt(app, "main.css", { ...STYLED, order: "4" });
  });

  test("injects", async () => {
    await app.run("tsup --clean --inject-style");
    await expectBuilt(app, "");
  });

  testMistake(app, "tsup");
});

describeHost("tsdown", () => {
  const app = useApp(tested("tsdown@0.23.9"), { ...files, ...documented("tsdown") });

  bundleDependencies(app);

  test("builds", async () => {
    await app.run("tsdown");
    await expectBuilt(app, "styles.css");
  });

  testMistake(app, "tsdown");
});

describeHost("Bun", () => {
  const app = useApp(tested("bun@1.5.0"), { ...files, ...documented("Bun") });

  test("builds", async () => {
    await app.run("bun build.js");
    await expectBuilt(app);
  });

  test("gives CSS as a string", async () => {
    app.change({ "src/main.ts": 'import css from "./card.css.ts?inline"; console.log(css);' });
    expect(await app.run("bun build.js && bun dist/main.js")).toContain("padding: 8px");
  });

  testMistake(app, "bun build.js");
});

describeHost("Rsbuild", () => {
  const app = useApp(tested("@rsbuild/core@2.3.10"), {
    ...files,
    ...documented("Rsbuild"),
    "src/index.ts": 'import "./main";',
  });

  test("builds", async () => {
    await app.run("rsbuild build");
    await expectStyles(await open((await app.host("dist")).url));
  });

  test("serves, and shows edits", async () => {
    const page = await open((await app.serve("rsbuild dev --host $HOST --port $PORT")).url);
    await expectEdits(app, page);
    await expectMain(page, "12");
  });
});

const runConfig = (library) => `const config = require("./webpack.config.cjs");
require("${library}")(config, (error, stats) => {
  console.log(error ?? stats.toString("errors-warnings"));
  process.exit(error || stats.hasErrors() || stats.hasWarnings() ? 1 : 0);
});`;

const WEBPACK_LOADERS = ["css-loader@7.1.5", "mini-css-extract-plugin@2.10.2", "esbuild-loader@4.4.0"];
const LOADER_CONFIG = documented("thread-loader")["webpack.config.cjs"];
const PLUGIN_CONFIG = LOADER_CONFIG.replace(/.*menthol\/loader.*/g, "").replace(
  "plugins: [",
  'plugins: [require("menthol/webpack").menthol(), ',
);

describeHost("thread-loader", () => {
  const app = useApp([...tested("thread-loader@4.0.4"), "webpack@5.114.1", ...WEBPACK_LOADERS], {
    ...files,
    "webpack.config.cjs": LOADER_CONFIG,
    "build.cjs": runConfig("webpack"),
  });
  // An idle pool would end after half a second, and leave the rest to webpack's process.
  const POOL = '{ loader: "thread-loader", options: { poolTimeout: 600000 } }';
  // css-loader itself cannot run in the pool, so only what comes before it does.
  const threaded = (config) =>
    config
      .replace('"thread-loader",', `${POOL},`)
      .replace('"css-loader"', `"css-loader", ${POOL}`)
      .replace('loader: "esbuild-loader"', `use: [${POOL}, "esbuild-loader"]`);

  test("gives the plugin's CSS, with the loader or the plugin, and in any rule", async () => {
    const results = new Set();
    for (const config of [PLUGIN_CONFIG, threaded(PLUGIN_CONFIG), threaded(LOADER_CONFIG), LOADER_CONFIG]) {
      app.write({ "webpack.config.cjs": config });
      await app.run("rm -rf dist && node build.cjs");
      results.add(app.read("dist/main.css"));
    }
    expect(results.size).toBe(1);
    await expectBuilt(app);
  });

  test("says a component's mistake and its warning once, from the pool too", async () => {
    for (const config of [threaded(PLUGIN_CONFIG), threaded(LOADER_CONFIG)]) {
      for (const style of ['"& b": { top: 0 }', 'top: undefined + "px"']) {
        app.change({ "webpack.config.cjs": config, "src/main.ts": MAIN.replace("order: gap", style) });
        const output = await app.run("node build.cjs || true");
        expect(output.match(/src\/main\.ts:\d+:\d+/g)).toEqual(["src/main.ts:4:44"]);
      }
    }
  });

  testMistake(app, "node build.cjs");
});

describeHost.each([
  ["ts-loader@9.6.2", "typescript@5.9.3"],
  ["ts-loader@10.0.0", "typescript@7.1.2"],
])("%s", (loader, typescript) => {
  const app = useApp([...tested(loader), typescript, "webpack@5.114.1", ...WEBPACK_LOADERS], {
    ...files,
    "src/main.ts": `${MAIN}import { tone } from "./tone"; document.body.className = tone({ loud: true });`,
    "src/tone.ts": `import { recipe } from "menthol";
      enum Level { Loud = 2 }
      export const tone = recipe({ variants: { loud: { true: { zIndex: Level.Loud } } } });`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        noUnusedLocals: true,
        skipLibCheck: true,
        module: "preserve",
        target: "es2022",
        rootDir: "src",
      },
      include: ["src"],
    }),
  });

  test("checks the types of a component as it is written", async () => {
    const config = PLUGIN_CONFIG.replace("esbuild-loader", "ts-loader");
    app.change({ "webpack.config.cjs": config, "build.cjs": runConfig("webpack") });
    await app.run("rm -rf dist && node build.cjs");
    await expectBuilt(app);
    app.change({
      "src/main.ts": app.read("src/main.ts").replace("loud: true", "loud: 1"),
      "src/tone.ts": app.read("src/tone.ts").replace("Level.Loud", "Level.Loud satisfies string"),
    });
    const output = await app.run("node build.cjs || true");
    expect(output.match(/\w+\.ts\(\d+/g).sort()).toEqual(["main.ts(7", "tone.ts(3"]);
  });
});

describeHost("old tools", () => {
  const old = tested(
    "esbuild@0.21.5",
    "webpack@5.88.0",
    "@rspack/core@1.7.12",
    "eslint@8.57.1",
    "react@17.0.2",
  );
  const app = useApp(
    [
      ...old,
      "react-dom@17.0.2",
      "@vanilla-extract/css@1.17.0",
      "rollup@3.29.5",
      "esbuild-20@npm:esbuild@0.20.2",
      ...WEBPACK_LOADERS,
    ],
    files,
  );
  const esbuild = (name) => `import { build } from "${name}";
    import { menthol } from "menthol/esbuild";
    await build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", plugins: [menthol()] });`;

  test("esbuild builds", async () => {
    app.change({ "build.js": esbuild("esbuild") });
    expect(await app.run("rm -rf dist && node build.js")).toBe("");
    await expectBuilt(app);
  });

  test("webpack builds", async () => {
    app.change({ "webpack.config.cjs": PLUGIN_CONFIG, "build.cjs": runConfig("webpack") });
    await app.run("rm -rf dist && node build.cjs");
    await expectBuilt(app);
  });

  test("Rspack builds", async () => {
    const config = PLUGIN_CONFIG.replace(
      '"mini-css-extract-plugin")',
      '"@rspack/core").CssExtractRspackPlugin',
    );
    app.change({
      "webpack.config.cjs": config.replace("menthol/webpack", "menthol/rspack"),
      "build.cjs": runConfig("@rspack/core"),
    });
    await app.run("rm -rf dist && node build.cjs");
    await expectBuilt(app);
  });

  test("ESLint lints", async () => {
    app.change({
      "eslint.config.js":
        'import menthol from "menthol/eslint-plugin"; export default [menthol.configs.recommended];',
      "src/a.css.js": 'import { css } from "menthol"; export const a = css({ top: "1pz" });',
    });
    await expect(app.run("eslint src/a.css.js")).rejects.toThrow("menthol/no-unknown-unit");
  });

  test("React renders", async () => {
    app.change({
      "render.js": `import { styled } from "menthol/react"; import React from "react"; import Server from "react-dom/server.js";
        console.log(Server.renderToStaticMarkup(React.createElement(styled("p", "card"))));`,
    });
    expect(await app.run("node render.js")).toBe('<p class="card"></p>\n');
  });

  test("what is older still is told so", async () => {
    app.change({
      "build.js": esbuild("esbuild-20"),
      "rollup.config.js": `import { menthol } from "menthol/rollup";
        export default { input: "src/card.css.ts", output: { dir: "dist" }, plugins: [menthol()] };`,
    });
    expect(await app.run("node build.js || true")).toContain("esbuild is at 0.20.2, but Menthol needs");
    expect(await app.run("rollup -c || true")).toContain("but Menthol needs 4.0 or later");
  });
});
