import { expect, test } from "vitest";
import { warningsOf } from "../fixtures/warnings.ts";
import { writeSheet } from "../rules/global-rules.ts";
import { transform } from "../rules/transform.ts";

const inClass = (style) => warningsOf(() => transform(style));
const inSheet = (rules) => warningsOf(() => writeSheet([rules], () => "k"));

test.each([
  ["alignItems", "centre", "invalid-value", "Did you mean `center`?"],
  ["display", "flexbox", "invalid-value", "Did you mean `flex`?"],
  ["border", "1px soild red!", "invalid-value", "Did you mean `solid`?"],
  ["color", "primary", "invalid-value", "It takes `<color>`."],
  ["color", "1a2b3c", "invalid-value", "Did you mean `#1a2b3c`?"],
  ["color", "#12345", "invalid-value", "3, 4, 6 or 8"],
  ["position", "center", "invalid-value", "It takes `static | relative"],
  ["width", "100", "invalid-value", "as in `100px`"],
  ["width", "-4px", "invalid-value", "It cannot be negative."],
  ["width", "2rme", "invalid-value", "Did you mean `2rem`?"],
  ["padding", "8 px", "invalid-value", "Did you mean `8px`?"],
  ["padding", "4 8", "invalid-value", "The numbers need a unit"],
  ["padding", "4px, 8px", "invalid-value", "with spaces"],
  ["transition", "top 1s, left 1s,", "invalid-value", "Remove the last comma."],
  ["overflow", "default", "invalid-value", "scroll | auto ]{1,2}`."],
  ["cursor", "poiner", "invalid-value", "Did you mean `pointer`?"],
  ["transitionDuration", "-1s", "invalid-value", "It cannot be negative."],
  ["zIndex", "2px", "invalid-value", "write `2`"],
  ["alignItems", '"center"', "invalid-value", "Remove the quotes."],
  ["transition", "color 200", "invalid-value", "as in `200ms`"],
  ["transform", "rotate(45)", "invalid-value", "as in `45deg`"],
  ["filter", "blur(2)", "invalid-value", "as in `2px`"],
  ["width", "calc(2 * 3)", "invalid-value", "`calc(2 * 3)` is not a value of `width`"],
  ["width", "calc(100%-8px)", "invalid-math", "Put a space on each side"],
  ["width", "calc(1px+ $a)", "invalid-math", "Put a space on each side"],
  ["width", "calc(100% - 8)", "invalid-math", "mixes a percentage with a number"],
  ["width", "calc(1px * )", "invalid-math", "lacks an operand"],
  ["width", "clamp(1px, 2px)", "invalid-math", "takes 3"],
  ["$a", "min(1px, 1s)", "invalid-math", "mixes a length with a time"],
  ["background", "darken($accent, 10%)", "unknown-function", "Use `color-mix()`"],
  ["$a", "saturate(red, 10%)", "unknown-function", "relative colour"],
  ["transform", "translat($x)", "unknown-function", "Did you mean `translate()`?"],
  ["color", "rgba(#fff, 0.5)", "unknown-function", "transparent"],
  ["top", "math.div(1px, 2)", "unknown-function", "`math.div()`"],
  ["color", "var(accent)", "invalid-value", "starts with `--`"],
  ["$a", "var(--b 1px)", "invalid-value", "a comma before any fallback"],
  ["transition", "top 1s, boxShadow $time", "unknown-property", "Did you mean `box-shadow`?"],
  ["bakground", "red", "unknown-property", "Did you mean `background`?"],
  ["display", ["flexx", "gird"], "invalid-value", "Did you mean `grid`?"],
  [
    "fontFamily",
    ["Georgia", "serif"],
    "array-as-list",
    "For `Georgia, serif`, write the key as `fontFamily$`.",
  ],
  ["fontFamily", ["$body", "sans-serif"], "array-as-list", "`fontFamily$`"],
  ["transition", ["color 1s", "opacity 200ms ease"], "array-as-list", "`transition$`"],
  ["boxShadow", ["0 0 1px red", "inset 0 1px #000"], "array-as-list", "`boxShadow$`"],
  ["margin", [0, "auto"], "array-as-list", "For `0 auto`, write the key as `margin_`."],
])("%s: %j", (property, value, code, said) => {
  const found = inClass({ [property]: value });
  expect(found).toEqual([expect.stringContaining(`${property} [${code}]`)]);
  expect(found[0]).toContain(said);
});

test.each([
  ["padding", "$a $b $c $d $e"],
  ["top", "env(safe-area-inset-top)"],
  ["width", "calc(1px $operator 2px)"],
  ["width", "calc-size(auto, size + 1px)"],
  ["width", "calc(100% / 3 - 2 * 1em * (2px / 1px))"],
  ["width", "-webkit-fill-available"],
  ["width", "brand-new-size"],
  ["WebkitBoxOrient", "anything"],
  ["color", "oklch(from red calc(l * 0.9) c h / 50%)"],
  ["color", "future-blend(red, blue)"],
  ["color", "rgba($channels, 0.5)"],
  ["top", "var(--a,)"],
  ["filter", "saturate(2) blur(1px)"],
  ["filter", "url(#a) drop-shadow(red 0 1px) hue-rotate(0) blur()"],
  ["filter", "progid:DXImageTransform.Microsoft.gradient(enabled=false)"],
  ["display", "masonry-lanes"],
  ["cornerShape", "squircle"],
  ["somethingNew", "a b c"],
  ["color", "revert-rule"],
  ["$a", "anything at { all }"],
  ["display", ["flexx", "grid"]],
  ["height", ["100vh", "100dvh"]],
  ["overflow", ["hidden", "clip"]],
  ["padding", ["16px", "1rem"]],
  ["padding", [16, "$gap"]],
  ["background", ["red", "linear-gradient(red, blue)"]],
  ["transition", ["-webkit-transform 1s", "transform 1s"]],
])("%s: %j passes", (property, value) => {
  expect(inClass({ [property]: value })).toEqual([]);
});

test("what an @supports tests passes inside it, and nothing else does", () => {
  const style = { "@supports (align-items: centre)": { alignItems: "centre", display: "flexx" } };
  expect(inClass(style)).toEqual([expect.stringContaining("display [invalid-value]")]);
});

test.each([
  ["&:hover, &:focus-visble", "Did you mean `:focus-visible`?"],
  ["&:not(:disbled)", "Did you mean `:disabled`?"],
  ["&:nth-child(first)", "Give it a position"],
  ["&:not()", "Give it an argument."],
  ["&:placeholder", "Did you mean `::placeholder`?"],
  ["&::hover", "Did you mean `:hover`?"],
  [
    "@media (min-width: 700)",
    "`700` is not a value of `min-width`, so this query never matches. It needs a unit",
  ],
  ["@media print, (not (400px <= widht))", "Did you mean `width`?"],
  ["@media (minWidth: 1px)", "Did you mean `min-width`?"],
  ["@media (prefers-color-scheme: drak)", "Did you mean `dark`?"],
  ["@media (min-width > 1px)", "takes a colon and a value"],
  ["@media (hover > 1)", "cannot be compared"],
  ["@media (inline-size > 1px)", "is not a feature of `@media`"],
  ["@container card (width > 300)", "as in `300px`"],
  ["@container (hover: hover)", "is not a feature of `@container`"],
  ["@container scroll-state(stuck: tpo)", "Did you mean `top`?"],
])("the key %j", (key, said) => {
  expect(inClass({ [key]: { _active: { top: 1 } } })).toEqual([expect.stringContaining(said)]);
});

test.each([
  "&:brand-new, &::-moz-anything, :global(.a) &, &:nth-child(2n of :hover), &:nth-last-of-type(-n + 3), &:is(), &[title=':hovr']",
  "@media (-webkit-min-device-pixel-ratio: 2), (min-resolution: 2dppx), (min-aspect-ratio: 16 / 9), (color)",
  "@media (min-width: 0) and (1em < width <= calc(1px + 2em)) and (grid: 0) and (brand-new: yes) and (--narrow)",
  "@container style(--a: b) or scroll-state((stuck: top) or (snapped: x))",
  "@container (width > var(--a))",
])("the key %j passes", (key) => {
  expect(inClass({ [key]: { top: 1 } })).toEqual([]);
});

test.each([
  [{ "@property --a": { inherits: false } }, "`syntax` is missing"],
  [{ "@property --a": { syntax: "*" } }, "`inherits` is neither"],
  [{ "@property --a": { syntax: "<lenght>", inherits: true } }, "Did you mean `<length>`?"],
  [{ "@property --a": { syntax: "<length>", inherits: true } }, "`initialValue` is missing"],
  [
    { "@property --a": { syntax: "<length>", inherits: true, initialValue: "1em" } },
    "depends on the element",
  ],
  [{ "@property --a": { syntax: "<color>", inherits: true, initialValue: "1px" } }, "is no `<color>`"],
  [{ "@font-face": { src: "url(a)", fontDispaly: "swap" } }, "Did you mean `fontDisplay`?"],
  [{ "@page": { size: "A4", margin: "2 cm" } }, "@page › margin [invalid-value]"],
  [{ "@keyframes a": { to: { top: "1" } } }, "to › top [invalid-value]"],
  [{ "@media (min-width: var(--a))": { a: { top: 1 } } }, "do not look up variables"],
  [{ "a:hovr": { "& b": { top: 1 } } }, "0 › a:hovr [unknown-pseudo]"],
  [{ ":host": { "&[open]": { top: 1 } } }, "Write `:host([open])`"],
])("the sheet %j", (rules, said) => {
  expect(inSheet(rules)).toEqual([expect.stringContaining(said)]);
});
