import { css, cssVariant, fontFace, globalCss, globalKeyframes, keyframes, raw } from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import { exactVanillaCss } from "@menthol/test-kit/transform-css";
import { StyleError, transform } from "@menthol/transform";
import { problemsOf } from "@menthol/transform/check";
import { inspecting } from "@menthol/transform/rules";
import { tryScan } from "@menthol/transform/syntax";
import { style } from "@vanilla-extract/css";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printWithMenthol, run } from "./compile.ts";
import { anyAtRule, anyKey, anySelector, anyText, anything, halfToken } from "./generators/anything.ts";
import { type Outline, outlineOf, tokensOf } from "./oracles/well-formed.ts";

/** Nothing if `work` throws our error class, which has to say where and what to do. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof StyleError)) throw error;
    expect(error).toMatchObject({ keyPath: expect.any(Array), fix: expect.stringMatching(/\w/) });
    expect(error.message.length).toBeLessThan(2000);
  }
}

/** The rules of a style file from each emitter that takes it. */
function outlines(body: () => unknown): Outline["body"][] {
  const module = unlessRefused(() => run(body));
  const ours = module && unlessRefused(() => printWithMenthol(module));
  if (ours === undefined) return [];
  let theirs;
  try {
    theirs = exactVanillaCss(module.blocks, module.classNames, module.compositions).css;
  } catch (error) {
    // Its parsers know less CSS than browsers do, and it cannot keep a list of rules in order.
    if (!/^Invalid (?:selector|media query)|in their written order/.test(error.message)) throw error;
  }
  const nesting = module.blocks.some(({ type }) => type === "sheet");
  return [ours, theirs ?? ours].map((sheet) => outlineOf(sheet, nesting));
}

function declarationsIn(body: Outline["body"]): string[] {
  return body.flatMap((item) => (typeof item === "string" ? item : declarationsIn(item.body)));
}

const CALLS: Record<string, (input: unknown) => unknown> = {
  css,
  cssVariant: (input) => cssVariant({ a: input }),
  variants: cssVariant,
  globalRule: (input) => globalCss("a, b", input),
  globalRules: globalCss,
  orderedRules: (input) => globalCss([input]),
  orderedRule: (input) => globalCss([{ a: input }]),
  keyframes,
  frame: (input) => keyframes({ to: input }),
  fontFace,
  face: (input) => fontFace({ ...input, src: "url(a)" }),
  composition: (input) => css([{ top: 1, _hover: { left: 1 } }, input]),
  transform: (input) => style(transform(input, { propertyReference: { left: 1 }, parentSelector: "nav &" })),
};

test("any input gives CSS that parses, or a StyleError", () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(CALLS)), anything, (call, input) => {
      outlines(() => CALLS[call]!(input));
      expect(Object.keys(Object.prototype)).toEqual([]);
    }),
    fuzz(8000),
  );
});

test("no check throws, whatever it is shown", () => {
  let seen = 0;
  const inspector = { inspect: (subject) => void (seen++, problemsOf(subject)), warn() {}, keepPlace() {} };
  const property = fc.constantFrom("width", "font", "transition", "content", "--a", "src", "colr");
  fc.assert(
    fc.property(
      anything,
      property,
      fc.array(anyText, { maxLength: 2 }),
      anyText,
      (input, name, value, text) => {
        unlessRefused(() => inspecting(inspector, () => run(() => css(input))));
        problemsOf({
          type: "declaration",
          property: name,
          value,
          descriptorOf: undefined,
          guard: "",
          at: undefined,
        });
        problemsOf({ type: "selector", text, outer: "", at: undefined });
        for (const name of ["@media", "@container"])
          problemsOf({ type: "at-rule", name, prelude: `(${text})`, at: undefined });
      },
    ),
    fuzz(2000),
  );
  expect(seen).toBeGreaterThan(0);
});

test("the key path of an error leads into the input", () => {
  fc.assert(
    fc.property(anything, (input) => {
      try {
        run(() => css(input));
      } catch ({ keyPath }) {
        keyPath.reduce((holder, key) => {
          expect(Object.keys(holder)).toContain(String(key));
          return holder[key];
        }, input);
      }
    }),
    fuzz(2000),
  );
});

test("the emitter prints any object of vanilla-extract's, or throws a StyleError", () => {
  fc.assert(
    fc.property(fc.constantFrom("local", "global", "keyframes", "fontFace"), anything, (type, rule) => {
      const blocks = [{ type, selector: "a", name: "a", rule }];
      const printed = unlessRefused(() => printWithMenthol({ blocks, classNames: ["a"], compositions: [] }));
      expect(printed ?? "").toBeTypeOf("string");
    }),
    fuzz(2000),
  );
});

test("no value can end its own declaration", () => {
  const forms = [
    (a) => ({ top: a }),
    (a) => ({ "--top": a }),
    (a) => ({ content: a }),
    (a, b) => ({ top_: [raw(a), raw(b)] }),
    (a, b) => ({ top_: [a, b] }),
    (a, b) => ({ content$: [a, b] }),
    (a, b, c) => ({ "--held": a, top: `${b}@--held${c}` }),
    (a, b, c) => ({ left: a, "--top": `${b}@left${c}` }),
    (a, b, c) => ({ top: `${a}$x(${b})${c}` }),
  ];
  const text = fc.oneof(anyText, halfToken);
  fc.assert(
    fc.property(fc.constantFrom(...forms), text, text, text, (form, ...texts) => {
      const written = { ...form(...texts), right: 1 };
      const isLeftOut = (key) =>
        !/^(?:--|content)/.test(key) && [written[key]].flat().every((one) => one === "");
      const expected = Object.keys(written)
        .filter((key) => !isLeftOut(key))
        .map((key) => key.replace(/[$_]$/, ""));
      for (const [rule, ...more] of outlines(() => css(written))) {
        expect(more).toEqual([]);
        expect(rule.body.toSorted()).toEqual(expected.sort());
      }
    }),
    fuzz(10_000),
  );
});

test("no key can end its own rule", () => {
  const forms = [
    (outer, inner) => css({ [outer]: { [inner]: { top: 1 } } }),
    (outer, inner) => css({ top: { [outer]: { [inner]: 1 } } }),
    (outer, inner) => globalCss(outer.replaceAll("&", ""), { [inner]: { top: 1 } }),
    (outer, inner) => globalCss([{ [outer.replaceAll("&", "")]: { a: { top: 1 }, [inner]: { top: 1 } } }]),
    (outer) => globalKeyframes(outer, { to: { top: 1 } }),
  ];
  // A bare word is a property, and makes a declaration of its own.
  const selector = anySelector.filter((text) => !/^[a-z-]+$/.test(text));
  const key = fc.oneof(selector, anyAtRule, fc.constantFrom("&", "@layer a", "@media (color)"));
  fc.assert(
    fc.property(fc.constantFrom(...forms), key, key, (form, outer, inner) => {
      for (const rules of outlines(() => [form(outer, inner), globalCss("last", { left: 1 })])) {
        expect(rules).toContainEqual({ prelude: "last", body: ["left"] });
        expect(declarationsIn(rules).filter((name) => !/^(?:top|left|@layer)$/.test(name))).toEqual([]);
      }
    }),
    fuzz(10_000),
  );
});

test("a key with a value is one declaration, or a StyleError", () => {
  fc.assert(
    fc.property(anyKey, (key) => {
      for (const rules of outlines(() => css({ [key]: "a" }))) expect(declarationsIn(rules)).toHaveLength(1);
    }),
    fuzz(2000),
  );
});

test("the scanner takes the text that a browser does, and hides just what is opaque", () => {
  fc.assert(
    fc.property(fc.array(anyText, { maxLength: 3 }), (pieces) => {
      const text = pieces.join("");
      const scanned = tryScan(text, undefined);
      const tokens = tokensOf(text);
      if (!("mask" in scanned)) {
        if (!/escape in a function|broken `url|control character/.test(scanned.reason))
          expect(tokens).toBeUndefined();
        return;
      }
      expect(scanned.mask).toHaveLength(text.length);
      for (const { token } of tokens!) {
        const [type, , start, last] = token;
        const mask = scanned.mask.slice(start, last + 1);
        if (type === "comment") expect(mask).toMatch(/^\v+$/);
        else if (type === "string-token") expect(mask).toMatch(/^["']_*["']$/);
        else if (type === "url-token") expect(mask).toMatch(/^url\(_*\)$/i);
        else if (/^[ -[\]-~]*$/.test(token[1])) expect(mask).toBe(token[1]);
      }
    }),
    fuzz(10_000),
  );
});
