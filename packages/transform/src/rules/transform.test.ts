import { describe, expect, test } from "vitest";
import { initTransformContext, StyleError, transform } from "../index.ts";

/** Key order is the cascade, and `toEqual` ignores it. */
function expectObject(actual, expected) {
  expect(JSON.stringify(actual, null, 1)).toBe(JSON.stringify(expected, null, 1));
}

function errorOf(style, context?) {
  try {
    transform(style, context);
  } catch (error) {
    return error;
  }
  throw new Error("The style was accepted.");
}

describe("a vanilla-extract object comes out as it went in", () => {
  test.each([
    { color: "teal", width: 8, zIndex: 2, position: ["-webkit-sticky", "sticky"] },
    { vars: { "--a": "1", "var(--b)": "2" }, ":hover": { top: 1 }, "::after": { content: '"x"' } },
    { "@layer": { base: {} }, "@media": { print: { top: 1, "@supports": { "(a: b)": { top: 2 } } } } },
    { "@supports": { "(a: b)": { top: 1 } }, selectors: { "&:hover": { "@media": { print: { top: 2 } } } } },
    { selectors: { "&:hover": { top: 1 }, "&:focus": { top: 2 }, "&:hover ": { top: 3 } } },
  ])("%j", (style) => expectObject(transform(style), style));
});

describe("sugar becomes what a person would have written", () => {
  test.each([
    [
      { width: "", top: ["", 1], transition_: ["a", ""], $a: "", content: "" },
      { top: "1px", transition: "a", vars: { "--a": "" }, content: '""' },
    ],
    [
      { top: 1, _hover: { top: "", left: "@top" } },
      { top: 1, ":hover": { left: "1px" } },
    ],
    [
      { _hover: { top: 1 }, "[open]": { top: 2 } },
      { ":hover": { top: 1 }, selectors: { "&[open]": { top: 2 } } },
    ],
    [
      { "[open]": { top: 1 }, _hover: { top: 2 } },
      { selectors: { "&[open]": { top: 1 }, "&:hover": { top: 2 } } },
    ],
    [
      { $gap: 2, "margin-top": "$gap!" },
      { vars: { "--gap": "2" }, marginTop: "var(--gap) !important" },
    ],
    [
      { aspectRatio: 2, transitionDelay: 0, rotate_: [1, 0, 0, "4deg"] },
      { aspectRatio: "2", transitionDelay: "0s", rotate: "1 0 0 4deg" },
    ],
    [
      { top: 1, left: 2, top_: [3] },
      { top: ["1px", "3px"], left: 2 },
    ],
    [
      { padding: 1, paddingTop: 2, padding_: [3] },
      { padding: 1, paddingTop: 2, "padding ": ["3px"] },
    ],
    [
      { "--a_": "x", "--b_": [1, 2], $ink: { Muted: "gray" } },
      { vars: { "--a_": "x", "--b": "1 2", "--ink-muted": "gray" } },
    ],
    [
      { height: ["1vh", "1dvh"], inset: "@height @height" },
      { height: ["1vh", "1dvh"], inset: ["1vh 1vh", "1dvh 1dvh"] },
    ],
    [
      { paddingTop: { "@media (a)": 1, "@media (b)": 2 }, paddingLeft: { "@media (a)": 3, "@media (b)": 4 } },
      { "@media": { "(a)": { paddingTop: 1, paddingLeft: 3 }, "(b)": { paddingTop: 2, paddingLeft: 4 } } },
    ],
    [
      { top: { "@media (b)": 2, "@media (c)": 3 }, left: { "@media (a)": 1, "@media (b)": 2 } },
      { "@media": { "(a)": { left: 1 }, "(b)": { top: 2, left: 2 }, "(c)": { top: 3 } } },
    ],
    [
      { top: { "@media (a)": 1, "@media (b)": 2, _hover: { "@media (a)": 3, "@media (b)": 4 } } },
      { "@media": { "(a)": { top: 1, ":hover": { top: 3 } }, "(b)": { top: 2, ":hover": { top: 4 } } } },
    ],
    [
      { inset: { "@media (a)": 1, "@media (b)": 2 }, top: { "@media (a)": 3 } },
      { "@media": { "(a)": { inset: 1 }, "(b)": { inset: 2 }, "(a) ": { top: 3 } } },
    ],
    [
      { "@media (a)": { "@supports (b: c)": { "@media (d)": { top: 1 } } } },
      {
        "@media": {
          "(a) and (d)": { "@supports": { "(b: c)": { top: 1 } } },
        },
      },
    ],
    [
      { _hover: { "@scope (&)": { top: 1 } } },
      { "@scope": { "(&:hover)": { selectors: { ":where(&:scope)": { top: 1 } } } } },
    ],
  ])("%j", (style, expected) => expectObject(transform(style), expected));
});

test.each([
  ["none!", "none !important"],
  ["none of it", '"none of it"'],
  ["@handle", '"@handle"'],
  ["$icon(none)!", "var(--icon, none) !important"],
  ["\\f101", '"\\f101"'],
  ["a\nb\\", '"a\\a b\\\\"'],
  ['"', '"\\""'],
  ["open-quote attr(title)", "open-quote attr(title)"],
  [5, '"5"'],
])("content %j is %s", (content, expected) => expect(transform({ content })).toEqual({ content: expected }));

describe("composition", () => {
  test.each([
    [
      ["a", [{ top: 1 }, "b"], null, { top: 2 }],
      ["a", "b", { top: 2 }],
    ],
    [[{ padding: 1, paddingTop: 2 }, { padding: 3 }], { padding: 3, paddingTop: 2 }],
    [[{ top: ["1px!", 2] }, { top: 3 }], { top: 3 }],
    [
      [{ _hover: { "@media print": { top: 1 } } }, { "@media": { print: { top: { _hover: 2 } } } }],
      { "@media": { print: { ":hover": { top: 2 } } } },
    ],
    [
      [{ top: { "@media (a)": 1, "@media (b)": 2 } }, { top: { "@media (a)": 3 } }],
      { "@media": { "(a)": { top: 3 }, "(b)": { top: 2 } } },
    ],
    [
      [{ top: { "@media (b)": 1 } }, { top: { "@media (a)": 2, "@media (b)": 3 } }],
      { "@media": { "(a)": { top: 2 }, "(b)": { top: 3 } } },
    ],
  ])("%j", (style, expected) => expectObject(transform(style), expected));
});

describe("a reference", () => {
  test.each([
    [{ width: { base: 1, "@media print": 2 }, _hover: { "@media print": { top: "@width" } } }, "2px"],
    [{ width: 1, "&:hover, &:focus": { width: 2 }, _hover: { "@media print": { top: "@width" } } }, "2px"],
    [{ "@media print": { width: 1, _hover: { top: "@width" } }, _hover: { width: 2 } }, "1px"],
    [{ width: 1, _hover: { width: [], "@media print": { top: "@width" } } }, "1px"],
  ])("in %j is %s", (style, top) => expect(transform(style)["@media"].print[":hover"].top).toBe(top));
});

describe("the context", () => {
  test("starts frozen, and changes nothing", () => {
    expect([initTransformContext, ...Object.values(initTransformContext)].every(Object.isFrozen)).toBe(true);
    expect(transform({ top: 1 }, initTransformContext)).toEqual({ top: 1 });
  });

  test.each([
    [{ _hover: { top: 1 } }, { parentSelector: "nav &" }, { selectors: { "nav &:hover": { top: 1 } } }],
    [
      { "@media (b)": { top: 1 } },
      { parentAtRules: { "@media": "(a)", "@layer": "app" } },
      { "@layer": { app: { "@media": { "(a) and (b)": { top: 1 } } } } },
    ],
    [{ base: 1, Top: { _hover: 2 } }, { basedKey: "margin" }, { margin: 1, ":hover": { marginTop: 2 } }],
    [
      { top: "@width", left: "@height", height: 1 },
      { propertyReference: { width: 4, height: 9 } },
      { top: "4px", left: "1px", height: 1 },
    ],
    [{ "%on &": { top: 1 } }, { variantMap: { on: ".on" } }, { selectors: { ".on &": { top: 1 } } }],
    [
      { _hover: { top: 2 } },
      { result: Object.freeze({ left: 1, ":hover": Object.freeze({ top: 1, left: 1 }) }) },
      { left: 1, ":hover": { top: 2, left: 1 } },
    ],
  ])("%j in %j", (style, context, expected) => expect(transform(style, context)).toEqual(expected));

  test("receives the rules of unknown variants", () => {
    const variantReference = {};
    const style = { top: 1, "%later &": { top: 2, "@media print": { top: 3 } } };
    expect(transform(style, { variantReference })).toEqual({ top: 1 });
    expect(variantReference).toEqual({ "%later &": { top: 2, "@media": { print: { top: 3 } } } });
  });
});

describe("a mistake is a StyleError with its key path", () => {
  test.each([
    [{ color: " !" }, ["color"], /empty/],
    [{ color: true }, ["color"], /`true` is not a CSS value/],
    [{ color: new Date() }, ["color"], /a Date is not a CSS value/],
    [{ top: [1, { _hover: 2 }] }, ["top", 1], /around the array/],
    [{ color: "red !imp" }, ["color"], /`!` that is not at its end/],
    [{ color: "$theme.ink" }, ["color"], /whole term/],
    [{ background: "url(a b.png)" }, ["background"], /broken `url\(\)`/],
    [{ rotate: 45 }, ["rotate"], /45deg/],
    [{ _hover: "red" }, ["_hover"], /takes a style object/],
    [{ hover: { color: "red" } }, ["hover"], /`_hover`/],
    [{ _not: { top: 1 } }, ["_not"], /needs arguments/],
    [{ "_hover &": { top: 1 } }, ["_hover &"], /write `:hover`/],
    [{ ".on": { top: 1 } }, [".on"], /needs a `&`/],
    [{ ":hover,": { top: 1 } }, [":hover,"], /empty part/],
    [{ ":is(&, a)": { top: 1 } }, [":is(&, a)"], /not the class itself/],
    [{ __before: { "[open]": { top: 1 } } }, ["__before", "[open]"], /Swap the two keys/],
    [{ padding: { top: 1 } }, ["padding", "top"], /`Top`/],
    [{ vars: { accent: "red" } }, ["vars", "accent"], /not a variable/],
    [{ "@media (a) and (b) or (c)": {} }, ["@media (a) and (b) or (c)"], /not a valid condition/],
    [{ "@media scren": {} }, ["@media scren"], /`screen`/],
    [{ "@media (min-width: $md)": {} }, ["@media (min-width: $md)"], /variables/],
    [{ "@layer a, b": {} }, ["@layer a, b"], /not a layer's name/],
    [{ "@keyframes x": {} }, ["@keyframes x"], /keyframes\(\)/],
    [{ _hover: { width: 1 }, top: "@width" }, ["top"], /only set under other conditions/],
    [{ width: "@width" }, ["width"], /circular/],
    [{ animationName: { to: { top: 1 } } }, ["animationName"], /outside a style file/],
  ])("%j", (style, keyPath, message) => {
    const error = errorOf(style);
    expect(error).toBeInstanceOf(StyleError);
    expect(error.keyPath).toEqual(keyPath);
    expect(error.message).toMatch(message);
  });

  test("the message says where, what, and what to do", () => {
    expect(errorOf({ _hover: { "& svg": { top: 1 } } }).message).toBe(
      'In `_hover › "& svg"`: this selector styles `svg`, not the class itself.\n' +
        'Give that element its own class, write `globals: { "& svg": { ... } }`, or use globalCss().',
    );
  });
});
