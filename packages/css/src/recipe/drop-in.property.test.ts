import { declarations } from "@menthol/test-kit/declarations";
import { fuzz } from "@menthol/test-kit/fuzz";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { recipe as vanillaRecipe } from "@vanilla-extract/recipes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { recipe } from "./recipe.ts";

const OPTIONS = { size: ["sm", "lg"], quiet: [true, false], level: [1, 2], on: [true] };

const flat = fc.record({ top: fc.nat(9), color: fc.constantFrom("red", "teal") }, { requiredKeys: [] });
const object = fc
  .tuple(flat, fc.record({ ":hover": flat, "@media": fc.record({ print: flat }) }, { requiredKeys: [] }))
  .map(([own, nested]) => ({ ...own, ...nested }));
const style = fc.oneof(
  { weight: 3, arbitrary: object },
  fc.constantFrom("one", "one two"),
  fc.tuple(fc.constant("one"), object),
);

const mapOptions = (map) =>
  Object.fromEntries(Object.entries(OPTIONS).map(([name, all]) => [name, map(all)]));
const choices = (...more) =>
  fc
    .record(
      mapOptions((all) => fc.constantFrom(...all, ...more)),
      { requiredKeys: [] },
    )
    .chain((chosen) => fc.shuffledSubarray(Object.entries(chosen)))
    .map(Object.fromEntries);

const options = fc.record(
  {
    base: style,
    variants: fc.record(
      mapOptions((all) => fc.record(Object.fromEntries(all.map((option) => [option, style])))),
    ),
    defaultVariants: choices(undefined),
    compoundVariants: fc.array(fc.record({ variants: choices(undefined), style }), { maxLength: 4 }),
  },
  { requiredKeys: ["variants"] },
);
const calls = fc.array(fc.option(choices(undefined, null, false, "other"), { nil: undefined }), {
  minLength: 8,
});

test("the names, the CSS and every call's result are those of @vanilla-extract/recipes", () => {
  fc.assert(
    fc.property(options, calls, (given, all) => {
      const run = (make) => {
        const { css, exports } = runStyleModule(() => {
          const made = make(structuredClone(given), "button");
          // Hidden in a function, the names stay in the CSS as they were generated.
          return { get: () => made };
        });
        const made = exports.get();
        return {
          css: declarations(css),
          results: all.map((call) => made(call)),
          variants: made.variants(),
          classNames: { ...made.classNames },
        };
      };
      expect(run(recipe)).toEqual(run(vanillaRecipe));
    }),
    fuzz(300),
  );
});
