import { declarations } from "@menthol/test-kit/declarations";
import { languageCases } from "@menthol/test-kit/language-cases";
import { describe, expect, test } from "vitest";
import { runNamed } from "../fixtures/style-files.ts";
import { css, raw, recipe, slotRecipe } from "../index.ts";

const MD = "(min-width: 768px)";
const XL = "(min-width: 1200px)";
const BUTTON = {
  base: { borderRadius: 4 },
  variants: { size: { sm: { padding: 4 }, md: {}, lg: { padding: 12 } }, quiet: { true: { opacity: 0.7 } } },
  compoundVariants: [{ variants: { size: ["md", "lg"], quiet: true }, style: { fontWeight: 700 } }],
  defaultVariants: { size: "sm" },
};

test("an option that is not listed has no class, but can be the default or meet a compound", () => {
  const compoundVariants = [{ variants: { size: ["auto", "fill"] }, style: { top: 0 } }];
  const { made } = runNamed(() =>
    recipe({ ...BUTTON, compoundVariants, defaultVariants: { size: "auto" } }, "btn"),
  );
  expect([made(), made({ size: "fill" }), made({ size: "sm" })]).toEqual([
    "btn btn_compound_0",
    "btn btn_compound_0",
    "btn btn_size_sm",
  ]);
});

describe("a recipe", () => {
  const { made: button, lines } = runNamed(() => recipe(BUTTON, "btn"));

  test("has one rule for each style, and no more", () => {
    expect(lines).toEqual(
      declarations(`.btn { border-radius: 4px } .btn_size_sm { padding: 4px } .btn_size_lg { padding: 12px }
        .btn_quiet_true { opacity: 0.7 } .btn_compound_0 { font-weight: 700 }`),
    );
  });

  test.each([
    [undefined, "btn btn_size_sm"],
    [{ size: undefined, quiet: false }, "btn btn_size_sm"],
    [{ quiet: true }, "btn btn_size_sm btn_quiet_true"],
    [{ size: "md", quiet: true }, "btn btn_size_md btn_quiet_true btn_compound_0"],
    [{ size: "lg", quiet: true }, "btn btn_size_lg btn_quiet_true btn_compound_0"],
    [{ size: "constructor", toString: "name", children: { type: "p" } }, "btn"],
  ])("given %j, returns %s", (choices, classes) => expect(button(choices)).toBe(classes));

  test("lists its variants and classes", () => {
    expect(button.variants()).toEqual(["size", "quiet"]);
    expect(button.classNames).toEqual({
      base: "btn",
      variants: {
        size: { sm: "btn_size_sm", md: "btn_size_md", lg: "btn_size_lg" },
        quiet: { true: "btn_quiet_true" },
      },
    });
  });

  test.each([
    [undefined, ".btn"],
    [{ size: undefined }, ".btn"],
    [{ size: "lg", quiet: true }, ".btn.btn_size_lg.btn_quiet_true"],
    [{ quiet: false }, ".btn:not(.btn_quiet_true)"],
    [{ size: ["sm", "lg"] }, ".btn:is(.btn_size_sm,.btn_size_lg)"],
  ])("selects %j by %s", (choices, selector) => expect(button.selector(choices)).toBe(selector));

  test("selects by its own classes, and not by those it composes", () => {
    const { made } = runNamed(() => recipe({ base: "reset", variants: { on: { true: ["shared"] } } }, "btn"));
    expect([made({ on: true }), made.selector({ on: true })]).toEqual([
      "btn reset btn_on_true shared",
      ".btn.btn_on_true",
    ]);
  });
});

describe("a responsive recipe", () => {
  const { made: button } = runNamed(() => recipe({ ...BUTTON, responsive: { md: MD, xl: XL } }, "btn"));

  test.each([
    [{ size: "lg" }, "btn btn_size_lg"],
    [{ size: { base: "lg", xl: "lg" } }, "btn btn_size_lg"],
    [{ size: { md: undefined } }, "btn btn_size_sm"],
    [{ size: { xl: "lg" } }, "btn btn-0 btn_size_sm-0 btn-1 btn_size_sm-1 btn-2 btn_size_lg-2"],
    [
      { size: "lg", quiet: { md: true, xl: false } },
      "btn btn_size_lg btn-0 btn_size_lg-0 btn-1 btn_size_lg-1 btn_quiet_true-1 btn_compound_0-1 btn-2 btn_size_lg-2",
    ],
  ])("given %j, returns %s", (choices, classes) => expect(button(choices)).toBe(classes));

  test("does not select an option's absence where it is chosen at some width", () => {
    expect(button.selector({ quiet: false })).toBe(
      ".btn:not(.btn_quiet_true,.btn_quiet_true-0,.btn_quiet_true-1,.btn_quiet_true-2)",
    );
  });

  const copiesOf = (style, responsive) =>
    runNamed(() => recipe({ variants: { v: { a: style } }, responsive }, "btn")).lines.filter((line) =>
      line.includes("btn_v_a-"),
    );

  test.each([
    [{ md: MD }, [`(not ${MD})`, MD]],
    [{ md: `@media ${MD}`, xl: XL }, [`(not ${MD})`, `${MD} and (not ${XL})`, XL]],
    [{ paper: "print" }, ["screen", "print"]],
  ])("divides devices by %j", (responsive, queries) => {
    expect(copiesOf({ top: 1 }, responsive)).toEqual(
      declarations(queries.map((query, n) => `@media ${query} { .btn_v_a-${n} { top: 1px } }`).join("")),
    );
  });

  test("leaves out of a range what cannot hold in it", () => {
    const style = { [`@media ${XL}`]: { top: 1 }, "@media (width < 500px)": { left: 1 } };
    expect(copiesOf(style, { md: MD })).toEqual(
      declarations(`@media ${MD} and ${XL} { .btn_v_a-1 { top: 1px } }
        @media (not ${MD}) and (width < 500px) { .btn_v_a-0 { left: 1px } }`),
    );
  });

  const styles = languageCases()
    .filter(({ body, css: expected }) => expected && /^export const a = css\(\{[^]*\}\);\n$/.test(body))
    .filter(({ body }) => body.split("export ").length === 2)
    .map(({ name, body }) => [name, new Function("raw", `return ${body.slice(20, -2)}`)(raw)]);

  test.each([...styles, ["raw sigils", { "--a": raw("$b @c"), top: [raw("$d"), 0] }]])(
    "copies every declaration of: %s",
    (_, style) => {
      const { lines } = runNamed(() =>
        recipe({ variants: { v: { a: style } }, responsive: { md: "(grid)" } }, "btn"),
      );
      const withoutMedia = (line) => line.replace(/@media [^|]*\| /g, "");
      const of = (pattern) =>
        lines.filter((line) => pattern.test(line)).map((line) => withoutMedia(line).replaceAll("a-1", "a"));
      expect(of(/btn_v_a-1/).sort()).toEqual(of(/btn_v_a(?!-)/).sort());
    },
  );
});

describe("a slot recipe", () => {
  const { made: field, lines } = runNamed(() =>
    slotRecipe(
      {
        slots: ["root", "label"],
        base: { root: { "&:has(%label:empty)": { gap: 0 } }, label: { "%root:hover &": { top: 1 } } },
        variants: { size: { lg: { label: { "%root > &": { left: 2 } } } }, bad: { true: { root: "shake" } } },
        compoundVariants: [{ variants: { size: "lg", bad: true }, style: { label: { right: 3 } } }],
      },
      "fld",
    ),
  );

  test("lets slots refer to each other, in any order", () => {
    expect(lines).toEqual(
      declarations(`.fld_root:has(.fld_label:empty) { gap: 0 } .fld_root:hover .fld_label { top: 1px }
        .fld_root > .fld_label_size_lg { left: 2px } .fld_label_compound_0 { right: 3px }`),
    );
  });

  test("returns the classes of each slot", () => {
    expect(field()).toEqual({ root: "fld_root", label: "fld_label" });
    expect(field({ size: "lg", bad: true })).toEqual({
      root: "fld_root fld_root_size_lg fld_root_bad_true shake",
      label: "fld_label fld_label_size_lg fld_label_bad_true fld_label_compound_0",
    });
  });

  test("may name a slot after a member of Object.prototype", () => {
    const { lines } = runNamed(() =>
      slotRecipe({ slots: ["valueOf"], base: { valueOf: { top: 1 } } }, "fld"),
    );
    expect(lines).toEqual(declarations(".fld_valueOf { top: 1px }"));
  });

  test("has each slot as a recipe", () => {
    expect(field.variants()).toEqual(["size", "bad"]);
    expect(field.slots.root.selector({ size: "lg" })).toBe(".fld_root.fld_root_size_lg");
  });
});

const variants = { size: { sm: {} } };
const many = Object.fromEntries([..."abcdef"].map((name) => [name, `(${name})`]));

test.each([
  [() => recipe(undefined), /a recipe is an object/],
  [() => recipe({ varients: {} }), /In `varients`.*Did you mean `variants`/s],
  [() => recipe({ variants: { size: "sm" } }), /In `variants › size`: this takes an object of options/],
  [() => recipe({ variants: { size: { sm: { _hovr: {} } } } }), /In `variants › size › sm › _hovr`/],
  [() => recipe({ variants, defaultVariants: { sise: "sm" } }), /`sise` is not a variant/],
  [() => recipe({ variants, defaultVariants: { size: ["sm"] } }), /is not an option/],
  [() => recipe({ variants, compoundVariants: [{ size: "sm" }] }), /needs `variants` and `style`/],
  [() => recipe({ variants, compoundVariants: [{ variants: { sise: "sm" }, style: {} }] }), /mean `size`/],
  [() => recipe({ variants }).selector({ size: "xl" }), /`xl` is not an option/],
  [() => recipe({ responsive: { base: MD } }), /another name/],
  [() => recipe({ responsive: { md: 768 } }), /In `responsive › md`.*not a media query/],
  [() => recipe({ responsive: { md: "@container (width > 1px)" } }), /not a media query/],
  [() => recipe({ responsive: { md: `${MD} { a` } }), /In `responsive › md`/],
  [() => recipe({ responsive: many }), /more than 32 ways/],
  [() => recipe({ variants: { v: { a: css({}) } }, responsive: { md: MD } }), /only `base` can compose/],
  [() => slotRecipe({}), /at least one slot/],
  [() => slotRecipe({ slots: ["a", "a"] }), /listed twice/],
  [() => slotRecipe({ slots: ["root"], base: { rot: {} } }), /In `base › rot`.*Did you mean `root`/s],
  [() => slotRecipe({ slots: ["root"], base: { root: { "%icon &": { top: 1 } } } }), /%icon/],
])("refuses %s", (body, message) => expect(() => runNamed(body)).toThrow(message));

test("a recipe outside a style file says where it belongs", () => {
  expect(() => recipe({})).toThrow(/recipe\(\) was called outside a style file/);
});
