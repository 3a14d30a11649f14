import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { runNode } from "@menthol/test-kit/node";
import axe from "axe-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { writeLink } from "./state/link.ts";

const root = join(import.meta.dirname, "..");
const BOX = 'import { css } from "menthol";\n\nexport const box = css({\n  padding: 16,\n});\n';

let outDir, browser, page;
const pageErrors = [];

const soon = (read) => expect.poll(read, { timeout: 30_000 });
const editor = (name) => page.getByRole("textbox", { name, exact: true, includeHidden: true });
const button = (name) => page.getByRole("button", { name, exact: true });
const menuItem = (name) => page.getByRole("menuitem", { name });
const textOf = async (name) => (await editor(name).locator(".cm-line").allTextContents()).join("\n");
const region = (name) => page.getByRole("region", { name }).innerText();
const inPreview = (selector) => page.frameLocator("[title=Preview]").locator(selector);
const styleOf = (selector, property) =>
  inPreview(selector).evaluate((node, name) => getComputedStyle(node)[name], property);
const previewWidth = () => inPreview("body").evaluate(() => innerWidth);
const compiled = () => page.waitForSelector("main[aria-busy=false]");

async function newPage(address) {
  await page?.close();
  page = await browser.newPage({
    viewport: { width: 1280, height: 760 },
    permissions: ["clipboard-read", "clipboard-write"],
    reducedMotion: "reduce",
  });
  page.on("pageerror", (error) => pageErrors.push(error.message));
  await page.goto(address);
  await compiled();
}

/** Follows a link to these files, without loading the page again. */
async function follow(styles, markup = "") {
  const link = await writeLink({ files: { styles, markup } });
  // The address trails the last edit, so it may be this link already, and then the browser would tell of no change.
  await page.evaluate((hash) => {
    history.pushState(null, "", hash);
    dispatchEvent(new Event("hashchange"));
  }, link);
  await soon(() => textOf("Styles")).toBe(styles);
  await compiled();
}

async function paste(text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function typeAfter(word, text) {
  await editor("Styles").getByText(word).click();
  await press("End", "Enter");
  await page.keyboard.type(text);
}

async function drag(locator, distance) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + distance, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

/** A scheme changes nothing but colours. */
const RULES_BY_SCHEME = { dark: { runOnly: ["color-contrast", "link-in-text-block"] }, light: {} };

async function expectAccessible(rules = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  for (const [colorScheme, selection] of Object.entries(RULES_BY_SCHEME)) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(
      async (options) => {
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
        // The preview holds the user's markup, and runs no script, axe's included.
        const { violations } = await window.axe.run({
          iframes: false,
          resultTypes: ["violations"],
          ...options,
        });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
      },
      { ...selection, rules },
    );
    expect(violations, colorScheme).toEqual([]);
  }
}

describe.skipIf(withoutChromium)("the built playground", () => {
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), "menthol-playground-"));
    await runNode({ root }, ["node_modules/vite/bin/vite.js", "build", "--outDir", outDir, "--emptyOutDir"]);
    browser = await launchChromium();
  });
  afterEach(() => expect(pageErrors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    rmSync(outDir, { recursive: true, force: true });
  });

  describe("opened from a file", () => {
    beforeAll(() => newPage(pathToFileURL(join(outDir, "index.html")).href));

    test("starts with the tour, and axe finds nothing", async () => {
      expect(await textOf("CSS")).toMatch(/^\.app_card__\w+ \{\n {2}--mint: #0f9d7a;/);
      expect(await textOf("vanilla-extract object")).toContain('vars: {\n    "--mint": "#0f9d7a",');
      await soon(() => styleOf("article", "borderRadius")).toBe("16px");
      await expectAccessible();
    });

    test("follows the typing, completes a key, and keeps the preview's state", async () => {
      await follow(BOX, '<input type="checkbox" class="${box}">');
      await inPreview("input").check();
      await typeAfter("padding", "marginTo");
      await page.getByRole("option", { name: "marginTop", exact: true }).click();
      await page.keyboard.type(': "@padding",');
      await soon(() => textOf("CSS")).toContain("margin-top: 16px;");
      expect(await textOf("vanilla-extract object")).toContain('marginTop: "16px"');
      await soon(() => styleOf("input", "marginTop")).toBe("16px");
      expect(await inPreview("input").isChecked()).toBe(true);
    });

    test("shows an error at its line, keeps the last good result, and offers the fix", async () => {
      await follow(BOX);
      const css = await textOf("CSS");
      await editor("Styles").getByText("padding").click();
      await press("End", "Enter");
      await paste("_hovr: { top: 1 },");
      await soon(() => region("Problems")).toMatch(/app\.css\.ts:5:3[^]*_hovr is not a known pseudo/);
      expect(await page.locator(".cm-lintRange-error").allTextContents()).toEqual(["_hovr"]);
      expect(await textOf("CSS")).toBe(css);
      expect(await styleOf("[class]", "padding")).toBe("16px");
      expect(await page.getByText("Last good result").isVisible()).toBe(true);
      await expectAccessible();

      await button("Change to _hover").click();
      await soon(() => textOf("CSS")).toContain(":hover {\n  top: 1px;");
      expect(await region("Problems")).toContain("No problems");
    });

    test("warns of CSS that a browser drops, and shows the result all the same", async () => {
      await follow(BOX.replace("padding: 16", 'padding: 16,\n  alignItems: "centre"'));
      await soon(() => region("Problems")).toMatch(/^Warning\s+app\.css\.ts:5:3[^]*Did you mean `?center/);
      await soon(() => textOf("CSS")).toContain("align-items: centre");
    });

    test("leads from a warning to its place in the markup", async () => {
      await follow(BOX, '<p class="${box}">One</p>\n<p class="${bxo}">Two</p>');
      await button("preview.html:2:11").click();
      await page.keyboard.insertText("${box}");
      await soon(() => styleOf("p + p", "padding")).toBe("16px");

      await menuItem("File").click();
      await menuItem("Write preview.html").click();
      await soon(() => textOf("Markup")).toContain('<div class="${box}">box</div>');
      await page.getByRole("tab", { name: "preview.html" }).press("ArrowLeft");
    });

    test("loads examples by mouse and keyboard, and Back returns to the user's code", async () => {
      await follow(`${BOX}// Mine`);
      await menuItem("Examples").click();
      await menuItem("Components").click();
      // Menus are portalled to the body, where no landmark can hold them.
      await expectAccessible({ region: { enabled: false } });
      await menuItem("Slot recipe").click();
      await soon(() => inPreview("label").count()).toBe(2);
      expect(page.url()).toMatch(/#example=slot-recipe$/);
      await page.goBack();
      await soon(() => textOf("Styles")).toContain("// Mine");

      await editor("Styles").focus();
      await press("Escape", "Shift+Tab");
      expect(await page.locator(":focus").textContent()).toBe("app.css.ts");
      await menuItem("Examples").press("Enter");
      await soon(() => page.locator(":focus").textContent()).toBe("A short tour");
      await press("Enter");
      await soon(() => inPreview("h2").allTextContents()).toEqual(["Fresh CSS, no runtime"]);
    });

    test.each([
      ["atomic", "button", "backgroundColor", ["rgb(220, 20, 60)", "rgb(11, 125, 97)"]],
      ["recipe-props", "div", "height", ["12px", "12px", "32px"]],
      ["ordered-rules", "li", "color", ["rgb(15, 157, 122)", "rgb(15, 157, 122)"]],
      ["mode-conditions", "span", "fontStyle", ["normal", "italic"]],
    ])("the example %s shows what it says", async (id, selector, property, values) => {
      await page.evaluate((id) => (location.hash = `example=${id}`), id);
      const read = (nodes, name) => nodes.map((node) => getComputedStyle(node)[name]);
      await soon(() => inPreview(selector).evaluateAll(read, property)).toEqual(values);
    });

    test("sets the preview's width by preset, typing, key and drag", async () => {
      await follow(BOX.replace("16", '{ base: 1, "@media (width > 500px)": 2 }'));
      await button("Phone").click();
      await soon(previewWidth).toBe(360);
      expect(await styleOf("[class]", "padding")).toBe("1px");

      const field = page.getByRole("textbox", { name: "Width" });
      await field.selectText();
      await page.keyboard.type("500");
      await press("Enter", "ArrowUp");
      await soon(previewWidth).toBe(501);
      expect(await styleOf("[class]", "padding")).toBe("2px");
      await drag(page.getByText("Width", { exact: true }), 40);
      await soon(previewWidth).toBeGreaterThan(501);

      await button("Laptop").click();
      await soon(previewWidth).toBe(1280);
      expect(await page.getByText(/^Shown at \d+%$/).isVisible()).toBe(true);

      await button("Fit").click();
      await soon(previewWidth).toBeLessThan(800);
      const fitted = await previewWidth();
      await drag(page.getByRole("separator", { name: "Resize the editor" }), -100);
      await soon(previewWidth).toBeCloseTo(fitted + 100, -1);
    });

    test("converts CSS that is pasted between statements, and Undo brings it back", async () => {
      await follow(BOX);
      await editor("Styles").press("ControlOrMeta+End");
      await paste(".nav-link { top: 4px }\n.nav-link:hover { color: teal }\nh1 { margin: 0 }");
      await soon(() => textOf("Styles")).toContain(
        'navLink = css({\n  top: 4,\n  _hover: { color: "teal" },',
      );
      await soon(() => styleOf("h1", "margin")).toBe("0px");
      await press("ControlOrMeta+z");
      expect(await textOf("Styles")).toContain(".nav-link { top: 4px }");
    });

    test("converts a stylesheet in the floating panel, or says where it is broken", async () => {
      await follow(BOX);
      await press("ControlOrMeta+k");
      await soon(() => page.locator(":focus").getAttribute("aria-label")).toBe("CSS to convert");
      await paste("@tailwind base;\n.tag { padding: 3px");
      await button("Convert").click();
      await soon(() => page.getByRole("alert").innerText()).toContain("Line 2 of the CSS: Unclosed block.");
      await expectAccessible();

      await editor("CSS to convert").press("ControlOrMeta+End");
      await paste(" }");
      await page.getByRole("checkbox").uncheck();
      await button("Convert").click();
      await soon(() => styleOf(".tag", "padding")).toBe("3px");
      expect(await textOf("Styles")).toContain('".tag": { padding: 3 }');
      expect(await region("Notices")).toMatch(/Line 1: .*@tailwind/);
      await button("Dismiss").click();
      await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    });

    test("copies and downloads the CSS from its context menu", async () => {
      await follow(BOX);
      await editor("CSS").click({ button: "right" });
      const download = page.waitForEvent("download");
      await menuItem("Download app.css").click();
      expect(readFileSync(await (await download).path(), "utf8")).toBe(await textOf("CSS"));
      await button("Copy the CSS").click();
      await soon(() => page.evaluate(() => navigator.clipboard.readText())).toBe(await textOf("CSS"));
    });

    test("gives the preview the chosen colours", async () => {
      await page.emulateMedia({ colorScheme: null });
      await menuItem("View").click();
      await page.getByRole("menuitemradio", { name: "Dark" }).click();
      await press("Escape");
      await soon(() => styleOf("body", "color")).toBe("rgb(255, 255, 255)");
    });

    test("shares a link that brings back the code and the width", async () => {
      await follow(BOX);
      await button("Tablet").click();
      await typeAfter("padding", "top: 7,");
      await press("ControlOrMeta+s");
      await soon(() => region("Notices")).toContain("Copied the page's address");
      await newPage(await page.evaluate(() => navigator.clipboard.readText()));
      expect(await textOf("CSS")).toContain("top: 7px;");
      await soon(previewWidth).toBe(768);
    });

    test("says that a link is damaged, and leaves it in the address bar", async () => {
      const damaged = page.url().slice(0, -10);
      await newPage(damaged);
      expect(await region("Notices")).toContain("This link is damaged");
      expect(await textOf("Styles")).toContain("export const card");
      expect(page.url()).toBe(damaged);
    });

    test("stacks its panes on a phone, with the results as tabs", async () => {
      await page.setViewportSize({ width: 360, height: 720 });
      await soon(previewWidth).toBe(360);
      await page.getByRole("tab", { name: "CSS", exact: true }).click();
      await soon(() => editor("CSS").isVisible()).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expectAccessible();
    });
  });

  describe("on a static host, given a stranger's link", () => {
    const probes = [];
    let server, probe;

    beforeAll(async () => {
      const record = ({ middlewares }) =>
        void middlewares.use("/probe", ({ url }, response) => response.end(String(probes.push(url))));
      server = await preview({
        configFile: false,
        logLevel: "silent",
        base: "/some/folder/",
        build: { outDir },
        preview: { port: 0, host: "127.0.0.1" },
        plugins: [{ name: "probe", configurePreviewServer: record }],
      });
      const [address] = server.resolvedUrls.local;
      probe = new URL("/probe", address).href;
      await newPage(address);
    });
    afterAll(() => server.close());

    /** The page's own request shows that the server would have seen another. */
    async function expectNoProbes() {
      await page.evaluate((probe) => fetch(`${probe}/page`), probe);
      expect(probes.splice(0)).toEqual(["/page"]);
    }

    test("the code reaches no DOM, storage or network", async () => {
      const attempts = {
        document: "document.title",
        parent: "parent.document",
        localStorage: "localStorage.length",
        indexedDB: 'indexedDB.open("x")',
        caches: "caches.keys()",
        files: "navigator.storage.getDirectory()",
        fetch: `fetch("${probe}/fetch", { mode: "no-cors" })`,
        importScripts: `importScripts("${probe}/script")`,
        import: `(0, eval)('import("${probe}/module")')`,
        arithmetic: "1 + 1",
      };
      const list = Object.entries(attempts).map(([name, code]) => `${name}: () => ${code},`);
      await follow(
        `const attempts = {\n${list.join("\n")}\n};
export const reached = [self.origin];
for (const [name, attempt] of Object.entries(attempts))
  try { await attempt(); reached.push(name); } catch {}`,
        "${reached}",
      );
      await soon(() => inPreview("body").textContent()).toBe("null arithmetic");
      await expectNoProbes();
    });

    test("the preview runs no script, and makes no request", async () => {
      const mark = "parent.document.title = 'Reached'";
      await follow(
        BOX.replace("padding: 16", `background: "url(${probe}/css)"`),
        `<script>${mark}</script><img name="body" src="${probe}/img" onerror="${mark}">
         <svg onload="${mark}"></svg><iframe src="${probe}/frame"></iframe>
         <link rel="stylesheet" href="${probe}/link"><style>@import "${probe}/import";</style>
         <meta http-equiv="refresh" content="0; url=${probe}/refresh">
         <a class="\${box}" href="${probe}/a" target="_top">One</a> <a href="javascript:${mark}">Two</a>
         <form action="${probe}/form"><button onclick="${mark}">Three</button></form>`,
      );
      for (const text of ["One", "Two", "Three"]) await inPreview(`text=${text}`).click();
      expect(await page.title()).toBe("Menthol playground");
      await expectNoProbes();
      await follow(BOX, "<p>Still here</p>");
      await soon(() => inPreview("body").textContent()).toBe("Still here");
    });

    test("what the code answers stays text, and does not outlast its run", async () => {
      const html = "</style><img id=injected src=x>";
      await follow(`throw new Error("${html}");`);
      expect(await region("Problems")).toContain(html);
      await follow(BOX.replace("padding: 16", `content: "${html}"`));
      expect(await textOf("CSS")).toContain(html.replace("</", "<\\/"));
      expect([await page.locator("#injected").count(), await inPreview("#injected").count()]).toEqual([0, 0]);

      await follow("Array.prototype.join = () => ({});", "<p>");
      expect(await region("Problems")).toContain("interfered");
      await follow(BOX);
      expect(await region("Problems")).toContain("No problems");
    });

    test("an endless loop is stopped, while the page goes on working", async () => {
      await follow(`${BOX}// Before`);
      const css = await textOf("CSS");
      await editor("Styles").press("ControlOrMeta+End");
      await press("Enter");
      await paste("for (;;);");
      await button("Phone").click();
      await soon(previewWidth).toBe(360);
      await soon(() => region("Problems")).toContain("Stopped after 3 seconds");
      await soon(() => page.workers().length).toBe(0);
      expect(await textOf("CSS")).toBe(css);

      await follow(BOX.replace("16", "17"));
      expect(await textOf("CSS")).toContain("padding: 17px");
      await soon(() => page.workers().length).toBe(1);
    });
  });
});
