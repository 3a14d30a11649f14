import { join } from "node:path";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { menthol } from "@menthol/vite-plugin";
import { build, loadConfigFromFile, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";

const examples = {
  vite: (page) => page.getByText("Show all").click(),
};

function computedStyles() {
  for (const animation of document.getAnimations()) animation.cancel();
  return [...document.querySelectorAll("html, body, body *")].flatMap((element) =>
    [null, "::before", "::after"].map((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      return Object.fromEntries(Array.from(style, (name) => [name, style.getPropertyValue(name)]));
    }),
  );
}

async function stylesOf(browser, name, prune) {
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
    plugins: [menthol({ prune }), ...others],
    build: { ...config.build, outDir: out.path("dist") },
  };
  await build(settings);
  const server = await preview({ ...settings, preview: { port: 0, host: "127.0.0.1" } });
  onTestFinished(() => server.close());

  const snapshots = [];
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await examples[name](page);
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 400],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    snapshots.push(await page.evaluate(computedStyles));
  }
  return snapshots;
}

test.skipIf(withoutChromium).each(Object.keys(examples))(
  "pruning changes no computed style of examples/%s",
  async (name) => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const whole = await stylesOf(browser, name, false);
    expect(whole[0]).not.toEqual(whole[1]);
    expect(await stylesOf(browser, name, true)).toEqual(whole);
  },
);
