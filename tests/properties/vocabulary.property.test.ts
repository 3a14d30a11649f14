import { createCss } from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import { test } from "vitest";
import { compile } from "./compile.ts";
import { EVERYTHING, NOT_VANILLA, style } from "./generators/styles.ts";
import { assertSameCascade } from "./oracles/cascade.ts";
import { inWrittenOrder } from "./oracles/written-order.ts";

const config = {
  conditions: {
    md: "@media (color)",
    dark: ".dark &",
    pointed: ["@media (hover)", "&:hover"],
    inCard: ["[open] &", "@container card (width > 2px)", "@supports (gap: 0)"],
  },
  utils: {
    up: (value) => ({ top: value }),
    // One util through another, and one that has the name of its property.
    higher: (value) => ({ up: value }),
    order: (value) => ({ order: value }),
  },
  tokens: { space: { sm: 4, wide: { 100: "2em" } }, color: { ink: "var(--color-ink)" } },
};

const anyStyle = style(
  {
    ...EVERYTHING,
    project: {
      conditions: Object.fromEntries(
        Object.entries(config.conditions).map(([name, texts]) => [`_${name}`, [texts].flat()]),
      ),
      utils: [
        ["up", "top", "px"],
        ["higher", "top", "px"],
        ["order", "order", ""],
      ],
      tokens: { "$space.sm": "4px", "$space.wide.100": "2em", "$color.ink": "var(--color-ink)" },
    },
  },
  2,
);

const forms = [
  ({ css }, written) => css(written),
  ({ cssVariant }, written) => cssVariant({ only: written }),
  ({ css, globalCss }, written) => globalCss(css([]), written),
];

test("a project's conditions, utils, tokens and layer equal their spelled-out forms", () => {
  const layers = fc.constantFrom(undefined, "kit");
  fc.assert(
    fc.property(anyStyle, fc.constantFrom(...forms), layers, ({ written, meaning }, form, layer) => {
      assertSameCascade(
        compile(() => form(createCss({ ...config, layer }), { ...written, ...NOT_VANILLA })),
        inWrittenOrder(layer ? [{ atRule: `@layer ${layer}`, inner: meaning }] : meaning, [".c0"]),
      );
    }),
    fuzz(300),
  );
});
