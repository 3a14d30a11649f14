import { declarations } from "@menthol/test-kit/declarations";
import { languageCases } from "@menthol/test-kit/language-cases";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { describe, expect, test } from "vitest";
import { compile } from "../fixtures/style-files.ts";
import * as menthol from "../index.ts";

const { createCss } = menthol;
const MD = "@media (min-width: 768px)";

const config = {
  conditions: { md: MD, dark: "[data-theme=dark] &", hover: ["@media (hover: hover)", "&:hover"] },
  utils: {
    size: (value) => ({ width: value, height: value }),
    circle: (value) => ({ size: value, borderRadius: "50%" }),
    inset: (value) => ({ position: "absolute", inset: value }),
    grid: ({ columns }) => ({ gridTemplateColumns: `repeat(${columns}, 1fr)` }),
    truncate: () => ({ overflow: "hidden", _md: { overflow: "visible" } }),
    nothing: () => undefined,
  },
  tokens: {
    color: { ink: "var(--c-ink)", sm: "pink", gray: { 100: "#eee" } },
    space: { sm: 4, md: "var(--s-md)" },
    radii: { sm: "2px" },
    fontSize: { sm: 12 },
    zIndices: { top: 9 },
    duration: { fast: "100ms" },
  },
};
const custom = createCss(config);

function expectCss(body, expected) {
  const { css } = runStyleModule(
    () => (body(), {}),
    ({ debugId }) => `x_${debugId}`,
  );
  expect(declarations(css.replaceAll("x_", ""))).toEqual(declarations(expected));
}

test.each([
  [{ _md: { top: 1, _dark: { top: 2 } } }, `${MD} { .a { top: 1px } [data-theme=dark] .a { top: 2px } }`],
  [{ top: { base: 1, _dark: 2 } }, ".a { top: 1px } [data-theme=dark] .a { top: 2px }"],
  [
    { _hover: { top: 1 }, _focus: { top: 2 } },
    ".a:focus { top: 2px } @media (hover: hover) { .a:hover { top: 1px } }",
  ],
  [{ circle: 8, height: 2 }, ".a { width: 8px; height: 8px; height: 2px; border-radius: 50% }"],
  [
    { size: { base: 1, _md: "$sm" } },
    `.a { width: 1px; height: 1px } ${MD} { .a { width: 4px; height: 4px } }`,
  ],
  [{ size: 8, top: "@width" }, ".a { width: 8px; height: 8px; top: 8px }"],
  [{ inset: 0 }, ".a { position: absolute; inset: 0 }"],
  [{ grid: { columns: 2 } }, ".a { grid-template-columns: repeat(2, 1fr) }"],
  [{ truncate: true, nothing: 1, size: false }, `.a { overflow: hidden } ${MD} { .a { overflow: visible } }`],
  [
    { color: "$sm", paddingTop: "$sm", borderRadius: "$sm", fontSize: "$sm", opacity: "$sm" },
    ".a { color: pink; padding-top: 4px; border-radius: 2px; font-size: 12px; opacity: var(--sm) }",
  ],
  [{ margin: "-$sm -$md $other" }, ".a { margin: -4px calc(-1 * var(--s-md)) var(--other) }"],
  [
    { border: "1px solid $gray.100", zIndex: "$top!" },
    ".a { border: 1px solid #eee; z-index: 9 !important }",
  ],
  [{ color: "$ink(red)", padding: { Top: "$sm(1px)" } }, ".a { color: var(--c-ink, red); padding-top: 4px }"],
  [{ "padding-top": "$sm", transition$: ["top $fast"] }, ".a { padding-top: 4px; transition: top 100ms }"],
  [{ $a: "$space.sm", $b: "$sm", content: '"$sm"' }, '.a { --a: 4px; --b: var(--sm); content: "$sm" }'],
])("%j", (style, expected) => expectCss(() => custom.css(style, "a"), expected));

test("the plain css() knows nothing of it", () => {
  expectCss(() => menthol.css({ padding: "$sm" }, "a"), ".a { padding: var(--sm) }");
  expect(() => runStyleModule(() => ({ a: menthol.css({ _md: { top: 1 } }) }))).toThrow(/`_md`/);
});

describe("every function takes the vocabulary, and writes into the layer", () => {
  const { css, cssVariant, globalCss, keyframes, globalKeyframes, recipe, slotRecipe } = createCss({
    ...config,
    layer: "ui",
  });
  const style = { _md: { size: "$sm" } };

  test.each([
    [() => css(["other", style], "a"), ".a"],
    [() => cssVariant({ a: style }), ".a"],
    [() => cssVariant({ a: "$sm" }, (size) => ({ _md: { size } }), "v"), ".v_a"],
    [() => globalCss("p", style), "p"],
    [() => globalCss({ _md: { p: { size: "$sm" } } }), "p"],
    [() => recipe({ variants: { on: { true: style } } }, "r"), ".r_on_true"],
    [() => slotRecipe({ slots: ["root"], base: { root: style } }, "s"), ".s_root"],
  ])("%s", (body, selector) => {
    expectCss(body, `@layer ui { ${MD} { ${selector} { width: 4px; height: 4px } } }`);
  });

  test("a style's own layer is inside it", () => {
    expectCss(() => css({ "@layer parts": { top: 1 } }, "a"), "@layer ui.parts { .a { top: 1px } }");
  });

  test("a responsive recipe can name a condition", () => {
    expectCss(
      () => recipe({ variants: { v: { a: { top: "$sm" } } }, responsive: { md: "_md" } }, "r"),
      `@layer ui { .r_v_a { top: 4px }
        @media (not (min-width: 768px)) { .r_v_a-0 { top: 4px } } ${MD} { .r_v_a-1 { top: 4px } } }`,
    );
  });

  test.each([
    () => keyframes({ to: { size: "$sm" } }, "grow"),
    () => globalKeyframes("grow", { to: { size: "$sm" } }),
  ])("but animations have no layer: %s", (body) => {
    expectCss(body, "@keyframes anim1 { to { width: 4px; height: 4px } }");
  });
});

test.each(languageCases().filter(({ css }) => css))("the language stays as it is: $name", ({ body, css }) => {
  const functions = createCss({
    conditions: { md: MD },
    utils: { circle: () => ({}) },
    tokens: { color: { x1: "red" } },
  });
  expect(declarations(compile(body, { ...menthol, ...functions }))).toEqual(declarations(css));
});

test.each([
  [{ condition: {} }, /Did you mean `conditions`/],
  [{ conditions: { _md: MD } }, /In `conditions › _md`.*cannot name a condition/],
  [{ conditions: { md: "(min-width: 768px)" } }, /is not a condition.*@media/s],
  [{ conditions: { dark: ".dark" } }, /`.dark` is not a condition/],
  [{ conditions: { md: [] } }, /is empty/],
  [{ conditions: { md: `${MD} {} a` } }, /would end its `@media` rule/],
  [{ utils: { size: {} } }, /a util is a function/],
  [{ utils: { base: () => ({}) } }, /cannot name a util/],
  [{ tokens: { color: "red" } }, /In `tokens › color`: this takes an object of tokens/],
  [{ tokens: { color: { a: "red; top: 0" } } }, /In `tokens › color › a`.*would end its declaration/],
  [{ tokens: { color: { a: "red!" } } }, /cannot be important/],
  [{ tokens: { space: { a: "@width" } } }, /cannot refer to a property/],
  [{ layer: "a, b" }, /not a layer's name/],
])("createCss(%j) is refused", (given, message) => expect(() => createCss(given)).toThrow(message));

test.each([
  [() => custom.css({ _drak: { top: 1 } }), /Did you mean `_dark`/],
  [() => custom.css({ color: "$gray.10" }), /In `color`.*Did you mean `\$gray.100`/s],
  [() => custom.css({ circle_: [1] }), /cannot be merged/],
  [() => custom.globalCss({ _dark: { p: { top: 1 } } }), /needs an element/],
  [() => custom.globalCss([{ _dark: { p: { top: 1 } } }]), /needs an element/],
  [() => custom.recipe({ responsive: { dark: "_dark" } }), /not a media query/],
  [() => createCss({ utils: { bad: () => "red" } }).css({ bad: 1 }), /the util `bad` returned/],
])("refuses %s", (body, message) => {
  expect(() => runStyleModule(() => ({ a: body() ?? "" }))).toThrow(message);
});
