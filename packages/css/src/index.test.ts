import { declarations } from "@menthol/test-kit/declarations";
import { runStyleModule } from "@menthol/test-kit/style-module";
import * as vanilla from "@vanilla-extract/css";
import { describe, expect, test } from "vitest";
import * as menthol from "./index.ts";

const { css, cssVariant, fontFace, globalCss, globalFontFace, globalKeyframes, keyframes } = menthol;

function expectCss(body, expected, identifiers?) {
  expect(declarations(runStyleModule(() => body() ?? {}, identifiers).css)).toEqual(declarations(expected));
}

describe("in place of vanilla-extract", () => {
  test("every name is exported", () => {
    const names = Object.keys(vanilla).filter(
      (name) => !["default", "__esModule", "module.exports"].includes(name),
    );
    expect(names).toContain("createTheme");
    expect(Object.keys(menthol)).toEqual(expect.arrayContaining(names));
  });

  test.each(["short", "debug"])("a module gives the same %s names and CSS", (identifiers) => {
    const run = (api) =>
      runStyleModule(() => {
        const tint = api.createVar("tint");
        const base = api.style({ vars: { [tint]: "teal" }, ":hover": { top: 1 } }, "base");
        const both = api.style([base, "plain", { left: 1 }, { left: 2, "@layer": { empty: {} } }]);
        const only = api.style([base, both]);
        const sizes = api.styleVariants(
          { 1: 4, big: 8 },
          (gap) => [api.style({ gap }), { top: gap }],
          "sizes",
        );
        const spin = api.keyframes({ "0%": { top: 1 }, to: { vars: { [tint]: "red" } } }, "spin");
        const font = api.fontFace([{ src: "local(A)", fontWeight: 400 }], "font");
        api.globalStyle(`${only} > a`, { content: "x", "@media": { print: { top: 1 } } });
        api.globalStyle("@page :first", { margin: 4 });
        return { tint, base, both, only, sizes, spin, font };
      }, identifiers);
    expect(run(menthol)).toEqual(run(vanilla));
  });
});

describe("css", () => {
  test("names inline keyframes after the class, and shares equal ones", () => {
    const frames = { to: { top: 1 } };
    const debugIds = [];
    const identifiers = ({ debugId, hash }) => `x${debugIds.push(debugId)}${hash}`;
    expectCss(
      () => ({ a: css({ animationName: frames, _hover: { animationName: frames } }, "spinner") }),
      "@keyframes anim1 { to { top: 1px } } .a { animation-name: anim1 } .a:hover { animation-name: anim1 }",
      identifiers,
    );
    expect(debugIds).toEqual(["spinner", "spinner"]);
  });

  test("frames can refer to the style around them", () => {
    expectCss(
      () => ({ a: css({ width: 4, animationName: { to: { width: "calc(@width * 2)" } } }) }),
      "@keyframes anim1 { to { width: calc(4px * 2) } } .a { width: 4px; animation-name: anim1 }",
    );
  });

  test("a composed class can stand next to the ampersand", () => {
    expectCss(() => {
      const base = css({});
      const on = css([base, { top: 0 }]);
      return { base, on, a: css({ [`&${on}:hover`]: { top: 1 } }) };
    }, ".on { top: 0 } .a.on:hover { top: 1px }");
  });

  test("a class from a custom identifiers function is no suffix", () => {
    expectCss(
      () => {
        const on = css({}, "ON");
        return { on, a: css({ [`&${on}`]: { top: 1 } }, "AA") };
      },
      ".a.on { top: 1px }",
      ({ debugId }) => debugId,
    );
  });

  test("a getter inside a composition is read late, and can add at-rules", () => {
    expectCss(() => {
      const base = css({});
      const a = css([
        base,
        {
          _hover: { top: 1 },
          animationName: { to: { left: 1 } },
          get selectors() {
            return { [`${b} ${a}`]: { top: { _focus: 2, "@media print": 3 } } };
          },
        },
      ]);
      const b = css({});
      return { base, a, b };
    }, "@keyframes anim1 { to { left: 1px } } .a { animation-name: anim1 } .a:hover { top: 1px } .b .a:focus { top: 2px } @media print { .b .a { top: 3px } }");
  });

  test.each([
    [() => css(undefined), /`undefined` is not a style/],
    [() => css([{}, () => ({})]), /In `\[1\]`: a function is not a style/],
    [() => css({ "&__item": { top: 1 } }), /adds a suffix/],
    [() => css({ selectors: { button: { top: 1 } } }), /has no `&`/],
    [
      () =>
        css({
          get selectors() {
            return { "&:hover": { animationName: { to: { top: 1 } } } };
          },
        }),
      /in a `selectors` getter/,
    ],
    [() => cssVariant(null), /takes an object of variants/],
    [() => cssVariant({ sm: { _hovr: {} } }), /In `sm › _hovr`/],
    [() => globalCss("a { color: red } b", {}), /holds a `{`/],
    [() => globalCss({ color: "red" }), /outside any selector/],
    [() => globalCss("a", { selectors: { b: { top: 1 } } }), /has no `&`/],
    [() => keyframes({ form: { top: 1 } }), /`form` is not a frame/],
    [() => keyframes({ to: { _hover: { top: 1 } } }), /a keyframe cannot hold/],
    [() => globalKeyframes("a{}", {}), /not a valid name/],
    [() => fontFace({ src: "local(A)", fontFamily: "A" }), /globalFontFace/],
    [() => fontFace({ fontWeight: 400 }), /no `src`/],
    [() => globalFontFace("A", [{ src: "$where" }]), /In `\[0\] › src`: variables do not work/],
    [() => globalFontFace("Font 5", { src: "local(A)" }), /Put it in quotes/],
  ])("refuses %s", (body, message) => {
    expect(() => runStyleModule(() => ({ a: body() ?? "" }))).toThrow(message);
  });
});

describe("globalCss", () => {
  test("at-rules keep their order across selectors, whatever the module said before", () => {
    expectCss(() => {
      globalCss("p", { "@media (b)": { left: 1 } });
      globalCss("h1", { "@media (a)": { "& a": { top: 1 } }, "@media (b)": { "& a": { top: 2 } } });
    }, "@media (a) { h1 a { top: 1px } } @media (b) { p { left: 1px } h1 a { top: 2px } }");
  });

  test("containers that cannot join stay nested", () => {
    expectCss(
      () => globalCss("p", { "@container a (width)": { "@container b (width)": { top: 1 } } }),
      "@container a (width) { @media all { @container b (width) { p { top: 1px } } } }",
    );
  });

  test("an at-rule in a starting style follows it", () => {
    expectCss(
      () => globalCss("p", { "@starting-style": { top: 1, "@media (a)": { top: 2 } } }),
      "@starting-style { p { top: 1px } } @media (a) { @starting-style { p { top: 2px } } }",
    );
  });

  test("a suffix extends a name", () => {
    expectCss(() => globalCss(".btn", { "&-large": { top: 1 } }), ".btn-large { top: 1px }");
  });
});

test("global keyframes and fonts take the language", () => {
  const { css: sheet } = runStyleModule(() => {
    globalKeyframes("spin", { to: { rotate: 0, margin_: [0, 2] } });
    globalFontFace("My Font", {
      src: ["local(A)", "url(a.woff2)"],
      fontWeight_: [100, 900],
      unicodeRange: ["U+0", "U+2"],
    });
    return { spin: "spin", My: "My" };
  });
  expect(declarations(sheet)).toEqual(
    declarations(`@keyframes spin { to { rotate: 0deg; margin: 0 2px } }
      @font-face { src: local(A), url(a.woff2); font-weight: 100 900; unicode-range: U+0, U+2; font-family: My Font }`),
  );
});
