import { expect, test } from "vitest";
import { transform } from "../rules/transform.ts";

const valueOf = (key, value) => {
  const { vars, ...rule } = transform({ [key]: value });
  return Object.values(vars ?? rule)[0];
};

test.each([
  ["top", "$a+$b", "calc(var(--a) + var(--b))"],
  ["top", "$a*2!", "calc(var(--a) * 2) !important"],
  ["margin", "1px -$a * 2", "1px calc(calc(-1 * var(--a)) * 2)"],
  ["top", "(1px + 2px) * 3", "calc((1px + 2px) * 3)"],
  ["top", "-calc(1px + 2px)", "calc(-1 * calc(1px + 2px))"],
  ["top", "min(1px, 2px) + env(a)", "calc(min(1px, 2px) + env(a))"],
  ["top", "$a(1px + 2px)", "var(--a, calc(1px + 2px))"],
  ["top", "max(-var(--a), 1px + 2px)", "max(calc(-1 * var(--a)), 1px + 2px)"],
  ["boxShadow", "0 0 0 $w * 2 red,1px + 1px 0 blue", "0 0 0 calc(var(--w) * 2) red,calc(1px + 1px) 0 blue"],
  ["gridTemplateColumns", "repeat(2, minmax(100% / 3, 1fr))", "repeat(2, minmax(calc(100% / 3), 1fr))"],
  ["$double", "$a * 2", "calc(var(--a) * 2)"],
  ["$inner", "100% - 2px", "calc(100% - 2px)"],
  ["--double", "$a * 2", "calc(var(--a) * 2)"],
  ["--negative", "-var(--a)", "calc(-1 * var(--a))"],
  ["flex_", [2, "1", 200], "2 1 200px"],
  ["flex_", [1, 200], "1 200"],
  ["font_", ["italic", 14, '"A B"'], 'italic 14px "A B"'],
  ["font_", [700, 14, "$family"], "700 14px var(--family)"],
  ["font_", [700, "$rest"], "700 var(--rest)"],
  ["font_", [700, "1rem/2", "serif"], "700 1rem/2 serif"],
  ["font_", [700, "large", "serif"], "700 large serif"],
])("%s: %j is %j", (key, value, expected) => {
  expect(valueOf(key, value)).toBe(expected);
});

test.each([
  ["margin", "1px -2px +3px"],
  ["width", "calc(100% - 2px * (1 / 3))"],
  ["gridArea", "1 / 2 / span 3 / -1"],
  ["font", "12px/1.5 serif"],
  ["borderRadius", "50% / 10px 0"],
  ["background", "url(a/b+c.png) 0 0 / 50% 50%"],
  ["color", "hsl(1 2% 3% / 0.4)"],
  ["clipPath", "inset(1px round 2px / 3px)"],
  ["container", "a / size"],
  ["brandNew", "1 / 2"],
  ["top", "--half(1px + 2px)"],
  ["top", "-webkit-calc(1px + 2px)"],
  ["$ratio", "16 / 9"],
  ["--half", "1px + 2px"],
  ["fontFamily", '"a + b", c'],
])("%s: %j stays", (key, value) => {
  expect(valueOf(key, value)).toBe(value);
});

test("a sign that touches a number is refused", () => {
  expect(() => valueOf("width", "100%-$gap * 2")).toThrow("touches the text beside it");
});
