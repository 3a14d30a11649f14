import { cx } from "../../../css/src/runtime.ts";
import { decode } from "@jridgewell/sourcemap-codec";
import { propertyFamilies } from "@menthol/transform/syntax";
import { expect, test, vi } from "vitest";
import { project } from "../fixtures/project.ts";
import { digest } from "./names.ts";

const HEAD = `import { createCss, css as plain } from "@menthol/css";
const { css, cssVariant, recipe, slotRecipe } = createCss({ atomic: true });\n`;
const ATOM = /_-\w+-\w{7,}(?:-\w{4})?/g;

/** The rules of a class list, with its atoms as `A`, `B` and so on. `~` marks one that is weakened. */
function describe(classList: string, css: string): string {
  const atoms: string[] = classList.match(ATOM) ?? [];
  const letter = (name: string) => String.fromCharCode(65 + atoms.indexOf(name));
  const rules = css
    .split(/(?<=^\})\n/m)
    .filter((rule) => !rule.includes(":not(_"))
    .flatMap((rule) => {
      const index = atoms.findIndex((name) => rule.match(ATOM)?.[0] === name);
      return index < 0
        ? []
        : [{ index, rule: rule.replace(ATOM, (name) => (atoms.includes(name) ? letter(name) : "K")) }];
    });
  const words = classList.replace(ATOM, letter).replace(/-\d\b/g, "~");
  const text = rules.sort((a, b) => a.index - b.index).map(({ rule }) => rule);
  return `${words}: ${text.join(" ").replace(/\s+/g, " ")}`;
}

async function compile(code: string, options = {}) {
  const app = project({ "a.css.ts": HEAD + code }, options);
  const exports = (await app.exports()) as Record<string, never>;
  const { css } = await app.compiler.stylesheet(app.path("a.css.ts"));
  return { app, exports, css, show: (classList: string) => describe(classList, css) };
}

test.each([
  [
    "a property keeps its conditions in order",
    `{ color: { base: "red", "@media print": "blue", _hover: ["tan", "teal!"] }, zIndex: 1 }`,
    "one A B: .A { color: red; } .A:hover { color: tan; color: teal !important; } @media print { .A { color: blue; } } .B { z-index: 1; }",
  ],
  [
    "a shorthand and its longhands stay together",
    `{ paddingTop: 1, margin: 0, padding: 2, paddingLeft: 3 }`,
    "one A B: .A { padding-top: 1px; padding: 2px; padding-left: 3px; } .B { margin: 0; }",
  ],
  [
    "a pseudo-element is an element of its own",
    `{ "&, &::before": { color: "red" }, "&:hover:before": { color: "tan" } }`,
    "one A B: .A { color: red; } .B::before { color: red; } .B:hover:before { color: tan; }",
  ],
  [
    "another element is found by the own name",
    `{ "& + &": { color: "red" } }`,
    "one A: .one + .one:where(.A) { color: red; }",
  ],
  [
    "a class beyond ASCII is not the own one",
    `{ ".中-文 &": { order: 1 }, "&.é-é": { order: 2 } }`,
    "one A: .中-文 .A { order: 1; } .A.é-é { order: 2; }",
  ],
  [
    "a later object replaces conditions too",
    `[{ color: { base: "red", _hover: "tan" } }, { color: "blue" }]`,
    "one A: .A { color: blue; }",
  ],
  [
    "a later object with nothing but conditions adds them",
    `[{ color: "red" }, { _hover: { color: "tan" } }]`,
    "one A: .A { color: red; } .A:hover { color: tan; }",
  ],
  [
    "a later longhand weakens a shorthand",
    `[{ _hover: { padding: 1 } }, { paddingTop: 2 }]`,
    "one A~ B: .A:hover { padding: 1px; } .B { padding-top: 2px; }",
  ],
  [
    "references reach across objects",
    `[{ zIndex: 4 }, { order: "@zIndex" }]`,
    "one A B: .A { z-index: 4; } .B { order: 4; }",
  ],
  [
    "inline keyframes are shared",
    `{ animationName: { to: { top: 1 } } }`,
    "one A: .A { animation-name: K; }",
  ],
])("%s", async (_, style, expected) => {
  const { app, exports, show } = await compile(`export const one = css(${style});`);
  expect(show(exports.one!)).toBe(expected);
  expect(await app.warnings()).toEqual([]);
});

test("a class works in a selector: by interpolation, as a variant, as a slot and as a recipe's result", async () => {
  const { exports, css, show } = await compile(`
    export const card = css({ color: "red", globals: { "& p": { top: 0 } } });
    export const tone = cssVariant({ a: { "%b + &": { order: 1 } }, b: { order: 2 } });
    export const field = slotRecipe({ slots: ["root", "label"], base: { root: { order: 3 }, label: { "%root &": { order: 4 } } } });
    const box = recipe({ base: { padding: 1 }, variants: { on: { true: { paddingTop: 2 } } } });
    export const icon = css({ [card + ":hover &"]: { order: 5 }, [box({ on: true }) + " > &"]: { order: 6 }, [box() + " &"]: { order: 7 } });`);
  expect(css).toContain(".card p {");
  expect(show((exports.tone as { a: string }).a)).toBe("tone_a A: .tone_b + .A { order: 1; }");
  expect(show((exports.field as () => { label: string })().label)).toBe(
    "field_label A: .field_root .A { order: 4; }",
  );
  expect(show(exports.icon!)).toBe(
    "icon A: .card:hover .A { order: 5; } .box.box_on_true > .A { order: 6; } .box .A { order: 7; }",
  );
});

test("a responsive recipe merges within each range, and gives way to a later class", async () => {
  const { exports, show } = await compile(`
    export const box = recipe({
      responsive: { md: "(min-width: 9px)" },
      base: { order: 1 },
      variants: { on: { true: { order: 2 } } },
    });
    export const last = css({ order: 3 });`);
  const classList = (exports.box as (choices: object) => string)({ on: { md: true } });
  expect(show(classList).split(": ").slice(1).join(": ")).toBe(
    "@media (not (min-width: 9px)) { .A { order: 1; } } @media (min-width: 9px) { .B { order: 2; } }",
  );
  expect(cx(classList, exports.last).match(ATOM)).toEqual((exports.last as string).match(ATOM));
});

test("a recipe's props keep the conditions of its base", async () => {
  const { exports, show } = await compile(
    `export const box = recipe({ base: { order: { base: 1, _hover: 2 } }, props: ["order"] });`,
  );
  expect(show((exports.box as () => string)())).toBe(
    "box A B: .A { order: var(--box_order, 1); } .A:hover { order: 2; } .B { --box_order: initial; }",
  );
});

test("equal styles share atoms, unless they follow an ordinary class or hold an address", async () => {
  const code = `${HEAD}const style = { order: 1 };
    export const same = css(style), after = css([plain({ order: 0 }), style]), image = css({ cursor: "url(a.png)" });`;
  const app = project({ "a.css.ts": code, "b/b.css.ts": code }, { identifiers: "short" });
  const [a, b] = [await app.exports(), await app.exports("b/b.css.ts")];
  const atom = (list: unknown) => String((list as string).match(ATOM));
  expect(["same", "after", "image"].map((name) => atom(a[name]) === atom(b[name]))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  [`css([css({ color: "red" }), { _hover: { color: "tan" } }])`, "replaced-value"],
  [
    `recipe({ base: { color: "red" }, variants: { on: { true: { _hover: { color: "tan" } } } } })`,
    "replaced-value",
  ],
  [`plain([css({ color: "red" }), { color: "tan" }])`, "atomic-base"],
  [`css({ get selectors() { return { "nav &": { top: 1 } }; } })`, "not-atomic"],
  [`css({ [css({ top: 1 }) + "-title &"]: { top: 2 } })`, "glued-text"],
])("%s warns", async (call, code) => {
  const { app } = await compile(`export const one = ${call};`);
  expect(await app.warnings()).toEqual([expect.stringMatching(new RegExp(`^a.css.ts:3:.*\\[${code}\\]$`))]);
});

test("two values with one name are an error at the second", async () => {
  vi.resetModules();
  vi.doMock("./names.ts", async (original) => ({ ...(await original<object>()), spell: () => "0000000" }));
  const { project } = await import("../fixtures/project.ts");
  const { message } = await project({ "a.css.ts": `${HEAD}css({ order: 1 });\ncss({ order: 2 });` }).error();
  vi.doUnmock("./names.ts");
  vi.resetModules();
  expect(message).toMatch(/^a.css.ts:4:\d+ .*order:2.* and .*order:1.* have the same hash/);
});

test("names hold across versions, since packages that were built apart are merged by them", async () => {
  const { exports } = await compile(
    `export const one = css({ color: "#abc", paddingInline: 12, $gap: 1, "::before": { borderTop: 0 } });`,
    { identifiers: "debug" },
  );
  expect((exports.one as string).split(" ").slice(1)).toMatchInlineSnapshot(`
    [
      "color_-ms_j5zo-n3tp3wkabc",
      "padding-inline_-o2_jgki_o_70-hibpoij12",
      "before-border-top_-w7t90ib_a0jj_7romps_7sar7j-m0qdgk80",
      "gap_-uu_n8aqdev-mbnj7pt1",
    ]
  `);
  // New data may add properties, but must not move the bits of those that are there.
  expect(digest(JSON.stringify(propertyFamilies), 7)).toMatchInlineSnapshot(`"d87hbrn"`);
});

test("in a dev server, a new value changes the CSS and no script", async () => {
  const style = (n: number) =>
    `export const one = css([{ order: ${n} }, css({ top: 0 }), { order: ${n + 1} }]);`;
  const { app, exports, show } = await compile(style(1), { hot: true });
  expect(show(exports.one!)).toContain("{ order: 2; }");
  app.edit("a.css.ts", HEAD + style(5));
  expect(await app.exports()).toEqual(exports);
  expect(await app.css()).toContain("order: 6");
});

test("a source map leads from each atom to its call", async () => {
  const { app, css } = await compile(`css({ order: 1 });\ncss({ "@media print": { zIndex: 2 } });`, {
    sourcemap: true,
  });
  const { map } = await app.compiler.stylesheet(app.path("a.css.ts"));
  expect(css.split("\n")[3]).toBe("@media print {");
  expect(decode(map!.mappings).map(([first]) => first?.[2])).toEqual([2, undefined, undefined, 3, 3]);
});
