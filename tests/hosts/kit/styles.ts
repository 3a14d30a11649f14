import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { launchChromium } from "../../../test-kit/src/chromium.ts";
import type { App, Files } from "./app.ts";

/** A theme, a class, a recipe and a component file. Each host's page gives `CLASSES` to the element `#card`. */
export function styleFiles(folder = "src"): Files {
  return {
    [`${folder}/theme.css.ts`]: `import { createTheme } from "menthol";
export const [theme, vars] = createTheme({ brand: "rgb(0, 128, 128)" });
`,
    [`${folder}/sizes.ts`]: "export const gap: number = 8;\n",
    [`${folder}/badge.ts`]: `import { css, recipe } from "menthol";
import { gap } from "./sizes";
export const badge: string = css({ top: gap });
export const tone = recipe({ variants: { loud: { true: { left: 1 } } } });
export const title = (): string => document.title;
`,
    [`${folder}/card.css.ts`]: `import { css, recipe } from "menthol";
import { gap } from "./sizes";
import { theme, vars } from "./theme.css";
export const card = css([theme, { padding: gap, color: vars.brand }]);
export const button = recipe({ base: { order: 3 }, variants: { size: { large: { fontSize: 20 } } } });
`,
  };
}

export const CLASSES = 'card + " " + button({ size: "large" })';
export const STYLED = { padding: "8px", color: "rgb(0, 128, 128)", order: "3", fontSize: "20px" } as const;

/** An app without a framework, which has a style of its own too. */
export const MAIN: string = `import { css } from "menthol";
import { button, card } from "./card.css";
import { gap } from "./sizes";
document.documentElement.className = css({ order: gap });
document.body.innerHTML = '<p id="card">Card</p>';
document.getElementById("card")!.className = ${CLASSES};
`;

let launching: Promise<Browser> | undefined;
const pages = new Set<Page>();

/** Closing a page while it reloads may never be confirmed. */
async function closeAll(things: Iterable<{ close(): Promise<void> }>): Promise<void> {
  await Promise.race([Promise.allSettled([...things].map((one) => one.close())), sleep(5000)]);
}

// Before a test's edits are undone, which would make its pages reload.
afterEach(() => closeAll(pages).then(() => pages.clear()));
afterAll(async () => launching && closeAll([await launching]));

export async function open(url: string, { scripts = true }: { scripts?: boolean } = {}): Promise<Page> {
  const page = await (await (launching ??= launchChromium())).newPage({ javaScriptEnabled: scripts });
  pages.add(page);
  await page.goto(url, { timeout: 120_000 });
  return page;
}

/** Waits until an element has these computed values. */
export async function expectStyles(page: Page, wanted: object = STYLED, selector = "#card"): Promise<void> {
  const read = (element: Element, names: string[]): object =>
    Object.fromEntries(names.map((name) => [name, getComputedStyle(element)[name as "color"]]));
  // A page that reloads meanwhile may never answer.
  const attempt = (): Promise<unknown> =>
    Promise.race([
      page.locator(selector).evaluate(read, Object.keys(wanted), { timeout: 4000 }),
      sleep(5000, "no answer"),
    ]);
  await expect.poll(attempt).toEqual(wanted);
}

/** Waits for the style that stands in `MAIN` itself. */
export async function expectMain(page: Page, order = "8"): Promise<void> {
  await expectStyles(page, { order }, "html");
}

export async function expectFirstPaint(url: string): Promise<void> {
  await expectStyles(await open(url, { scripts: false }));
}

/**
 * Saves a file until the page shows it. A dev server gives no common sign that its watcher and its socket are
 * ready, and a save before that is lost.
 */
export async function save(
  app: App,
  files: Record<string, string>,
  shown: () => Promise<unknown>,
): Promise<void> {
  app.change(files);
  let saves = 0;
  const again = (): void => {
    const padding = `\n// ${++saves}\n`;
    app.write(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text + padding])));
  };
  const timer = setInterval(again, 10_000);
  await shown().finally(() => clearInterval(timer));
}

/** Edits the theme, and then a plain module that a style file imports. */
export async function expectEdits(app: App, page: Page, folder = "src"): Promise<void> {
  await expectStyles(page);
  const [theme, sizes] = [`${folder}/theme.css.ts`, `${folder}/sizes.ts`];
  const red = { ...STYLED, color: "rgb(255, 0, 0)" };
  await save(app, { [theme]: app.read(theme).replace(STYLED.color, red.color) }, () =>
    expectStyles(page, red),
  );
  await save(app, { [sizes]: app.read(sizes).replace("8", "12") }, () =>
    expectStyles(page, { ...red, padding: "12px" }),
  );
}
