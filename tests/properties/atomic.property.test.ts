import { createRequire } from "node:module";
import { createCompiler } from "@menthol/compiler";
import { mergeAtoms } from "@menthol/css/atomic";
import { cx } from "@menthol/css/runtime";
import { findAtoms, joinAtoms, takeAtoms, textsOf, withoutSpans } from "@menthol/compiler/stylesheets";
import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { fuzz } from "@menthol/test-kit/fuzz";
import { createProject } from "@menthol/test-kit/project";
import fc from "fast-check";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loneStyles, rivalStyles, UNTOUCHED } from "./generators/rivals.ts";
import { longhandsIn } from "./oracles/longhands.ts";

const project = createProject({});
const resolve = (specifier: string, importer: string) => createRequire(importer).resolve(specifier);
// Two compilers that share nothing stand for packages that were built apart.
const compilers = (["short", "debug"] as const).map((identifiers) =>
  createCompiler({ root: project.root, identifiers, host: { resolve } }),
);
let files = 0;
afterAll(project.remove);
mergeAtoms();

/** Compiles a style file whose `code` gives a list of class lists. */
async function build(code: string, compiler = compilers[files % 2]!) {
  const file = `s${files++}.css.js`;
  project.write({
    [file]: `import { createCss, css as plain } from "@menthol/css";
      const { css, recipe } = createCss({ atomic: true });
      export default JSON.stringify(${code});`,
  });
  const { body } = (await compiler.compile(project.path(file)))!;
  const sheet = await compiler.stylesheet(project.path(file));
  return { ...sheet, classes: JSON.parse(JSON.parse(/= (".*");/.exec(body)![1]!)) as string[] };
}

/** The same rules, with the atoms in another order and some of them twice. */
function shuffled(sheets: string[], seed: number): string {
  const spans = sheets.map((css) => findAtoms(css, false));
  const atoms = spans.flatMap((some) => [...textsOf(some).values()]);
  const all = [...atoms, ...atoms.filter((_, index) => (index + seed) % 3 === 0)];
  const [order] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 });
  return [
    ...sheets.map((css, index) => withoutSpans(css, spans[index]!)),
    seed % 2 ? joinAtoms(order!) : order!.join(""),
  ].join("\n");
}

test("the parts that the emitter knows of a stylesheet are those that reading it finds", async () => {
  let known = 0;
  await fc.assert(
    fc.asyncProperty(loneStyles, fc.nat(), async (styles, seed) => {
      const calls = styles.map((one, i) => `${(seed >> i) % 4 ? "css" : "plain"}(${JSON.stringify(one)})`);
      const sheet = await build(`[${calls}]`);
      if (sheet.parts) known++;
      expect(takeAtoms(sheet.css, sheet)).toEqual(takeAtoms(sheet.css));
    }),
    fuzz(150),
  );
  if (!process.env.FUZZ_PATH) expect(known).toBeGreaterThan(10);
});

const RESET = `p, p::before, p::after { ${Object.entries(UNTOUCHED)
  .map((one) => one.join(":"))
  .join(";")} }`;
const ELEMENTS = `<p></p><p open></p><p data-on></p><nav><p></p><p open data-on></p></nav>`;
const FRAMES = [
  [300, "direction: ltr"],
  [500, "direction: rtl"],
  [750, "writing-mode: vertical-rl"],
  [900, "direction: ltr"],
].map(([width, mode]) => {
  // `all` would reset the writing mode, and with it what logical properties mean.
  const head = `<!doctype html><style>p, p::before, p::after { ${mode} !important }</style><style id=s></style>`;
  return `<iframe width=${width} srcdoc="${head}<body hidden>${ELEMENTS}"></iframe>`;
});

/** Runs in the page: for each class list, the value of each property of each element and pseudo-element. */
function look([sheet, classLists, names]: [string, string[], string[]]): string {
  const frames = [...document.querySelectorAll("iframe")].map((frame) => frame.contentDocument!);
  for (const frame of frames) frame.querySelector("#s")!.textContent = sheet;
  const seen = classLists.map((classList) =>
    frames.flatMap((frame) => {
      const elements = [...frame.querySelectorAll("p")];
      for (const one of elements) one.className = classList + ("on" in one.dataset ? " on" : "");
      return elements.flatMap((one) =>
        [null, "::before", "::after"].flatMap((pseudo) => {
          const style = getComputedStyle(one, pseudo);
          return names.map((name) => style.getPropertyValue(name));
        }),
      );
    }),
  );
  return JSON.stringify(seen);
}

describe.skipIf(withoutChromium)("in Chromium", () => {
  const names = Object.keys(UNTOUCHED);
  const untouched = (index: number) => UNTOUCHED[names[index % names.length]!];
  let browser: Browser;
  let page: Page;
  const see = async (sheet: string, classLists: string[]) =>
    JSON.parse(await page.evaluate(look, [sheet, classLists, names] as never)) as string[][];

  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    await page.setContent(FRAMES.join(""));
  });
  afterAll(() => browser?.close());

  test("alone, a style means the same as without `atomic`, in any order of its atoms", async () => {
    await fc.assert(
      fc.asyncProperty(loneStyles, fc.nat(), async (styles, seed) => {
        const calls = (name: string) => `[${styles.map((one) => `${name}(${JSON.stringify(one)})`)}]`;
        // In one file, ordinary styles would share their at-rules, and so affect each other's order.
        const plain = await Promise.all(styles.map((one) => build(`[plain(${JSON.stringify(one)})]`)));
        const atomic = await build(calls("css"));
        const start = `@layer reset, low, high; @layer reset { ${RESET} }`;
        const expected = await see(
          start + plain.map(({ css }) => css).join("\n"),
          plain.map(({ classes }) => classes[0]!),
        );
        expect(await see(start + shuffled([atomic.css], seed), atomic.classes)).toEqual(expected);
      }),
      fuzz(25),
    );
  });

  test("the last style wins, in cx(), a composition and a recipe, in any order of files", async () => {
    let overrides = 0;
    await fc.assert(
      fc.asyncProperty(rivalStyles, fc.nat(), async (styles, seed) => {
        const texts = styles.map((one) => JSON.stringify(one));
        const plain = await Promise.all(texts.map((one) => build(`[plain(${one})]`)));
        const alone = await see(
          RESET + plain.map(({ css }) => css).join("\n"),
          plain.map(({ classes }) => classes[0]!),
        );

        const apart = await Promise.all(texts.map((one) => build(`[css(${one})]`)));
        const lists = apart.map(({ classes }) => classes[0]!);
        const variants = texts.slice(1, -1).map((one, i) => `v${i}: { on: ${one} }`);
        const choices = variants.map((_, i) => `v${i}: "on"`).reverse();
        const together = await build(`[
          css([${texts.map((one, i) => (i % 2 ? one : `css(${one})`))}]),
          recipe({ base: ${texts[0]}, variants: { ${variants} }, compoundVariants: [{ variants: {}, style: ${texts.at(-1)} }] })({ ${choices} }),
        ]`);
        const sheets = [...apart, together].map(({ css }) => css);
        const [merged, ...others] = await see(RESET + shuffled(sheets, seed), [
          cx(lists),
          cx(cx(lists.slice(0, -1)), lists.at(-1)),
          cx(lists[0], cx(lists.slice(1))),
          ...together.classes,
        ]);
        for (const other of others) expect(other).toEqual(merged);
        expect(await see(RESET + shuffled(sheets, seed + 1), [cx(lists)])).toEqual([merged]);

        const wrong = merged!.flatMap((value, index) => {
          const values = alone.map((one) => one[index]);
          const last = values.findLastIndex((one) => one !== untouched(index));
          if (last > 0 && values.slice(0, last).some((one) => one !== untouched(index))) overrides++;
          if (value === values.at(last)) return [];
          // A later style that has the property only under other conditions may have taken the earlier value away.
          const mayBeReplaced = texts.slice(last + 1).some((one) => one.includes(":{"));
          return last >= 0 && mayBeReplaced && [...values.slice(0, last), untouched(index)].includes(value)
            ? []
            : `${names[index % names.length]} is ${value}, not ${values.at(last)}`;
        });
        expect(wrong).toEqual([]);
      }),
      fuzz(30),
    );
    if (!process.env.FUZZ_PATH) expect(overrides).toBeGreaterThan(1000);
  });

  test("cx() relates any two properties as the browser does", async () => {
    const longhands = await longhandsIn(page, "all");
    const { classes } = await build(`[${longhands.map(([name]) => `css({ ${name}: "inherit" })`)}]`);
    const atoms = classes.map((one) => one.split(" ")[1]!);
    const wrong: string[] = [];
    longhands.forEach(([earlier, ofEarlier], a) =>
      longhands.forEach(([later, ofLater], b) => {
        const common = ofEarlier.filter((one) => ofLater.includes(one)).length;
        if (common === 0 && earlier.slice(0, 3) !== later.slice(0, 3)) return;
        const left = cx(atoms[a], atoms[b]).split(" ").slice(0, -1);
        const isLogical = /inline|block|start|end/.test(String([ofEarlier, ofLater]));
        if (common > 0 && left[0] === atoms[a]) wrong.push(`${later} leaves ${earlier} as it is`);
        if (common < ofEarlier.length && left.length === 0 && !isLogical)
          wrong.push(`${later} drops ${earlier}`);
      }),
    );
    expect(longhands.length).toBeGreaterThan(600);
    // The specification has `mask` reset `mask-border`, and Chromium does not.
    expect(wrong.filter((one) => !one.startsWith("WebkitMask drops WebkitMaskBoxImage"))).toEqual([]);
  });
});
