import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { codeBlocks } from "@menthol/test-kit/docs";
import { runNode } from "@menthol/test-kit/node";
import { createProject, workspaceRoot } from "@menthol/test-kit/project";
import { createLogger, createServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { readAll } from "./documented.ts";

const blocks = codeBlocks("docs/guide.md");
const commands = blocks
  .filter(({ language }) => language === "sh")
  .flatMap(({ code }) => code.trim().split("\n"));
const blocksOf = (step) => blocks.filter(({ heading }) => heading.startsWith(`${step}.`));

const [WHITE, BLACK, TEAL, AQUAMARINE] = ["255, 255, 255", "0, 0, 0", "0, 128, 128", "127, 255, 212"].map(
  (channels) => `rgb(${channels})`,
);
const LOOPBACK = { host: "127.0.0.1", port: 0 };

describe.skipIf(withoutChromium)("a reader of the guide", () => {
  let project, root, server, browser, page;
  const warnings = [];

  const save = (step) => {
    for (const { file, code } of blocksOf(step)) if (file) project.write({ [`shop/${file}`]: code });
  };
  const change = (file, from, to) =>
    project.write({ [`shop/${file}`]: project.read(`shop/${file}`).replace(from, to) });
  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const styleOf = (selector, ...names) =>
    page.$eval(selector, (node, names) => names.map((name) => getComputedStyle(node)[name]), names);
  const buyColors = () => styleOf("text=Buy", "backgroundColor", "color");

  beforeAll(async () => {
    project = createProject({}, "tests");
    root = project.path("shop");
    const scaffold = commands[0].replace("npm create vite@latest", "node_modules/create-vite/index.js");
    await runNode(project, scaffold.replace(" -- ", " ").split(" "));
    // These links stand for `npm install`, which tests/hosts tests.
    rmSync(project.path("node_modules/@menthol"), { recursive: true });
    symlinkSync(workspaceRoot, project.path("node_modules/menthol"), "junction");
    save(1);

    // A dev server that runs for Vitest leaves out the checks that need the grammar.
    vi.stubEnv("VITEST", undefined);
    const customLogger = createLogger("silent");
    customLogger.warn = (text) => warnings.push(stripVTControlCharacters(text));
    server = await createServer({ root, customLogger, server: LOOPBACK });
    await server.listen();
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  });

  afterAll(async () => {
    vi.unstubAllEnvs();
    await browser?.close();
    await server?.close();
    project?.remove();
  });

  test("runs only the commands that this test stands in for", () => {
    expect(commands.slice(1)).toEqual([
      "cd shop",
      "npm install git+file:///path/to/menthol",
      "npm run dev",
      "npm run build",
    ]);
    expect(JSON.parse(project.read("shop/package.json")).scripts).toMatchObject({
      dev: "vite",
      build: "tsc -b && vite build",
    });
  });

  test("sees a card that follows the width and the pointer", async () => {
    save(2);
    await page.goto(server.resolvedUrls.local[0]);
    await soon(() => styleOf("main", "maxWidth", "padding", "borderRadius")).toEqual([
      "360px",
      "32px",
      "12px",
    ]);
    await page.setViewportSize({ width: 500, height: 600 });
    await page.hover("h1");
    expect(await styleOf("main", "padding", "borderColor")).toEqual(["16px", TEAL]);
  });

  test("sees the buttons in their variants", async () => {
    [3, 4, 5].forEach(save);
    await soon(() => styleOf("text=Buy", "padding", "fontSize", "width")).toEqual(["16px", "20px", "360px"]);
    expect(await buyColors()).toEqual([TEAL, WHITE]);
    expect(await styleOf("text=Dark", "padding", "backgroundColor", "color")).toEqual([
      "8px",
      "rgba(0, 0, 0, 0)",
      TEAL,
    ]);
    expect(await styleOf("text=Sold out", "opacity")).toEqual(["0.5"]);
  });

  test("gets the system's mode until a button chooses one", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await buyColors()).toEqual([AQUAMARINE, BLACK]);
    await page.click("text=Light");
    expect(await buyColors()).toEqual([TEAL, WHITE]);
    await page.emulateMedia({ colorScheme: "light" });
    await page.click("text=Dark");
    expect(await styleOf("body", "backgroundColor", "color")).toEqual([BLACK, WHITE]);
  });

  test("changes a token, and the page does not reload", async () => {
    await page.click("text=Light");
    change("src/theme.css.ts", '"teal"', '"purple"');
    await soon(buyColors).toEqual(["rgb(128, 0, 128)", WHITE]);
    expect(await page.getAttribute("html", "data-theme")).toBe("light");
  });

  test("is warned of the mistake, and of nothing before it", async () => {
    expect(warnings).toEqual([]);
    change("src/App.tsx", '"center"', '"centre"');
    await soon(() => warnings.join("\n")).toContain(blocksOf(6)[0].code);
  });

  test("is stopped by TypeScript at the two slips alone", async () => {
    await server.close();
    [3, 5].forEach(save);
    project.write({
      "shop/src/slips.tsx": `import { Button } from "./Button.tsx";
        import { vars } from "./theme.css.ts";
        export const size = <Button size="xl" />;
        export const color = vars.color.brnad;`,
    });
    const report = await runNode(project, ["node_modules/typescript/bin/tsc", "-b", "shop"]).catch(String);
    expect(report.match(/[\w./]+\(\d+(?=,\d+\): error)/g)).toEqual([
      "shop/src/slips.tsx(3",
      "shop/src/slips.tsx(4",
    ]);
  });

  test("builds one stylesheet, and a script without its rules", async () => {
    await runNode(project, ["node_modules/vite/bin/vite.js", "build", "shop"]);
    expect(readAll(project, "shop/dist", ".html").match(/rel="stylesheet"/g)).toHaveLength(1);
    expect(readAll(project, "shop/dist", ".js")).not.toMatch(/aquamarine|48px auto|2px solid/);

    const outDir = join(root, "dist");
    const built = await preview({
      configFile: false,
      logLevel: "silent",
      build: { outDir },
      preview: LOOPBACK,
    });
    onTestFinished(() => built.close());
    await page.goto(built.resolvedUrls.local[0]);
    await soon(buyColors).toEqual([TEAL, WHITE]);
    await page.click("text=Dark");
    expect(await buyColors()).toEqual([AQUAMARINE, BLACK]);
  });
});
