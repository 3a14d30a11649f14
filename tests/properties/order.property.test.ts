import { css, globalCss } from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import fc from "fast-check";
import postcss from "postcss";
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { EVERYTHING, NOT_VANILLA, RIVALS, style } from "./generators/styles.ts";
import { assertSameCascade } from "./oracles/cascade.ts";
import { inWrittenOrder } from "./oracles/written-order.ts";

const contested = { ...EVERYTHING, properties: RIVALS, richValues: false };
const oneProperty = { ...contested, properties: RIVALS.slice(0, 1) };
const fewConditions = {
  ...contested,
  selectors: { _hover: "&:hover", "&:hover": "&:hover", _focus: "&:focus", "[open]": "&[open]" },
  atRules: ["@media (color)", "@media (hover)", "@media (grid)", "@supports (gap: 0)"],
};
// A layer's place depends on where it is first named, and these at-rules are the ones that get moved.
const layered = {
  ...contested,
  properties: [RIVALS[0]!, RIVALS[4]!],
  selectors: { _hover: "&:hover" },
  atRules: [
    ...["@layer a", "@layer b", "@layer a.b", "@media (color)", "@media (hover)", "@starting-style"],
    ...["@container (width > 1px)", "@container card (width > 2px)", "@scope (.card)"],
    "@scope (nav) to (& li)",
  ],
};
const styles = fc.oneof(
  style(contested, 3),
  style(oneProperty, 3),
  style(fewConditions, 2),
  style(layered, 3),
);

test("a class cascades as if each declaration were emitted in the order written", () => {
  fc.assert(
    fc.property(styles, ({ written, meaning }) => {
      const actual = compile(() => css({ ...written, ...NOT_VANILLA }));
      assertSameCascade(actual, inWrittenOrder(meaning, [".c0"]));
    }),
    fuzz(1000),
  );
});

test("a global rule does too, in both of its forms", () => {
  fc.assert(
    fc.property(styles, fc.boolean(), ({ written, meaning }, asObject) => {
      const actual = compile(() =>
        asObject ? globalCss({ "a, .b": written }) : globalCss("a, .b", written),
      );
      assertSameCascade(actual, inWrittenOrder(meaning, ["a", ".b"]));
    }),
    fuzz(600),
  );
});

test("a `selectors` getter changes nothing", () => {
  fc.assert(
    fc.property(styles, ({ written: { selectors, ...rest }, meaning }) => {
      const late = {
        ...rest,
        ...NOT_VANILLA,
        get selectors() {
          return selectors;
        },
      };
      assertSameCascade(
        compile(() => css(late)),
        inWrittenOrder(meaning, [".c0"]),
      );
    }),
    fuzz(300),
  );
});

test("where order cannot matter, each condition is printed once", () => {
  const key = fc.constantFrom("_hover", ":hover", "_focus", "nav &", ...fewConditions.atRules);
  const path = fc.uniqueArray(key, { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(path, { maxLength: 12 }), (paths) => {
      const entries = paths.map((keys, i) => [`$v${i}`, keys.reduceRight((inner, k) => ({ [k]: inner }), 1)]);
      postcss.parse(compile(() => css(Object.fromEntries(entries)))).walk((node) => {
        const prelude = (one) => one.selector ?? one.params ?? one.prop;
        expect(node.parent.nodes.filter((other) => prelude(other) === prelude(node))).toHaveLength(1);
      });
    }),
    fuzz(300),
  );
});
