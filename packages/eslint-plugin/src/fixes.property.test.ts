import * as menthol from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { StyleError } from "@menthol/transform";
import * as vanilla from "@vanilla-extract/css";
import { Linter } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cascadeOf } from "./fixtures/cascade.ts";
import { FIXING_RULES } from "./fixtures/lint.ts";
import plugin from "./index.ts";

const PROPERTIES =
  `margin marginTop marginLeft marginInline marginInlineStart padding paddingTop paddingBlock inset top
  left insetInlineStart width inlineSize border borderTop borderWidth borderTopWidth borderRadius font fontSize lineHeight
  flex flexBasis gap rowGap transition transitionDelay transform WebkitTransform zIndex color content --x`.split(
    /\s+/,
  );
const VALUES = [
  "0px",
  "0.0rem",
  "1.50px",
  "1.0",
  "2px",
  "0s",
  "0%",
  "calc(0px + 1.0em)",
  "1 0px",
  "0em 0px",
  "auto",
];
const SELECTORS = ["&:hover", "&:focus", ".x &"];
const QUERIES = ["(min-width: 1px)", "(min-width: 2px)", "print"];
const MISTAKES = ["_hovr", "& svg", "@meida print", "base"];

const pick = (list) => fc.constantFrom(...list);
const quoted = (list) => pick(list).map((text) => JSON.stringify(text));
const keyed = (keys, value) => fc.tuple(quoted(keys), value).map(([key, text]) => `${key}: ${text}`);
const COMMENTS = ["", "", "", "", "\n// above\n", "/* before */ "];
const ENDINGS = [", ", ",\n", ",\n", ", // after\n", " /* inside */, "];

/** The source of an object, in all kinds of layout. */
const object = (entry, maxLength) =>
  fc
    .array(fc.tuple(pick(COMMENTS), entry, pick(ENDINGS)), { maxLength, size: "max" })
    .map((entries) => `{${entries.flat().join("").replace(/, $/, "")}}`);

const VOCABULARY = `{
  conditions: { md: "@media (min-width: 2px)", "2xl": "@media print", dark: ".x &", focus: ["@media print", "&:focus"] },
  utils: { size: (value) => ({ width: value, top: value }), gap: (value) => ({ margin: value }) },
  tokens: { space: { "1.50": 6, "0px": 1, wide: { 100: 2 } } },
  layer: "app",
}`;
const NAMED = ["_md", "_2xl", "_dark", "_focus"];
const TOKENS = ["$space.1.50", "-$space.0px 0px", "calc($space.wide.100 * 1.0)"];

function styles({ sugar, mistakes, vocabulary }) {
  const plain = fc.oneof({ arbitrary: quoted(VALUES), weight: 6 }, pick(["0", '["0px", "1.0px"]', "seen"]));
  const conditions = [...SELECTORS, ...QUERIES.map((query) => `@media ${query}`), "@layer a", "@layer b"];
  const sugared = [
    keyed(PROPERTIES, object(keyed(["base", ...conditions], plain), 3)),
    keyed(["margin", "padding", "border"], object(keyed(["Top", "Left", "Inline"], plain), 3)),
    keyed(["margin_", "flex_", "transform_"], pick(['["1", "0px"]', '["0.50px", "0px!"]'])),
    pick(['width: "0px", $y: "@width"', 'top: "0px", left: "calc(@top + 1px)"']),
  ];
  const style = (depth) => {
    const inner = depth > 0 ? style(depth - 1) : fc.constant("{}");
    const entry = fc.oneof(
      { arbitrary: keyed(PROPERTIES, plain), weight: 14 },
      keyed([":hover", ":focus"], inner),
      keyed(["selectors"], object(keyed(SELECTORS, inner), 2)),
      keyed(["@media"], object(keyed(QUERIES, inner), 2)),
      keyed(["@layer"], object(keyed(["a", "b"], inner), 2)),
      pick(["...mixin", '...(seen ? { top: "0px", margin: 0 } : {})']),
      ...(sugar ? [...sugared, sugared[0], keyed(conditions, inner)] : []),
      ...(vocabulary
        ? [
            keyed(NAMED, inner),
            keyed([...PROPERTIES, "size"], object(keyed(["base", ...NAMED], plain), 3)),
            keyed(["size", "gap"], plain),
            keyed(["margin", "padding", "top"], quoted(TOKENS)),
          ]
        : []),
      ...(mistakes
        ? [fc.oneof(keyed(MISTAKES, inner), keyed(PROPERTIES, quoted(["@top", "a; b", "$"])))]
        : []),
    );
    return object(entry, depth === 2 ? 8 : 4);
  };
  const top = style(2);
  return fc.oneof(
    top,
    top,
    fc.tuple(top, top).map(([a, b]) => `[${a}, ${b}]`),
  );
}

const SOURCES = {
  menthol: 'require("menthol").css',
  createCss: `require("menthol").createCss(${VOCABULARY}).css`,
  "@vanilla-extract/css": 'require("@vanilla-extract/css").style',
};

/** The second class makes it show if the first changes the order of the file's conditions. */
const moduleOf = (style, from) => `const style = ${SOURCES[from]};
const a = style(${style});
const b = style({ "@media": { print: { top: 1 }, "(min-width: 1px)": { top: 2 } } });
result({ a, b });`;

/** `seen` and `mixin` are values that the rules cannot see. */
function compile(code) {
  const library = (name) => (name === "menthol" ? menthol : vanilla);
  const mixin = {
    marginTop: "3px",
    top: "3px",
    // vanilla-extract merges a composition into its first object, which would make a shared one hold itself.
    get ":hover"() {
      return { margin: "3px" };
    },
  };
  return runStyleModule(() => {
    let exports;
    new Function("require", "result", "seen", "mixin", code)(library, (all) => (exports = all), "4px", mixin);
    return exports;
  }).css;
}

function attempt(code) {
  try {
    return compile(code);
  } catch (error) {
    if (error instanceof StyleError) return error;
    throw error;
  }
}

const linter = new Linter();
const config = (rules) => [{ plugins: { menthol: plugin }, rules }];
const commentsOf = (code) => code.match(/\/\/ \w+|\/\* \w+/g)?.sort();

test.each([
  ["menthol", { sugar: true }],
  ["createCss", { sugar: true, vocabulary: true }],
  ["@vanilla-extract/css", {}],
])("fixes keep the cascade and the comments of random styles for %s", (from, features) => {
  const parameters = fuzz(200);
  let changed = 0;
  fc.assert(
    fc.property(styles(features), pick(["alphabetical", "concentric"]), (style, order) => {
      const code = moduleOf(style, from);
      const before = attempt(code);
      fc.pre(typeof before === "string");
      const rules = { ...FIXING_RULES, "menthol/property-order": ["error", { order }] };
      const { output, messages } = linter.verifyAndFix(code, config(rules));
      if (output !== code) changed++;
      expect(messages.filter(({ fix, fatal }) => fix || fatal)).toEqual([]);
      expect(commentsOf(output)).toEqual(commentsOf(code));
      expect(cascadeOf(compile(output)), output).toEqual(cascadeOf(before));
    }),
    parameters,
  );
  expect(changed).toBeGreaterThan(parameters.numRuns / 2);
});

test("valid-style reports only what the compiler refuses, and all of it in a literal style", () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(styles({ sugar: true, mistakes: true }), (style) => {
      const code = moduleOf(style, "menthol");
      const refused = attempt(code) instanceof StyleError;
      const reported = linter.verify(code, config({ "menthol/valid-style": "error" })).length > 0;
      outcomes.add(reported);
      // A spread may replace the faulty key, which is a mistake all the same.
      if (reported && !style.includes("...")) expect(refused).toBe(true);
      if (refused && !/seen|mixin/.test(style)) expect(reported).toBe(true);
    }),
    fuzz(400),
  );
  expect(outcomes.size).toBe(2);
});

test("what createCss compiles has no error of the language, and no unknown unit", () => {
  const rules = { "menthol/valid-style": "error", "menthol/no-unknown-unit": "error" };
  fc.assert(
    fc.property(styles({ sugar: true, vocabulary: true }), (style) => {
      const code = moduleOf(style, "createCss");
      fc.pre(typeof attempt(code) === "string");
      expect(linter.verify(code, config(rules))).toEqual([]);
    }),
    fuzz(150),
  );
});
