import { symlinkSync } from "node:fs";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { codeBlocks } from "@menthol/test-kit/docs";
import { runNode } from "@menthol/test-kit/node";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { expect, onTestFinished, test } from "vitest";

const FILES = {
  ...Object.fromEntries(codeBlocks("docs/overriding.md").map(({ file, code }) => [file, code])),
  "app.css.ts": `import { css } from "menthol"; export const green = css({ color: "green" });`,
  "main.jsx": `import { createRoot } from "react-dom/client";
    import { green } from "./app.css.ts";
    import { Buttons } from "./button.tsx";
    import { quietLink } from "./link.css.ts";
    import { tag } from "./tag.css.ts";
    createRoot(document.querySelector("main")).render(
      <><a className={quietLink} /><a title="" className={green + " " + tag} /><Buttons /></>,
    );`,
  "build.js": `import { menthol } from "menthol/vite";
    import { build } from "vite";
    const define = { "process.env.NODE_ENV": '"production"' };
    const lib = { entry: "main.jsx", formats: ["iife"], name: "app", fileName: "app", cssFileName: "app" };
    await build({ logLevel: "silent", define, plugins: [menthol({ strict: true })], build: { lib } });`,
};

test.skipIf(withoutChromium)("the manual's overrides win", async () => {
  const project = createProject(FILES, "packages/react");
  onTestFinished(project.remove);
  symlinkSync(workspaceRoot, project.path("node_modules/menthol"), "junction");
  await runNode(project, ["build.js"]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(`<style>${project.read("dist/app.css")}</style><main></main>`);
  await page.addScriptTag({ content: project.read("dist/app.iife.js") });
  await page.locator("button").first().waitFor();
  const styles = await page.$$eval("main > *", (nodes) =>
    nodes.map((node) => getComputedStyle(node)).map(({ color, padding }) => `${color} ${padding}`),
  );
  expect(styles).toEqual([
    "rgb(128, 128, 128) 4px",
    "rgb(0, 128, 0) 0px",
    "rgb(255, 0, 0) 2px 8px 8px",
    "rgb(0, 0, 128) 8px",
    "rgb(255, 0, 0) 2px 24px 8px",
  ]);
});
