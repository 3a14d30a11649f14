import { launchChromium, withoutChromium } from "@menthol/test-kit/chromium";
import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { moduleCompiler } from "../fixtures/compile-module.ts";
import { convert } from "./convert.ts";

const NAMES = ["a", "b", "c"];
const name = fc.constantFrom(...NAMES).map((one) => `.${one}`);
const narrowing = fc.constantFrom("", "", "", ":first-child", "[id]", ":where(p)");
const compound = fc
  .tuple(fc.oneof(name, name, fc.constantFrom("p", ".a.b", ".b p", ".c > *")), narrowing)
  .map((parts) => parts.join(""));
const selectors = fc
  .array(
    fc.oneof(
      compound,
      compound,
      fc.tuple(name, compound).map((parts) => parts.join(" ")),
    ),
    { minLength: 1, maxLength: 2 },
  )
  .map(String);
const declaration = fc
  .tuple(
    fc.constantFrom("margin", "margin-top", "margin-block", "--x"),
    fc.nat(99),
    fc.constantFrom("", "", "", " !important"),
  )
  .map(([property, size, important]) => `${property}: ${size}px${important};`);
const atRule = fc.constantFrom(
  "@media (color)",
  "@media screen",
  "@media print",
  "@supports (top: 0)",
  "@layer x",
  "@layer y",
);
const block = (head, body) =>
  fc
    .tuple(head, fc.array(body, { minLength: 1, maxLength: 3 }))
    .map(([text, inner]) => `${text} { ${inner.join(" ")} }`);
const nested = block(fc.oneof(atRule, fc.constantFrom("&:first-child", ".c &", "& .b", "&.c")), declaration);
const list = fc.tuple(selectors, fc.constantFrom("", "", "", ", #x::before")).map((parts) => parts.join(""));
const rule = block(list, fc.oneof(declaration, declaration, declaration, nested));
const sheet = fc
  .array(fc.oneof(rule, rule, block(atRule, rule)), { minLength: 2, maxLength: 7 })
  .map((rules) => rules.join("\n"));

const classLists = Array.from({ length: 8 }, (_, bits) => NAMES.filter((__, i) => bits & (1 << i)).join(" "));
const children = classLists
  .map((list) => `<div><p id="x" class="${list}"></p><p class="${list}"></p></div>`)
  .join("");
const BODY = classLists.map((list) => `<div class="${list}">${children}</div>`).join("");

test.skipIf(withoutChromium)("a converted stylesheet styles every element as the original does", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(`<style></style>${BODY}`);
  const compile = moduleCompiler();
  const computed = (css) =>
    page.evaluate((text) => {
      document.querySelector("style").textContent = text;
      return [...document.querySelectorAll("body *")]
        .map((element) => {
          const style = getComputedStyle(element);
          return `${element.className}: ${style.margin} ${style.getPropertyValue("--x")}`;
        })
        .join("\n");
    }, css);

  await fc.assert(
    fc.asyncProperty(sheet, async (css) => {
      const expected = await computed(css);
      for (const scoped of [false, true]) {
        const { code, notes } = await convert(css, { scoped, from: "@menthol/css" });
        expect(notes).toEqual([]);
        expect(await computed(await compile(code))).toBe(expected);
      }
    }),
    fuzz(60),
  );
});
