import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { runNode } from "@menthol/test-kit/node";
import { workspaceRoot } from "@menthol/test-kit/project";
import { preview } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";

const root = join(import.meta.dirname, "..");
let printed;

beforeAll(async () => {
  printed = await runNode({ root: workspaceRoot }, ["--import", "tsx", "scripts/start.ts"]);
});

test("the start script prints the CSS of each style file", () => {
  for (const name of ["global", "button", "card", "page"]) expect(printed).toContain(`src/${name}.css.ts`);
  expect(printed).toMatch(/\.page_leaf__\w+ \{\n {2}width: 48px;\n {2}height: 48px;/);
});

test("no styling code is shipped", () => {
  const assets = join(root, "dist/assets");
  const file = readdirSync(assets).find((name) => name.endsWith(".js"));
  const script = readFileSync(join(assets, file), "utf8");
  expect(script).toContain("Fresh CSS");
  expect(script).not.toMatch(/vanilla-extract|StyleError|containerType/);
});

test.skipIf(withoutChromium)("the built page is styled", async () => {
  const server = await preview({ root, logLevel: "silent", preview: { port: 0, host: "127.0.0.1" } });
  const browser = await launchChromium();
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage({ colorScheme: "dark" });
  await page.goto(server.resolvedUrls.local[0]);
  const styleOf = (selector, property) =>
    page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);

  expect(await styleOf("body", "backgroundColor")).toBe("rgb(11, 23, 21)");
  expect(await styleOf("button + button", "marginLeft")).toBe("12px");
  expect(await styleOf("button", "paddingLeft")).toBe("20px");
  await page.setViewportSize({ width: 400, height: 800 });
  expect(await styleOf("button", "paddingLeft")).toBe("14px");
  expect(await page.locator("article:visible").count()).toBe(6);
  await page.getByText("Show all").click();
  expect(await page.locator("article:visible").count()).toBe(9);
});
