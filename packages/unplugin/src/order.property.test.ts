import { existsSync } from "node:fs";
import { basename } from "node:path";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { fuzz } from "@menthol/test-kit/fuzz";
import { createProject, type Project } from "@menthol/test-kit/project";
import { menthol as forVite } from "@menthol/vite-plugin";
import fc from "fast-check";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import type { Browser, Page } from "playwright-core";
import * as vite from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import { fileOf, filesOf, type SplitApp, splitApps, stepsOf } from "./fixtures/split-apps.ts";
import { menthol as forWebpack } from "./webpack.ts";

type Host = (project: Project, app: SplitApp) => Promise<{ url: string; close(): Promise<void> }>;

const pagesOf = (app: SplitApp) => Array.from({ length: app.pages }, (_, index) => index);
const isGrouped = (app: SplitApp, id: string) =>
  app.grouped.some((index) => basename(id).startsWith(fileOf(app, index)));

async function serve({ root }: Project) {
  const server = await vite.preview({
    root,
    configFile: false,
    logLevel: "silent",
    appType: "mpa",
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

const viteDev: Host = async ({ root }) => {
  const server = await vite.createServer({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [forVite()],
    optimizeDeps: { noDiscovery: true },
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  await server.listen();
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
};

const viteBuild =
  (settings: { groups?: boolean; cssCodeSplit?: boolean; prune?: boolean }): Host =>
  async (project, app) => {
    const manualChunks = (id: string) => (isGrouped(app, id) ? "group" : undefined);
    await vite.build({
      root: project.root,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite({ prune: settings.prune })],
      build: {
        cssCodeSplit: settings.cssCodeSplit,
        rollupOptions: {
          input: pagesOf(app).map((index) => project.path(`page${index}.html`)),
          output: settings.groups ? { manualChunks } : {},
        },
      },
    });
    return serve(project);
  };

const webpackBuild =
  (configure: (app: SplitApp) => webpack.Configuration): Host =>
  async (project, app) => {
    const { optimization, ...config } = configure(app);
    const compiler = webpack({
      mode: "production",
      devtool: false,
      context: project.root,
      entry: Object.fromEntries(pagesOf(app).map((index) => [`page${index}`, `./script${index}.js`])),
      output: { path: project.path("dist"), publicPath: "/" },
      optimization: { minimize: false, ...optimization },
      ...config,
    });
    const stats = await new Promise<webpack.Stats>((done, fail) =>
      compiler.run((error, result) => (error ? fail(error) : done(result!))),
    );
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    // A user's groups can hold unrelated sheets that two routes import in different orders.
    const problems = [...errors!, ...warnings!].map(({ message }) => message);
    expect(
      problems.filter((one) => !(optimization?.splitChunks && one.includes("Conflicting order"))),
    ).toEqual([]);
    for (const [name, entry] of stats.compilation.entrypoints) {
      const tags = entry
        .getFiles()
        .filter((file) => existsSync(project.path(`dist/${file}`)))
        .map((file) =>
          file.endsWith(".css")
            ? `<link rel="stylesheet" href="/${file}">`
            : `<script defer src="/${file}"></script>`,
        );
      project.write({ [`dist/${name}.html`]: `<!doctype html>${tags.join("")}<body>` });
    }
    await new Promise((done) => compiler.close(done));
    return serve(project);
  };

const extracting = (more: (app: SplitApp) => webpack.Configuration) =>
  webpackBuild((app) => ({
    plugins: [forWebpack(), new MiniCssExtractPlugin()],
    module: { rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] }] },
    ...more(app),
  }));

const groupOf = (app: SplitApp) => ({
  test: (module: webpack.Module) => isGrouped(app, module.nameForCondition() ?? ""),
  name: "group",
  enforce: true,
});

const HOSTS: [name: string, runs: number, host: Host][] = [
  ["Vite's dev server", 1, viteDev],
  ["Vite", 4, viteBuild({})],
  ["Vite with manual chunks and prune", 4, viteBuild({ groups: true, prune: true })],
  ["Vite with one CSS file", 2, viteBuild({ groups: true, cssCodeSplit: false })],
  ["webpack", 3, extracting(() => ({}))],
  [
    "webpack in development, with one runtime",
    1,
    extracting(() => ({ mode: "development", optimization: { runtimeChunk: "single" } })),
  ],
  [
    "webpack with a cache group",
    2,
    extracting((app) => ({ optimization: { splitChunks: { cacheGroups: { group: groupOf(app) } } } })),
  ],
  [
    "webpack with all chunks split",
    2,
    extracting(() => ({ optimization: { splitChunks: { chunks: "all", minSize: 400 } } })),
  ],
  [
    "webpack with its own CSS support",
    1,
    webpackBuild(() => ({ plugins: [forWebpack()], experiments: { css: true } })),
  ],
];

describe.skipIf(withoutChromium)("in any order of loading, an import or a layer settles the winner", () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  async function visit(url: string, app: SplitApp, start: number, preference: readonly number[]) {
    const steps = stepsOf(app, start, preference);
    await page.goto(`${url}page${start}.html`);
    const shown = await page.evaluate(async (steps) => {
      const { routes } = globalThis as unknown as { routes?: object };
      if (!routes) throw new Error("The page's script has not run.");
      const seen = [];
      for (const { script, winners } of steps) {
        if (seen.length > 0) await Reflect.get(globalThis, "routes")[script]();
        const style = getComputedStyle(document.body);
        const values = Object.keys(winners).map((name) => [name, style.getPropertyValue(name)]);
        seen.push({ script, winners: Object.fromEntries(values) });
      }
      return seen;
    }, steps);
    expect(shown).toEqual(steps);
  }

  test.for(HOSTS)("%s", { timeout: 600_000 }, async ([, runs, host]) => {
    const property = fc.asyncProperty(splitApps, async (app) => {
      const project = createProject(filesOf(app), "packages/unplugin");
      try {
        const { url, close } = await host(project, app);
        try {
          for (const [index, preference] of app.visits.entries())
            await visit(url, app, index % app.pages, preference);
        } finally {
          await close();
        }
      } finally {
        project.remove();
      }
    });
    // Shrinking would take hundreds of builds.
    await fc.assert(property, { ...fuzz(runs), endOnFailure: true });
  });
});
