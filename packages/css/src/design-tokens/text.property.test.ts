import { fuzz } from "@menthol/test-kit/fuzz";
import { runStyleModule } from "@menthol/test-kit/style-module";
import { StyleError } from "@menthol/transform";
import fc from "fast-check";
import postcss from "postcss";
import { expect, test } from "vitest";
import { theme } from "../theme/theme.ts";
import { fromDesignTokens } from "./from-design-tokens.ts";

const PIECES = [...`;:{}()[]"'\\!$@,é \n\0`, "/*", "*/", "url(", "red", "1px", "</style>", "important"];
const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 });
const type = fc.constantFrom(undefined, "color", "dimension", "fontFamily", "fontWeight", "shadow", "string");

test("a name or a text is refused, or stays in its own declaration and gains no meaning", () => {
  let accepted = 0;
  const property = fc.property(fc.oneof(fc.constant("a"), text), type, text, (name, $type, $value) => {
    const file = { [`x${name}`]: { $type, $value }, last: { $value: 1 } };
    let sheet;
    try {
      sheet = runStyleModule(() => theme(fromDesignTokens(file), { prefix: "t" }).modes).css;
    } catch (error) {
      expect(error).toBeInstanceOf(StyleError);
      return;
    }
    accepted++;
    const [rule, ...others] = postcss.parse(sheet).nodes;
    expect(others).toEqual([]);
    expect(rule.nodes.map(({ prop, important }) => [prop, important])).toEqual([
      [expect.stringMatching(/^--t-x/), undefined],
      ["--t-last", undefined],
    ]);
    expect(sheet).not.toMatch(/var\(|<\/style/);
  });
  fc.assert(property, fuzz(1500));
  expect(accepted).toBeGreaterThan(0);
});
