import { symlinkSync } from "node:fs";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { codeBlocks } from "@menthol/test-kit/docs";
import { runNode } from "@menthol/test-kit/node";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const blocks = codeBlocks("docs/components.md");
const FILES = {
  ...Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code])),
  "needs-a-browser.ts": `const { title } = document;
    export const drawChart = (node) => void node?.setAttribute("data-drawn", title);`,
  "main.jsx": `import { createRoot } from "react-dom/client";
    import { alert } from "./alert.css.ts";
    import { Badge } from "./badge.tsx";
    import { Card } from "./card.tsx";
    createRoot(document.querySelector("main")).render(
      <><Card percent={25} /><Card percent={100} /><Badge /><span className={alert} /></>,
    );`,
  "build.js": `import { menthol } from "menthol/vite";
    import { build } from "vite";
    const define = { "process.env.NODE_ENV": '"production"' };
    const bundle = (entry) => {
      const lib = { entry, formats: ["iife"], name: "app", fileName: "app", cssFileName: "app" };
      return build({ logLevel: "silent", define, plugins: [menthol()], build: { lib, minify: false } });
    };
    await bundle("broken.tsx").catch(({ message }) => console.log(message));
    await bundle("main.jsx");`,
};

let project, printed;
beforeAll(async () => {
  project = createProject(FILES, "packages/react");
  symlinkSync(workspaceRoot, project.path("node_modules/menthol"), "junction");
  printed = await runNode(project, ["build.js"]);
});
afterAll(() => project?.remove());

test("the manual's error", () => {
  expect(printed).toContain(blocks.find(({ language }) => language === "text").code);
});

test("no style code is in the bundle", () => {
  const script = project.read("dist/app.iife.js");
  expect(script).toContain("data-drawn");
  expect(script).not.toMatch(/GAP|green|crimson|vanilla-extract/);
});

test.skipIf(withoutChromium)("the manual's components are styled", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(`<style>${project.read("dist/app.css")}</style><main style="width: 232px"></main>`);
  await page.addScriptTag({ content: project.read("dist/app.iife.js") });
  await page.locator("[data-drawn]").first().waitFor();
  const computed = (selector, ...properties) =>
    page.$$eval(
      selector,
      (nodes, names) => nodes.map((node) => names.map((name) => getComputedStyle(node)[name]).join(" ")),
      properties,
    );
  expect(await computed("section:first-child", "padding", "color")).toEqual(["16px rgb(0, 0, 128)"]);
  expect(await computed("h2", "margin")).toEqual(["0px", "0px"]);
  expect(await computed("section div", "width", "height", "backgroundColor")).toEqual([
    "50px 4px rgba(0, 0, 0, 0)",
    "200px 4px rgb(0, 128, 0)",
  ]);
  expect(await computed("span", "padding", "color")).toEqual([
    "2px rgb(0, 128, 128)",
    "2px rgb(220, 20, 60)",
  ]);
});
