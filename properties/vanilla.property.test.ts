import * as menthol from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import { transform } from "@menthol/transform";
import * as vanilla from "@vanilla-extract/css";
import fc from "fast-check";
import { test } from "vitest";
import { compile, printWithVanilla, run, withPlainNames } from "./compile.ts";
import { vanillaFrames, vanillaGlobalStyle, vanillaStyle } from "./generators/vanilla.ts";
import { assertSameCascade } from "./oracles/cascade.ts";

/** `body` is a style file that takes either package. */
function assertSameMeaning(body: (api: typeof vanilla) => unknown, ours: object = menthol) {
  const module = run(() => body(vanilla));
  const expected = withPlainNames(printWithVanilla(module), module);
  assertSameCascade(compile(() => body(ours)), expected, "winners");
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

test("a composition means the same", () => {
  fc.assert(
    fc.property(fc.array(vanillaStyle, { minLength: 2, maxLength: 3 }), (rules) =>
      assertSameMeaning((api) => api.style(rules)),
    ),
    fuzz(400),
  );
});

test("a whole module means the same", () => {
  fc.assert(
    fc.property(vanillaStyle, vanillaStyle, vanillaGlobalStyle, vanillaFrames, (first, second, global, frames) =>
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
