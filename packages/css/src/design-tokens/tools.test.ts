// What Figma, Tokens Studio and Style Dictionary write.
import { runStyleModule } from "@menthol/test-kit/style-module";
import { describe, expect, test } from "vitest";
import { withWarnings } from "../fixtures/warnings.ts";
import { theme } from "../theme/theme.ts";
import { fromDesignTokens } from "./from-design-tokens.ts";

const token = ($type, $value, more = {}) => ({ $type, $value, ...more });

function read(file, options?) {
  const { result, warnings } = withWarnings(() => fromDesignTokens(file, options));
  expect(warnings).toEqual([]);
  return result;
}

describe("Figma", () => {
  const variable = (value, scopes, more = {}) =>
    token(typeof value === "number" || /^\{n/.test(value) ? "number" : "string", value, {
      $extensions: { "com.figma.scopes": scopes.match(/\w+/g) ?? [], ...more },
    });

  test.each([
    [18, "FONT_SIZE", "18px"],
    [0, "GAP WIDTH_HEIGHT TEXT_CONTENT", "0px"],
    [28, "LINE_HEIGHT", "28px"],
    [1.5, "LINE_HEIGHT", "1.5"],
    [-0.20000000298023224, "LETTER_SPACING", "-0.2px"],
    [40, "OPACITY", "0.4"],
    [1, "OPACITY", "0.01"],
    [600, "FONT_WEIGHT", "600"],
    [8, "ALL_SCOPES", "8"],
    [8, "GAP OPACITY", "8"],
    ["{n}", "CORNER_RADIUS", "calc({n} * 1px)"],
    ["{n}", "LINE_HEIGHT", "calc({n} * 1px)"],
    ["{n}", "OPACITY", "calc({n} / 100)"],
    ["Source Sans 3", "FONT_FAMILY", '"Source Sans 3"'],
    ["Semi Bold", "FONT_STYLE", "600"],
    ["Sign in", "TEXT_CONTENT", '"Sign in"'],
    ["Hello {n}", "ALL_SCOPES", '"Hello {n}"'],
    ["{user}", "TEXT_CONTENT", '"{user}"'],
    ["{word}", "TEXT_CONTENT", "{word}"],
    ["Bold", "ALL_SCOPES", "Bold"],
  ])("%j for %s", (value, scopes, expected) => {
    const file = { n: variable(24, ""), word: variable("Hi", ""), a: variable(value, scopes) };
    expect(read(file).a).toBe(expected);
  });

  test("the option decides only where the scopes do not, and a name tells a font", () => {
    const h1 = {
      Size: variable(20, "ALL_SCOPES"),
      Weight: variable(700, "ALL_SCOPES"),
      Style: variable("Medium", "ALL_SCOPES"),
      Font: variable("Exo 2", "ALL_SCOPES"),
      Fade: variable(50, "OPACITY"),
      Shown: variable(1, "", { "com.figma.type": "boolean" }),
    };
    const file = { h1, n: variable(4, ""), gap: variable("{n}", "GAP"), time: { fast: token("number", 80) } };
    expect(read(file, { units: { "*": "px", "*.Weight": "none", time: "ms" } })).toEqual({
      h1: { Size: "20px", Weight: "700", Style: "500", Font: '"Exo 2"', Fade: "0.5", Shown: "1" },
      n: "4px",
      gap: "{n}",
      time: { fast: "80ms" },
    });
    expect(() => fromDesignTokens(file, { units: { n: "pixels" } })).toThrow("is not a unit");
  });

  test("an alias into another collection is one again, if the result has its target", () => {
    const base = { size: { sm: variable(4, "GAP") } };
    const uses = { gap: variable(4, "GAP", { "com.figma.aliasData": { targetVariableName: "size/sm" } }) };
    expect(read([base, uses]).gap).toBe("{size.sm}");
    expect(read(uses, { base }).gap).toBe("4px");
  });
});

describe.each([
  ["$value", token],
  ["value", (type, value, more = {}) => ({ type, value, ...more })],
])("Tokens Studio, with `%s`", (_, token) => {
  const base = {
    brand: token("color", "#25a"),
    channels: token("other", "1, 2, 3"),
    n: token("number", "2"),
    gap: token("spacing", "4"),
    face: token("text", "Semi Bold"),
  };
  const modified = (modify) => ({ $extensions: { "studio.tokens": { modify } } });

  test.each([
    ["sizing", 16, "16px"],
    ["dimension", 16, "16px"],
    ["spacing", "8 -4 {gap}*2", "8px -4px calc({gap} * 2)"],
    ["spacing", "{n}", "calc({n} * 1px)"],
    ["spacing", "{n}rem", "calc({n} * 1rem)"],
    ["spacing", "-{gap}", "calc({gap} * -1)"],
    ["spacing", "({gap} + 2) * {n}", "calc(({gap} + 2px) * {n})"],
    ["spacing", "{gap} - (3 - {n})", "calc({gap} - (3 - {n}) * 1px)"],
    ["spacing", "{gap} / ({n} * 3)", "calc({gap} / ({n} * 3))"],
    ["spacing", "{gap} * {gap}", "calc({gap} * tan(atan2({gap}, 1px)))"],
    ["spacing", "{gap} * 2px", "calc({gap} * 2)"],
    ["fontSizes", "roundTo({gap} * 1.25^2)", "round({gap} * pow(1.25, 2), 1px)"],
    ["number", "roundTo({n} / 3, 2)", "round({n} / 3, 0.01)"],
    ["sizing", "floor({gap} / 3)", "round(down, {gap} / 3 + 0.0001px, 1px)"],
    ["sizing", "round(up, {gap}, 2px)", "round(up, {gap}, 2px)"],
    ["borderRadius", "min({gap}, 9999)", "min({gap}, 9999px)"],
    ["borderRadius", "10% 20% / 30% 40%", "10% 20% / 30% 40%"],
    ["lineHeights", "130%", "1.3"],
    ["lineHeights", "24", "24px"],
    ["lineHeights", "AUTO", "normal"],
    ["letterSpacing", "-2%", "-0.02em"],
    ["opacity", "30%", "0.3"],
    ["fontFamilies", "Exo 2", '"Exo 2"'],
    ["fontWeights", "Regular", "400"],
    ["textCase", "UPPER", "uppercase"],
    ["color", "rgba({brand}, 0.4)", "color(from {brand} srgb r g b / 0.4)"],
    ["color", "rgba({channels}, 0.4)", "rgba({channels}, 0.4)"],
    [
      "color",
      "linear-gradient(rgba(#fff, 40%), {brand})",
      "linear-gradient(color(from #fff srgb r g b / 0.4), {brand})",
    ],
    [
      "boxShadow",
      [{ x: 0, y: "1", blur: "{gap}", spread: "", color: "{brand}", type: "innerShadow" }],
      "inset 0px 1px {gap} 0px {brand}",
    ],
    ["border", { width: "1", color: "{brand}" }, "1px {brand} solid"],
    [
      "typography",
      { fontWeight: "Bold Italic", fontSize: 16, lineHeight: "150%", letterSpacing: "" },
      { fontWeight: "700", fontStyle: "italic", fontSize: "16px", lineHeight: "1.5" },
    ],
  ])("%s %j", (type, value, expected) => {
    expect(read({ ...base, a: token(type, value) }).a).toEqual(expected);
  });

  test.each([
    [{ type: "darken", space: "hsl", value: "0.3" }, "hsl(from {brand} h s calc(l * (1 - 0.3)))"],
    [
      { type: "lighten", space: "lch", value: 0.3 },
      "lch(from {brand} calc(l + (100 - l) * 0.3) calc(c * (1 - 0.3)) h)",
    ],
    [
      { type: "mix", space: "p3", value: "1 / {n}", color: "#fff" },
      "color-mix(in display-p3, {brand}, #fff calc(calc(1 / {n}) * 100%))",
    ],
  ])("the modifier %j", (modify, expected) => {
    expect(read({ ...base, a: token("color", "{brand}", modified(modify)) }).a).toBe(expected);
  });

  test("a typography token spreads into CSS properties only, and makes a weight of the text that it names", () => {
    const body = token("typography", { fontWeight: "{face}", textCase: "title", paragraphSpacing: "8" });
    const tokens = read({ ...base, body, copy: token("typography", "{body}") });
    const { vars } = runStyleModule(() => theme(tokens, { prefix: "" })).exports;
    expect([tokens.face, tokens.body.textTransform, tokens.copy.textTransform]).toEqual([
      "600",
      "capitalize",
      "{body.textTransform}",
    ]);
    expect(Object.keys(vars.copy)).toEqual(["fontWeight", "textTransform"]);
    expect(vars.body.paragraphSpacing).toBe("var(--body-paragraph-spacing)");
  });
});

test("Style Dictionary", () => {
  const file = {
    size: {
      comment: "Sizes",
      base: { value: "1", attributes: { category: "size" }, half: { value: "{size.base.value} / 2" } },
      value: { value: { value: 2, unit: "px" } },
    },
    font: { value: ["Exo 2", "serif"] },
    area: { value: "1 / 3" },
  };
  expect(read(file, { units: { size: "rem" } })).toEqual({
    size: { base: { $root: "1rem", half: "calc({size.base.$root} / 2)" }, value: "2px" },
    font: '"Exo 2", serif',
    area: "1 / 3",
  });
});

test.each([
  [
    token("color", "1a2b3c"),
    "1a2b3c",
    "token-value a.$value: the text `1a2b3c` is not a colour. Write `#1a2b3c`.",
  ],
  [token("color", "#12345"), "#12345", "3, 4, 6 or 8 digits"],
  [token("color", "tael"), "tael", "Did you mean `teal`?"],
  [token("color", "rgb(1, 2)"), "rgb(1, 2)", "is not a colour"],
  [token("color", ""), "initial", "the value is empty"],
  [token("dimension", "16 px"), "16 px", "is not a dimension"],
  [token("dimension", "1,5rem"), "1,5rem", "with a point"],
  [token("spacing", "4pz"), "4pz", "is not a dimension"],
  [token("duration", "2px"), "2px", "is not a duration"],
  [token("number", "1,5"), "1,5", "is not a number"],
  [token("fontWeights", "Wide"), "Wide", "is not a font weight"],
  [token("fontWeights", "Light Italic"), "300", "cannot hold `italic`"],
  [token("spacing", "{ink}"), "{ink}", "has the type `color`"],
  [token("composition", { fill: "{ink}" }), "initial", "token-ignored a.$value: the type `composition`"],
  [token("color", "red", { $extensions: { modes: { dark: "pink" } } }), "red", "`modes` are not applied"],
  [
    token("color", "red", { $extensions: { "studio.tokens": { modify: { type: "darker", value: 1 } } } }),
    "red",
    "Did you mean `darken`?",
  ],
])("%j is written as %s, with a warning", (a, css, warning) => {
  const { result, warnings } = withWarnings(() => fromDesignTokens({ ink: token("color", "red"), a }));
  expect([result.a, warnings]).toEqual([css, [expect.stringContaining(warning)]]);
});

test("braces in a string are an alias only if they name a token", () => {
  const tokens = read({
    thin: token("dimension", "1px"),
    ring: token("string", "0 0 {thin}"),
    hi: token("string", "Hi {name}"),
  });
  const { result, warnings } = withWarnings(
    () => runStyleModule(() => theme(tokens, { prefix: "" }).modes).css,
  );
  expect(result).toContain('--ring: 0 0 var(--thin);\n  --hi: "Hi {name}";');
  expect(warnings).toEqual([expect.stringContaining("token-text hi: `{name}` names no token")]);
});

test("tokens that compute with each other, or in a long chain, end", () => {
  const chain = Array.from({ length: 3000 }, (_, i) => token("number", `{${i + 1}} + {${i + 1}}`));
  expect(read({ ...chain, 3000: token("number", "{0} * 2") })[3000]).toBe("calc({0} * 2)");
});

test("a `var()` that has a token's name is an alias of it", () => {
  const file = {
    size: { "--sm": token("dimension", "4px") },
    ring: token("shadow", "0 0 var(--sm) var(--ink)"),
  };
  expect(read(file).ring).toBe("0 0 {size.--sm} var(--ink)");
});
