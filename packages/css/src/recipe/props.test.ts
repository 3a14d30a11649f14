import { declarations } from "@menthol/test-kit/declarations";
import { afterEach, expect, test, vi } from "vitest";
import { runNamed } from "../fixtures/style-files.ts";
import { createCss, css, recipe, slotRecipe } from "../index.ts";

afterEach(() => vi.restoreAllMocks());

test("styles beside the options follow the base, and other keys pass", () => {
  const { recipe } = createCss({ utils: { size: (width) => ({ width }) } });
  const options = { base: { top: 1, left: 1 }, top: 2, size: 3, _hover: { right: "@left" }, summary: "chip" };
  expect(runNamed(() => recipe(options, "box")).lines).toEqual(
    declarations(".box { top: 2px; left: 1px; width: 3px } .box:hover { right: 1px }"),
  );
});

test("those styles may name a class from a custom identifiers function", () => {
  const { lines } = runNamed(() => recipe({ [`&${css({}, "ON")}`]: { top: 1 } }, "box"));
  expect(lines).toEqual(declarations(".box.ON { top: 1px }"));
});

test("a shared configuration whose keys are no styles after all still builds", () => {
  const options = { base: { top: 1 }, color: { primary: {} }, props: { label: "a" }, toggles: 3 };
  expect(runNamed(() => recipe(options, "box")).lines).toEqual(declarations(".box { top: 1px }"));
});

test("a toggle is a boolean variant", () => {
  const options = { toggles: { round: { top: 1 } }, defaultVariants: { round: true } };
  const { made, lines } = runNamed(() => recipe(options, "box"));
  expect([made(), made({ round: false }), made.variants()]).toEqual(["box box_round_true", "box", ["round"]]);
  expect(lines).toEqual(declarations(".box_round_true { top: 1px }"));
});

test("a prop reads a variable that is not inherited, and falls back on its default or on the base", () => {
  const props = ["opacity", "top", { size: { base: 16, targets: ["width", "height"] } }];
  const { made, lines } = runNamed(() => recipe({ top: 4, props }, "box"));
  expect(lines).toEqual(
    declarations(`.box {
      --box_opacity: initial; --box_top: initial; --box_size: initial;
      top: var(--box_top, 4px); opacity: var(--box_opacity); width: var(--box_size, 16px); height: var(--box_size, 16px);
    }`),
  );
  const style = made.props({ opacity: 0, size: 24, top: null, other: 1 });
  expect([{ ...style }, `${style}`]).toEqual([
    { "--box_opacity": "0", "--box_size": "24px" },
    "--box_opacity:0;--box_size:24px",
  ]);
  expect([made(), made.propNames()]).toEqual(["box", ["opacity", "top", "size"]]);
});

test.each([
  [{ padding: { Top: 4 } }, "paddingTop", "padding-top: var(--box_a, 4px)"],
  [{ "padding-top": 4 }, "paddingTop", "padding-top: var(--box_a, 4px)"],
  [{ margin_: [1, 2] }, "margin", "margin: var(--box_a, 1px 2px)"],
  [{ size: 4 }, "width", "width: var(--box_a, 4px)"],
  [{ $ink: "red" }, "--ink", "--ink: var(--box_a, red)"],
  [{ top: { base: 1, _hover: 2 } }, "top", "top: var(--box_a, 1px)"],
  [{ top: { _hover: 2 } }, "top", "top: var(--box_a)"],
  [{ top: "1px!" }, "top", "top: var(--box_a, 1px) !important"],
  [{ "&": { top: 1 } }, "top", "top: var(--box_a, 1px)"],
  [{ top: 1, selectors: { "&": { top: "2px!" } } }, "top", "top: var(--box_a, 2px) !important"],
  [{ "&": { $ink: "red" } }, "--ink", "--ink: var(--box_a, red)"],
  [{ top: "" }, "top", "top: var(--box_a)"],
  [{ top: "@left" }, "top", "top: var(--box_a, var(--box_left))"],
  [{ top: 1, globals: { "& a": { top: 2 } } }, "top", "top: var(--box_a, 1px)"],
  [{ globals: { "& a": { top: 2 } } }, "top", "top: var(--box_a)"],
])("over the base %j, a prop for %s gives %s", (base, target, declaration) => {
  const { recipe } = createCss({ utils: { size: (width) => ({ width }) }, layer: "ui" });
  const { lines } = runNamed(() => recipe({ base, props: ["left", { a: { targets: [target] } }] }, "box"));
  expect(lines).toContain(declarations(`@layer ui { .box { ${declaration} } }`)[0]);
});

test.each([
  [NaN, "width", /props.*base.*`NaN` is not a number that CSS can use/s],
  [45, "rotate", /the angle `45` needs a unit/],
])("the default %d for %s is refused, as in a style", (base, target, message) => {
  expect(() => runNamed(() => recipe({ props: [{ a: { base, targets: [target] } }] }, "box"))).toThrow(
    message,
  );
});

test("a prop falls back on a base that names a slot, and one that is read late", () => {
  const { lines } = runNamed(() => {
    const base = {
      root: { top: 1, "&:has(%bar)": { top: 2 }, globals: { "& %bar": { left: 1 } } },
      bar: {
        top: 3,
        get selectors() {
          return { [`${later} &`]: { top: 4 } };
        },
      },
    };
    slotRecipe({ slots: ["root", "bar"], base, props: { root: ["top"], bar: ["top"] } }, "box");
    const later = css({}, "later");
  });
  const expected = ".box_root { top: var(--box_root_top, 1px) } .box_bar { top: var(--box_bar_top, 3px) }";
  expect(lines).toEqual(expect.arrayContaining(declarations(expected)));
});

test("a slot recipe has styles beside the options, toggles and props for each slot", () => {
  const options = {
    slots: ["root", "bar"],
    root: { top: 1 },
    toggles: { on: { bar: { top: 2 } } },
    props: { bar: ["width"] },
  };
  const { made, lines } = runNamed(() => slotRecipe(options, "box"));
  expect(lines).toEqual(
    declarations(
      ".box_root { top: 1px } .box_bar { --box_bar_width: initial; width: var(--box_bar_width) } .box_bar_on_true { top: 2px }",
    ),
  );
  expect({ ...made.slots.bar.props({ width: "50%" }) }).toEqual({ "--box_bar_width": "50%" });
});

test.each([
  [{ props: [{ bulk: {} }] }, "needs `targets`"],
  [{ props: ["top", "top"] }, "listed twice"],
  [{ props: [{ both: { targets: ["width", "opacity"] } }] }, "Make them two props"],
  [{ props: ["color"], variants: { color: {} } }, "is a variant too"],
  [{ toggles: { on: {} }, variants: { on: {} } }, "is a variant too"],
])("%j is refused", (options, said) => {
  expect(() => runNamed(() => recipe(options, "box"))).toThrow(said);
});

test("an unknown option draws one warning, and none in production", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const options = { variants: { size: { sm: {} }, on: { true: {} } }, defaultVariants: { size: "auto" } };
  const { made } = runNamed(() => recipe(options, "box"));
  for (const size of ["sm", "auto", undefined, "xl", "xl"]) made({ size, on: false, other: 1 });
  vi.stubEnv("NODE_ENV", "production");
  made({ size: "xxl" });
  vi.unstubAllEnvs();
  expect(warn.mock.calls).toEqual([
    ["[menthol] The recipe of `box` has no option `xl` for `size`. It has: sm."],
  ]);
});
