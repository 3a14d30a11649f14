import { expect, test } from "vitest";
import { warningsOf } from "../fixtures/warnings.ts";
import { writeGlobalRule } from "../rules/global-rules.ts";
import { transform } from "../rules/transform.ts";
import { inspectVanilla } from "./inspect-vanilla.ts";

const inClass = (style) => warningsOf(() => transform(style));
const inGlobal = (selector) => warningsOf(() => writeGlobalRule(selector, { top: 1 }, () => "k"));
const inVanilla = (rule, type = "local") =>
  warningsOf((inspector) => inspectVanilla({ type, rule }, inspector));

test.each([
  [{ top: "undefinedpx" }, "top [js-value] `undefinedpx` holds JavaScript's `undefined`."],
  [{ margin: "0 -NaNrem" }, "margin [js-value] `0 -NaNrem` holds JavaScript's `NaN`. Check the arithmetic"],
  [{ width: "Infinity%" }, "width [js-value] `Infinity%` holds JavaScript's `Infinity`."],
  [{ $a: { _hover: "1px null" } }, "$a › _hover [js-value] `1px null` holds JavaScript's `null`."],
  [{ color: "var(--ink-undefined)" }, "color [js-value]"],
  [{ background: "url(/img/undefined.png)" }, "background [js-value]"],
  [
    { border: "1px solid [object Object]" },
    "border [js-value] an object has become the text `[object Object]`.",
  ],
  [{ content: "[object Object]" }, "content [js-value]"],
  [{ top: ["1px", "undefined"] }, "top [js-value]"],
  [{ undefined: "red" }, "undefined [js-value] the property's name is JavaScript's `undefined`."],
  [{ "undefined &": { _hover: { top: 1 } } }, "undefined & [js-value]"],
  [{ "@media (min-width: undefinedpx)": { top: 1 } }, "@media (min-width: undefinedpx) [js-value]"],
  [{ top: "var(--a)px" }, "top [glued-text] `px` directly follows a variable"],
  [{ top: "calc(var(--a, 1)% + 1px)" }, "top [glued-text] `%` directly follows"],
  [{ color: "var(--a)80" }, "color-mix(in srgb, var(…) 50%, transparent)"],
  [{ color: "#var(--a)" }, "color [glued-text] `#` stands directly before a variable"],
  [{ __before: { top: { _hover: 1 } } }, "__before › top › _hover [dead-selector] `::before` has no state"],
  [{ "&:after:not(.a)": { _focus: { top: 1 } } }, "as in `:not(.a):after`"],
  [{ "&::marker.open": { top: 1 } }, "drop a rule for `::marker.open`"],
  [{ "&:is(::before, ::after)": { top: 1 } }, "never matches inside `:is()`"],
  [{ __before: { globals: undefined, "&:not(&)": { top: 1 } } }, "[dead-selector]"],
  [
    { $size: 16, width: "$size" },
    "$size [missing-unit] a variable's number gains no unit, and `width`, which reads this one,",
  ],
  [{ lineHeight: 1.5, height: "@lineHeight" }, 'or write "@lineHeight * 1px".'],
  [{ columns_: [2, 200] }, "columns_ [missing-unit]"],
  [
    [{ marginLeft: 5 }, { margin: 0 }, { marginLeft: 1 }],
    "2 › marginLeft [overridden] `margin` of an earlier object",
  ],
  [
    [{ _hover: { border: 0, borderTopColor: "red" } }, { _hover: { border: "none" } }],
    "1 › _hover › border [overridden]",
  ],
])("%j draws one warning", (style, said) => {
  expect(inClass(style)).toEqual([expect.stringContaining(said)]);
});

test.each([
  { content: "undefined" },
  { animationName: "null-state", fontFamily: '"NaN Sans", nullable' },
  { width: "calc(Infinity * 1px)" },
  { color: "color-mix(in oklab,var(--a)20%,transparent)", border: "var(--w)solid var(--c)" },
  { background: "linear-gradient(var(--a)in oklab,red,blue)", boxShadow: "var(--a)var(--b)" },
  { top: "--my-var(--a)" },
  { "&[data-value=null], &[title='undefined']": { top: 1 } },
  { "&::-webkit-scrollbar-thumb:hover, &::part(a):hover, &::file-selector-button:hover": { top: 1 } },
  { "&::selection:window-inactive, &:hover::before, &::before::marker": { top: 1 } },
  { $rows: 3, order: "$rows", width: "$rows * 1px", lineHeight: 2, height: "@lineHeight * 1em" },
  [{ margin: 0 }, { marginLeft: 1 }, { marginLeft: 2 }],
  [{ marginLeft: 5 }, { margin: 0 }, { marginLeft: "1px!" }],
  [{ marginLeft: 5, padding: 0 }, { marginLeft: 1 }],
])("%j draws none", (style) => {
  expect(inClass(style)).toEqual([]);
});

test.each([
  [":host[open]", "Write `:host([open])`."],
  [":host(.a):hover p", "Write `:host(.a:hover)`."],
  ["a::after span", "no element follows `::after`"],
  [".undefined > p", "[js-value]"],
])("the global selector %j", (selector, said) => {
  expect(inGlobal(selector)).toEqual([expect.stringContaining(said)]);
});

test.each([":host([open]) p", ":host:has(p)", ":host::before", ":host > p:hover"])(
  "%j is alive",
  (selector) => {
    expect(inGlobal(selector)).toEqual([]);
  },
);

test("vanilla-extract's objects are judged by its rules", () => {
  const rule = {
    marginTop: "-var(--a)",
    width: Number.NaN,
    content: "plain text",
    vars: { "var(--b)": "undefined", "--c": 1 },
    "@media": { print: { padding: [8], selectors: { "&::after:hover": { aspectRatio: 2 } } } },
  };
  expect(inVanilla(rule).map((line) => line.slice(0, line.indexOf("]") + 1))).toEqual([
    "marginTop [glued-text]",
    "width [js-value]",
    "vars › var(--b) [js-value]",
    "@media › print › padding [invalid-value]",
    "@media › print › selectors › &::after:hover [dead-selector]",
    "@media › print › selectors › &::after:hover › aspectRatio [invalid-value]",
  ]);
  expect(inVanilla({ to: { opacity: "half" } }, "keyframes")).toEqual([
    expect.stringContaining("to › opacity"),
  ]);
  expect(inVanilla({ src: "url(a.woff2)", fontWeight: "100 900", fontDisplay: "swapp" }, "fontFace")).toEqual(
    [expect.stringContaining("Did you mean `swap`?")],
  );
});
