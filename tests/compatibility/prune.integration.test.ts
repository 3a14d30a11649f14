import { join } from "node:path";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { menthol } from "@menthol/vite-plugin";
import { build, loadConfigFromFile, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";

const examples = {
  vite: (page) => page.getByText("Show all").click(),
  async playground(page) {
    await page.waitForSelector("main[aria-busy=false]");
    await page.getByRole("button", { name: "Convert CSS" }).click();
  },
};

/** In the page. All happens in one task, so both stylesheets meet the very same DOM. */
function countChanges([before, after]) {
  const link = document.querySelector("link[rel=stylesheet]");
  const style = document.createElement("style");
  link.after(style);
  const stylesUnder = (css) => {
    style.textContent = `${css}\n*, ::before, ::after { transition: none !important }`;
    link.sheet.disabled = true;
    for (const animation of document.getAnimations()) animation.cancel();
    // An editor's tokens are many, and alike.
    return [
      ...document.querySelectorAll("html, body, body :not(.cm-line, .cm-line *, .cm-gutterElement)"),
    ].flatMap((element) =>
      [null, "::before", "::after"].map((pseudo) => {
        const computed = getComputedStyle(element, pseudo);
        if (pseudo && computed.content === "none") return "";
        return [...computed]
          .sort()
          .map((name) => `${name}: ${computed.getPropertyValue(name)}`)
          .join();
      }),
    );
  };
  const [first, second] = [stylesUnder(before), stylesUnder(after)];
  style.remove();
  link.sheet.disabled = false;
  return first.filter((text, index) => text !== second[index]).length;
}

/** The examples use all of their classes. */
const addUnused = {
  name: "add-unused",
  enforce: "pre",
  transform: {
    filter: { id: /\.css\.ts$/, code: '"@menthol/css"' },
    handler: (code) => `${code}\nimport { css as _css } from "@menthol/css"; _css({ order: 404 });`,
  },
};

/** Of the whole build only the CSS is wanted, so the playground's workers need not be bundled for it. */
const withoutWorkers = {
  name: "without-workers",
  enforce: "pre",
  load: { filter: { id: /\?script$/ }, handler: () => 'export default "";' },
};

async function buildExample(name, prune) {
  const root = join(workspaceRoot, "examples", name);
  const out = createProject({});
  onTestFinished(out.remove);
  const { config } = await loadConfigFromFile({ command: "build", mode: "production" }, undefined, root);
  const others = config.plugins.flat().filter((plugin) => !plugin.name.startsWith("menthol"));
  const settings = {
    ...config,
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [menthol({ prune }), addUnused, !prune && withoutWorkers, ...others],
    // From its sources, so that the kit's recipes are open to pruning too.
    resolve: {
      alias: {
        "@menthol/editor-kit/theme": join(root, "../editor-kit/src/theme/theme.css.ts"),
        "@menthol/editor-kit": join(root, "../editor-kit/src/index.ts"),
      },
    },
    build: { ...config.build, outDir: out.path("dist") },
  };
  const { output } = await build(settings);
  return { settings, css: output.find(({ fileName }) => fileName.endsWith(".css")).source };
}

test.skipIf(withoutChromium).each(Object.keys(examples))(
  "pruning changes no computed style of examples/%s",
  async (name) => {
    const [whole, pruned] = [await buildExample(name, false), await buildExample(name, true)];
    expect([whole, pruned].map(({ css }) => css.includes("order:404"))).toEqual([true, false]);
    const server = await preview({ ...pruned.settings, preview: { port: 0, host: "127.0.0.1" } });
    const browser = await launchChromium();
    onTestFinished(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await examples[name](page);
    for (const [colorScheme, width] of [
      ["light", 1280],
      ["dark", 400],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      expect(await page.evaluate(countChanges, [whole.css, pruned.css])).toBe(0);
    }
    expect(await page.evaluate(countChanges, [whole.css, ""])).toBeGreaterThan(10);
  },
);
