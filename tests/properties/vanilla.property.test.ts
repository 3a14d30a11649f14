import * as menthol from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import { transform } from "@menthol/transform";
import * as vanilla from "@vanilla-extract/css";
import fc from "fast-check";
import { test } from "vitest";
import { compile, printWithVanilla, run, withPlainNames } from "./compile.ts";
import { keyPathsOf, vanillaFrames, vanillaGlobalStyle, vanillaStyle } from "./generators/vanilla.ts";
import { assertSameCascade } from "./oracles/cascade.ts";

/** `body` is a style file that takes either package. */
function assertSameMeaning(body: (api: typeof vanilla) => unknown, ours: object = menthol) {
  const module = run(() => body(vanilla));
  const expected = withPlainNames(printWithVanilla(module), module);
  assertSameCascade(
    compile(() => body(ours)),
    expected,
    "winners",
  );
}

test("css() means what style() does", () => {
  fc.assert(
    fc.property(vanillaStyle, (rule) => assertSameMeaning((api) => api.style(rule))),
    fuzz(1200),
  );
});

test("style() makes the same of an object before and after transform()", () => {
  const transformed = { style: (rule) => vanilla.style(transform(rule)) };
  fc.assert(
    fc.property(vanillaStyle, (rule) => assertSameMeaning((api) => api.style(rule), transformed)),
    fuzz(300),
  );
});

test("globalCss() means what globalStyle() does", () => {
  fc.assert(
    fc.property(vanillaGlobalStyle, (rule) => assertSameMeaning((api) => api.globalStyle("a.b", rule))),
    fuzz(400),
  );
});

/** In Menthol a later object also wins where it spells the same conditions another way. */
function spellsAlike(rules: object[]): boolean {
  const spellings = new Set(rules.flatMap(keyPathsOf).map((path) => path.join("\n")));
  const meanings = [...spellings].map((spelling) => {
    const keys = spelling.split("\n").map((key) => key.trim().replace(/^&(?=:|$)|^selectors$/, ""));
    return keys.filter(Boolean).sort().join();
  });
  return new Set(meanings).size === spellings.size;
}

test("a composition means the same", () => {
  const parts = fc.array(vanillaStyle, { minLength: 2, maxLength: 3 }).filter(spellsAlike);
  fc.assert(
    fc.property(parts, (rules) => assertSameMeaning((api) => api.style(rules))),
    fuzz(400),
  );
});

/** A joined condition is another one to the module, and so has another place among those of other classes. */
function joinsNothing(rule: object): boolean {
  const kinds = keyPathsOf(rule).map((path) => path.filter((key) => key.startsWith("@")));
  return kinds.every((path) => new Set(path).size === path.length);
}

test("a whole module means the same", () => {
  const [ofClass, ofGlobal] = [vanillaStyle, vanillaGlobalStyle].map((rule) => rule.filter(joinsNothing));
  fc.assert(
    fc.property(ofClass, ofClass, ofGlobal, vanillaFrames, (first, second, global, frames) =>
      assertSameMeaning((api) => {
        const base = api.style(first);
        const { big } = api.styleVariants({ big: [base, second] });
        api.globalStyle(`${big} > a`, global);
        api.style({ animationName: api.keyframes(frames), selectors: { [`${big}:hover &`]: { top: 1 } } });
      }),
    ),
    fuzz(200),
  );
});
