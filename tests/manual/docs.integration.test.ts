import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { runNode } from "@menthol/test-kit/node";
import { expect, onTestFinished, test } from "vitest";
import { cardClass, documented, projectWith, readAll } from "./documented.ts";

/** What the command lines of webpack and Rspack do with a config. */
const runConfig = (library: string, config: string) => [
  "-e",
  `const config = require("./${config}");
  require("${library}")(config.default ?? config, (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
  });`,
];

test.each([
  ["esbuild", ["build.js"]],
  ["Rollup", ["node_modules/rollup/dist/bin/rollup", "-c", "--failAfterWarnings"]],
  ["Rolldown", ["node_modules/rolldown/bin/cli.mjs", "-c"]],
  ["webpack", runConfig("webpack", "webpack.config.cjs")],
  ["Rspack", runConfig("@rspack/core", "rspack.config.js")],
])("the set-up for %s builds", async (section, command) => {
  const project = projectWith(documented(section));
  await runNode(project, command);
  const name = cardClass(readAll(project, "dist", ".css"));
  expect(name).toBeDefined();
  expect(readAll(project, "dist", ".js")).toContain(name);
});

test.skipIf(withoutChromium)("the ?inline example has types, and styles a shadow root", async () => {
  const files = { ...documented("esbuild"), ...documented("CSS as a string") };
  const project = projectWith({
    ...files,
    "src/element.ts": files["src/element.ts"]!.replace("menthol/inline", "@menthol/unplugin/inline"),
    "build.js": files["build.js"]!.replace("main.ts", "element.ts"),
  });
  const settings = ["--noEmit", "--strict", "--skipLibCheck", "--module", "preserve", "--types", "postcss"];
  await runNode(project, ["node_modules/typescript/bin/tsc", "src/element.ts", ...settings]);
  await runNode(project, ["build.js"]);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ path: project.path("dist/element.js") });
  const padding = await page.evaluate(() => {
    const root = document.body.shadowRoot!;
    const { selectorText } = root.adoptedStyleSheets[0]!.cssRules[0] as CSSStyleRule;
    root.innerHTML = `<p class="${selectorText.slice(1)}"></p>`;
    return getComputedStyle(root.firstElementChild!).padding;
  });
  expect(padding).toBe("8px");
});
