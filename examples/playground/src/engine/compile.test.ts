import { describe, expect, test } from "vitest";
import { compile } from "./compile.ts";

const IMPORTS = 'import { css, cssVariant, globalCss, recipe, slotRecipe } from "menthol";\n';

/** Compiles, and leaves the hash out of every generated name. */
async function run(body, markup = "") {
  const { output, problems } = await compile({ styles: IMPORTS + body, markup });
  return { ...JSON.parse(JSON.stringify(output ?? {}).replace(/app_(\w+?)__[a-z\d]+/g, "$1")), problems };
}

/** In `marked`, « and » stand around the text that the problem should point at. */
function unmark(marked, shift = 0) {
  const range = { from: marked.indexOf("«") + shift, to: marked.indexOf("»") - 1 + shift };
  return { text: marked.replace(/[«»]/g, ""), range };
}

test("gives the object and the CSS, with classes named after their variables", async () => {
  const result = await run(`
    enum Size { Small = 4 }
    const gap: number = await Promise.resolve(Size.Small);
    export const card = css({ gap, top: [1, "1dvh"], __after: { content: '"*"' } } satisfies object);
    globalCss("a", { color: "$ink!" });`);
  expect(result.css).toBe(
    '.card {\n  gap: 4px;\n  top: 1px;\n  top: 1dvh;\n}\n.card::after {\n  content: "*";\n}\na {\n  color: var(--ink) !important;\n}',
  );
  expect(result.objects).toMatchInlineSnapshot(`
    "// .card
    style({
      gap: 4,
      top: ["1px", "1dvh"],
      "::after": {
        content: '"*"',
      },
    });

    globalStyle("a", {
      color: "var(--ink) !important",
    });"
  `);
});

test.each([
  ["a key", "export const a = css({\n  _hover: { «_focs»: { top: 1 } },\n});", "_focus"],
  ["a key after types", "const a: string = css({ top: 1 as number, «width»: NaN });", "NaN"],
  ["a key in a constant", 'const base = { «"& svg"»: { top: 1 } };\ncss([base]);', "globalCss"],
  ["a key given to a wrapper", "const make = (s: any) => css(s);\nmake({ «_hovr»: {top: 1} });", "_hover"],
  ["a key of a recipe", "recipe({ variants: { size: { sm: { «top»: NaN } } } });", "NaN"],
  ["a key in a getter", 'css({ get selectors() { return { «"& b"»: { top: 1 } }; } });', "globalCss"],
  ["a syntax error", "css({ top: 1 «left»: 2 });", "Unexpected token.\nLook for a missing comma"],
  ["a second declaration", "const a = 1;\nconst «a» = 2;", "already been declared"],
  ["an unknown name", "const a: string = css({ top: «gap» });", "gap is not defined"],
  ["a throw", 'function f(): void {\n  throw «new» Error("No.");\n}\nf();', "No."],
  ["the page", "«document».title;", "runs at build time"],
  ["another package", '«import» x from "left-pad";\nx();', "cannot import `left-pad`"],
  ["a missing export", 'import { csss } from "menthol";\nconst a = «csss»({});', "no export named `csss`"],
])("points at %s", async (_, marked, words) => {
  const { text, range } = unmark(marked, IMPORTS.length);
  const { css, problems } = await run(text);
  expect(css).toBeUndefined();
  expect(problems.styles).toMatchObject([{ message: expect.stringContaining(words), range }]);
});

test("offers the key that was probably meant", async () => {
  expect((await run("css({ _hovr: { top: 1 } });")).problems.styles[0].replacement).toBe("_hover");
});

test("reports a thrown value that is no error", async () => {
  expect((await run('throw "up";')).problems.styles).toEqual([{ message: 'The module threw "up".' }]);
});

describe("markup", () => {
  const styles = `
    export const a = css({ top: 1 });
    export const v = cssVariant({ sm: { top: 2 }, "2xl": { top: 3 } });
    export const r = recipe({ variants: { on: { true: { top: 4 } } } });
    export const text = '<b title="x">';`;

  test.each([
    ['<p class="${a} ${ v.sm }">`\\n $5', '<p class="a v_sm">`\\n $5'],
    ["${r({ on: true })}", "r r_on_true"],
    ["${[a, (v.sm)]}|${false}|${(1 + 1)}", "a v_sm||2"],
    ["${text}", "&#60;b title=&#34;x&#34;&#62;"],
    ["<p>No holes</p>", "<p>No holes</p>"],
  ])("fills %s", async (markup, html) => {
    expect(await run(styles, markup)).toMatchObject({ html, problems: { markup: [] } });
  });

  test.each([
    ["«${b}»", "exports no `b`"],
    ["«${r}»", "Call it, as in `r()`"],
    ["«${v}»", "as in `v.sm`"],
    ["«${v.xl}»", "`v.xl` is `undefined`"],
    ["«${»a b", "not closed"],
    ["«${»}", "SyntaxError"],
  ])("warns of %s, and keeps the rest", async (marked, words) => {
    const { text, range } = unmark(`\${a} ${marked}`);
    const { html, problems } = await run(styles, text);
    expect(html).toMatch(/^a /);
    expect(problems.markup).toMatchObject([{ message: expect.stringContaining(words), range }]);
  });

  test.each(["", '<p class="${gone}">'])("shows each export in place of %j", async (markup) => {
    const slots = 'export const s = slotRecipe({ slots: ["root", "icon"], base: { root: { top: 1 } } });';
    expect((await run(styles + slots, markup)).html.match(/(?<=class=")[^"]+/g)).toEqual([
      "a",
      "v_sm",
      "v_2xl",
      "r",
      "r r_on_true",
      "s_root",
      "s_icon",
    ]);
  });

  test("shows an atomic class as one element, and none of its atoms alone", async () => {
    const { html } = await run(`import { createCss } from "menthol";
      export const box = createCss({ atomic: true }).css({ padding: 1, color: "red" }, "box");`);
    expect(html.match(/(?<=class=")[^"]+/g)).toEqual([
      expect.stringMatching(/^box padding_-\S+ color_-\S+$/),
    ]);
  });

  test("shows classes that are global or not exported, and prose for element rules", async () => {
    const { html } = await run('const own = css({ top: 1 });\nglobalCss("p, .note", { top: 0.5 });');
    expect(html.match(/(?<=class=")[^"]+/g)).toEqual(["own", "note"]);
    expect(html).toContain("<h1>");
  });
});

test("a warning points at its key and leaves the output, unless a comment switches it off", async () => {
  const { text, range } = unmark(
    'css({ top: 1, «alignItems»: "centre" });\ncss({ top: "1" }); // menthol-ignore',
    IMPORTS.length,
  );
  const { css, problems } = await run(text);
  expect(css).toContain("align-items: centre");
  expect(problems.styles).toEqual([
    { range, isWarning: true, message: expect.stringContaining("Did you mean `center`?") },
  ]);
});
