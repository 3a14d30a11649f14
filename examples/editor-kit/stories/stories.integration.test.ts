import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { runNode } from "@menthol/test-kit/node";
import { createProject } from "@menthol/test-kit/project";
import axe from "axe-core";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const kit = join(import.meta.dirname, "..");
const STORIES = [
  "button--single",
  "button--variants",
  "contextmenu--canvas",
  "floatingpanel--docked",
  "floatingpanel--panels",
  "menubar--dropdown",
  "menubar--editor",
  "numberinput--inspector",
  "numberinput--single",
  "splitpane--nested",
  "tokens--colors",
];

let site, server, browser, page;

beforeAll(async () => {
  site = createProject({});
  const storybook = join(kit, "node_modules/storybook");
  const { bin } = JSON.parse(readFileSync(join(storybook, "package.json"), "utf8"));
  await runNode({ root: kit }, [join(storybook, bin), "build", "--output-dir", site.path("dist")]);
  return site.remove;
});

test("Storybook builds every story", () => {
  expect(Object.keys(JSON.parse(site.read("dist/index.json")).entries).sort()).toEqual(STORIES);
});

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const find = (role, name) => page.getByRole(role, { name, exact: true });
const boxOf = async (locator) => Object.values(await locator.boundingBox()).map(Math.round);
const styleOf = (locator, name) => locator.evaluate((node, name) => getComputedStyle(node)[name], name);
const expectFocus = (locator) =>
  poll(() => locator.evaluate((node) => node === document.activeElement)).toBe(true);
const expectOutput = (text) => poll(() => page.locator("output").textContent()).toContain(text);

/** As a click in Storybook's sidebar does, which loads nothing again. */
async function switchTo(story) {
  await page.evaluate((storyId) => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    const rendering = new Promise((done) => channel.on("storyRendered", (id) => id === storyId && done()));
    channel.emit("setCurrentStory", { storyId, viewMode: "story" });
    return rendering;
  }, story);
}

const VIEWPORT = { width: 800, height: 600 };
const pages = new Map();

/** Opens a story, and fails the test if the page throws. A new page is costly, so like tests share one. */
async function open(story, { hasTouch = false, script } = {}) {
  const key = `${hasTouch} ${script}`;
  if (!pages.has(key)) {
    pages.set(key, await browser.newPage({ hasTouch, viewport: VIEWPORT, reducedMotion: "reduce" }));
    if (script) await pages.get(key).addInitScript(script);
  }
  page = pages.get(key);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    page.removeAllListeners("pageerror");
    if (!script) await page.evaluate(() => localStorage.clear());
    await page.setViewportSize(VIEWPORT);
    expect(errors).toEqual([]);
  });
  if (!story) return;
  await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${story}`);
  await page.locator("main").waitFor();
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function dragMouse(from, to, beforeRelease) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await beforeRelease?.();
  await page.mouse.up();
}

async function dragFinger([x, y], to, beforeRelease, end = "touchEnd") {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await send("touchStart", { x, y });
  for (const part of to ? [0.5, 1] : [])
    await send("touchMove", { x: x + (to[0] - x) * part, y: y + (to[1] - y) * part });
  await beforeRelease?.();
  await send(end);
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** An open menu is outside every landmark, at the end of the body. */
const WITH_MENU = { region: { enabled: false } };

/** A theme changes nothing but colours. */
const RULES_BY_THEME = { light: {}, dark: { runOnly: ["color-contrast", "link-in-text-block"] } };

async function loadAxe() {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
}

async function expectAccessible(rules = {}) {
  await loadAxe();
  for (const [theme, selection] of Object.entries(RULES_BY_THEME)) {
    const violations = await page.evaluate(
      async ([theme, options]) => {
        document.documentElement.dataset.theme = theme;
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
        // Base UI's guards take the focus only to pass it on.
        const { violations } = await window.axe.run({ exclude: "[data-base-ui-focus-guard]" }, options);
        return violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes.map(({ html }) => html)}`);
      },
      [theme, { ...selection, rules, resultTypes: ["violations"] }],
    );
    expect(violations).toEqual([]);
  }
}

describe.skipIf(withoutChromium)("in Chromium", () => {
  beforeAll(async () => {
    server = await preview({ root: site.root, logLevel: "silent", preview: { port: 0, host: "127.0.0.1" } });
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("axe finds nothing in any story, light or dark", async () => {
    await open(STORIES[0]);
    for (const story of STORIES) {
      if (story !== STORIES[0]) await switchTo(story);
      await expectAccessible();
    }
  });

  test("the toolbar's theme switch overrides the system, and the controls reach the story", async () => {
    await open();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.goto(`${server.resolvedUrls.local[0]}?path=/story/button--single`);
    const story = page.frameLocator("#storybook-preview-iframe").locator("main");
    await poll(() => styleOf(story, "colorScheme")).toBe("dark");
    await page.getByRole("button", { name: /Theme/ }).click();
    await page.getByRole("option", { name: "Light" }).click();
    await poll(() => styleOf(story, "colorScheme")).toBe("light");
    await page.getByRole("radio", { name: "ghost" }).click();
    await poll(() => styleOf(story.getByRole("button"), "backgroundColor")).toBe("rgba(0, 0, 0, 0)");
  });

  test("the colour tokens have AA contrast, light and dark", async () => {
    const surfaces = ["canvas", "surface", "raised", "sunken"];
    const syntax = ["keyword", "string", "number", "property", "function", "comment", "punctuation"];
    const cross = (inks, fills, least) => inks.flatMap((ink) => fills.map((fill) => [ink, fill, least]));
    const pairs = [
      ...cross(
        ["text", "textMuted", "accentText", "danger", "warning", ...syntax],
        [...surfaces, "accentSubtle", "dangerSubtle", "warningSubtle"],
        4.5,
      ),
      ...cross(["onAccent"], ["accent", "accentHover"], 4.5),
      ...cross(["focus", "borderStrong"], surfaces, 3),
      ["focus", "accentSubtle", 3],
    ];
    await open("tokens--colors");
    await loadAxe();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const weak = await page.evaluate((pairs) => {
        const { Color, getContrast } = window.axe.commons.color;
        const colors = new Map(
          [...document.querySelectorAll("main li")].map((swatch) => [
            swatch.textContent,
            new Color().parseString(getComputedStyle(swatch, "::before").backgroundColor),
          ]),
        );
        return pairs.filter(
          ([ink, fill, least]) => !(getContrast(colors.get(fill), colors.get(ink)) >= least),
        );
      }, pairs);
      expect({ colorScheme, weak }).toEqual({ colorScheme, weak: [] });
    }
  });

  test("a button has a focus ring for the keyboard only, and yields to the app's CSS", async () => {
    await open("button--variants");
    await find("button", "Export").first().click();
    expect(await styleOf(page.locator(":focus"), "outlineStyle")).toBe("none");
    await press("Tab");
    expect(await styleOf(page.locator(":focus"), "outline")).toMatch(/solid 2px/);
    await page.addStyleTag({ content: "button { height: 50px }" });
    expect(await styleOf(page.locator(":focus"), "height")).toBe("50px");
  });

  describe("menus", () => {
    test("by mouse", async () => {
      await open("menubar--editor");
      await find("menuitem", "File").click();
      await find("menuitem", "Revert").click({ force: true });
      await find("menuitem", "Export").hover();
      await find("menuitem", "SVG").hover();
      await expectOutput("Chose nothing");
      await expectAccessible(WITH_MENU);
      await find("menuitem", "SVG").click();
      await expectOutput("Chose SVG");
      await find("menuitem", "View").click();
      await find("menuitemradio", "200%").click();
      await expectOutput("zoom 200%");
    });

    test("by keyboard", async () => {
      await open("menubar--editor");
      for (const [key, role, name] of [
        ["Tab", "menuitem", "File"],
        ["ArrowDown", "menuitem", "New"],
        ["e", "menuitem", "Export"],
        ["ArrowRight", "menuitem", "PNG"],
        ["Enter", "menuitem", "File"],
        ["ArrowRight", "menuitem", "View"],
        ["Enter", "menuitemcheckbox", "Rulers"],
        ["Enter", "menuitem", "View"],
      ]) {
        await press(key);
        await expectFocus(find(role, name));
      }
      await expectOutput("Chose PNG. Rulers off");
      await press("ControlOrMeta+s", "Shift+R");
      await expectOutput("Chose Save. Rulers on");
    });

    test("a shortcut with no modifier leaves typing alone", async () => {
      await open("menubar--editor");
      await page.evaluate(() => document.body.appendChild(document.createElement("input")).focus());
      await press("Shift+R", "ControlOrMeta+s");
      await expectOutput("Chose Save. Rulers on");
      expect(await page.locator(":focus").inputValue()).toBe("R");
    });

    test("a long menu stays in the viewport, by touch", async () => {
      await open("menubar--dropdown", { hasTouch: true });
      await find("button", "Frame").tap();
      await poll(() =>
        page.getByRole("menu").evaluate((node) => Math.round(node.getBoundingClientRect().bottom)),
      ).toBe(592);
      await find("menuitem", "Frame 40").tap();
      await page.getByRole("menu").waitFor({ state: "detached" });
    });

    test("a context menu opens by a right click, the menu key and a long press", async () => {
      await open("contextmenu--canvas", { hasTouch: true });
      const menu = page.getByRole("menu");
      await page.mouse.click(300, 200, { button: "right" });
      await find("menuitem", "Duplicate").hover();
      const [x, y] = await boxOf(menu);
      expect(Math.hypot(x - 300, y - 200)).toBeLessThan(10);
      await expectAccessible(WITH_MENU);
      await find("menuitem", "Duplicate").click();
      await expectOutput("Chose Duplicate");

      await menu.waitFor({ state: "detached" });
      await find("group", "Canvas").press("ContextMenu");
      await expectFocus(menu);
      await press("End", "Enter");
      await expectOutput("Chose Delete");

      await menu.waitFor({ state: "detached" });
      await dragFinger([200, 150], undefined, () => menu.waitFor());
      await find("menuitem", "Duplicate").tap();
      await expectOutput("Chose Duplicate");
    });
  });

  test("a split pane keeps to its limits and collapses", async () => {
    await open("splitpane--nested", { hasTouch: true });
    const splitter = find("separator", "Resize the layers");
    const expectWidth = (width) => poll(async () => (await boxOf(page.locator("#layers")))[2]).toBe(width);
    const pull = async (drag, by) => {
      const [x, y] = await centreOf(splitter);
      await drag([x, y - 50], [x + by, y - 50]);
    };
    await expectWidth(200);
    expect((await boxOf(splitter))[2]).toBe(1);
    expect((await boxOf(find("separator", "Resize the timeline")))[3]).toBe(1);
    await pull(dragMouse, 300);
    await expectWidth(320);
    await pull(dragFinger, -80);
    await expectWidth(240);
    await splitter.press("ArrowLeft");
    await expectWidth(204);
    await press("Enter");
    await expectWidth(0);
    await press("End");
    await expectWidth(320);
  });

  describe("a number input", () => {
    const expectWidth = async (width) => {
      await expectOutput(`The width is ${width}.`);
      await poll(() => find("textbox", "Width").inputValue()).toBe(`${width}`);
    };

    test("steps, and always ends on a number in its range", async () => {
      await open("numberinput--inspector");
      const input = find("textbox", "Width");
      await press("Tab", "ArrowUp", "Shift+ArrowUp");
      await expectWidth(331);
      await find("button", "Decrease Width").click();
      await expectWidth(330);
      for (const [text, width] of [
        ["1500", 1500],
        ["", 1500],
        ["-", 1500],
        ["99999", 1920],
        ["5", 100],
      ]) {
        await input.fill(text);
        await input.blur();
        await expectWidth(width);
      }
      // The first digits are below the minimum.
      await input.clear();
      await input.pressSequentially("250");
      await expectWidth(250);

      await find("textbox", "Scale").focus();
      await press("ArrowUp", "ArrowUp", "Alt+ArrowUp");
      expect(await find("textbox", "Scale").inputValue()).toBe("1.21");
    });

    test("scrubs by mouse and by touch", async () => {
      // Synthetic mouse events have no movement under a pointer lock, so this is the path of a refused lock.
      await open("numberinput--inspector", {
        hasTouch: true,
        script: () => {
          Element.prototype.requestPointerLock = () => Promise.reject(new Error("Refused"));
        },
      });
      const [x, y] = await centreOf(page.getByText("Width", { exact: true }));
      await dragMouse([x, y], [x + 40, y]);
      await expectWidth(360);
      await dragFinger([x, y], [x + 100, y]);
      await expectWidth(460);
    });
  });

  describe("a floating panel", () => {
    const HOME = [160, 80, 240, 200];
    const panel = (name = "Inspector") => find("dialog", name);
    const expectBox = (box, name) => poll(() => boxOf(panel(name))).toEqual(box);
    const openPanels = (options) => open("floatingpanel--panels", options);

    test.each([
      ["mouse", dragMouse],
      ["touch", dragFinger],
    ])("moves, resizes, snaps and docks by %s", async (kind, drag) => {
      await openPanels({ hasTouch: kind === "touch" });
      await drag([280, 98], [320, 218]);
      await expectBox([200, 200, 240, 200]);
      await drag([441, 401], [501, 441]);
      await expectBox([200, 200, 300, 240]);
      await drag([198, 300], [398, 300]);
      await expectBox([300, 200, 200, 240]);
      await drag([380, 218], [100, 218]);
      await expectBox([8, 200, 200, 240]);
      await drag([100, 218], [2, 218], () =>
        poll(() => boxOf(panel().locator("xpath=preceding-sibling::div"))).toEqual([0, 0, 200, 600]),
      );
      await expectBox([0, 0, 200, 600]);
      await drag([201, 300], [261, 300]);
      await expectBox([0, 0, 260, 600]);
      await drag([130, 18], [330, 318]);
      await expectBox([200, 300, 260, 240]);
      expect(
        await panel().evaluate((node) => [...node.style].filter((name) => !name.startsWith("--"))),
      ).toEqual([]);
    });

    test("goes back when a drag is called off", async () => {
      await openPanels({ hasTouch: true });
      await dragMouse([280, 98], [380, 298], async () => {
        await expectBox([260, 280, 240, 200]);
        await press("Escape");
      });
      await expectBox(HOME);
      await dragFinger([280, 98], [380, 298], () => expectBox([260, 280, 240, 200]), "touchCancel");
      await expectBox(HOME);
      expect(await page.evaluate(() => localStorage.getItem("stories.inspector"))).toBeNull();
    });

    test("works by keyboard, says where it is, and hands the focus back", async () => {
      await openPanels();
      await press("Tab", "Tab", "ArrowDown", "Shift+ArrowRight");
      await expectBox([160, 96, 256, 200]);
      await press(...Array(11).fill("ArrowLeft"));
      await expectBox([0, 0, 256, 600]);
      expect(await panel().locator("> [aria-live]").textContent()).toBe("Docked at the left, 256 by 600");
      await press("Home", "Tab", "Enter");
      await expectBox([160, 80, 240, 36]);
      expect(await find("textbox", "Width").isVisible()).toBe(false);
      await press("Tab", "Enter");
      await panel().waitFor({ state: "detached" });
      await expectFocus(find("button", "Inspector"));
    });

    test("stays in a viewport that shrinks, and returns when it grows", async () => {
      await openPanels();
      await page.setViewportSize({ width: 300, height: 200 });
      await expectBox([52, 8, 240, 184]);
      await page.setViewportSize({ width: 1000, height: 600 });
      await expectBox(HOME);
      await expectBox([752, 80, 240, 140], "Help");
      await page.addStyleTag({ content: "main { --kit-panel-inset: 100px 0 0 }" });
      await expectBox([160, 180, 240, 200]);
      await dragMouse([280, 198], [280, 20]);
      await expectBox([160, 108, 240, 200]);
    });

    test("comes to the front on a press and on focus", async () => {
      await openPanels();
      const front = () =>
        page.evaluate(
          () => document.elementFromPoint(570, 160).closest("[role=dialog]").innerText.split("\n")[0],
        );
      await dragMouse([280, 98], [480, 98]);
      await poll(front).toBe("Inspector");
      await find("button", "Move Help").focus();
      await poll(front).toBe("Help");
      await page.mouse.click(365, 200);
      await poll(front).toBe("Inspector");
    });

    test("remembers its place, and survives a damaged memory", async () => {
      await openPanels();
      await dragMouse([280, 98], [320, 218]);
      await page.mouse.dblclick(320, 218);
      await page.reload();
      await expectBox([200, 200, 240, 36]);
      await page.evaluate(() => localStorage.setItem("stories.inspector", '{"x":"?","y":9000}'));
      await page.reload();
      await expectBox([160, 392, 240, 200]);
    });

    test("works where storage is forbidden", async () => {
      await openPanels({
        script: () =>
          Object.defineProperty(window, "localStorage", {
            get() {
              throw new DOMException("Forbidden", "SecurityError");
            },
          }),
      });
      await dragMouse([280, 98], [320, 218]);
      await expectBox([200, 200, 240, 200]);
    });
  });
});
