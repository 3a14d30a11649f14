import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import { plugin } from "./plugin.ts";

const HEAD = 'import { css, recipe, theme } from "menthol"; import { styled } from "menthol/react";\n';
const configOf = (names) => ({
  files: ["**/*.{ts,tsx,jsx}"],
  languageOptions: { parser },
  plugins: { menthol: plugin },
  rules: Object.fromEntries(names.map((name) => [`menthol/${name}`, "error"])),
});
const broken = (code, names, file = "a.tsx") =>
  new Linter()
    .verify(HEAD + code, configOf(names), file)
    .map(({ ruleId }) => ruleId?.replace("menthol/", ""));

const STYLE = `{ top: "1.0px", color: "#111", left: "0px", width: "1pz", height: "1s", position: "absolut", _hover: {}, _hovr: { top: 0 } }`;

test.each([
  ["a.tsx", `const A = () => <p className={css(${STYLE})} />;`],
  ["a.jsx", `const A = styled("p", ${STYLE}); <A />;`],
  ["a.tsx", `styled("p", { toggles: { on: ${STYLE} } });`],
  ["a.css.ts", `recipe(${STYLE});`],
])("every rule works in %s on %s", (file, code) => {
  const names = Object.keys(plugin.rules);
  // The compiler stops at an error, and so has no warning for what follows it.
  const found = [code, code.replace("_hovr", "_focus")].flatMap((one) =>
    broken(`const { vars } = theme({ color: { ink: "#111" } }); ${one}`, names, file),
  );
  expect(new Set(found)).toEqual(new Set(names));
});

test("a fix leaves the options of a definition where they are", () => {
  const definition = (first, second) =>
    `${HEAD}styled("p", { ${first}, toggles: {}, props: [], ${second} });`;
  const config = configOf(["property-order", "no-empty-block"]);
  const code = definition("top: 0, left: 0", 'width: 0, _hover: {}, color: "red"');
  expect(new Linter().verifyAndFix(code, config, "a.tsx").output).toBe(
    definition("left: 0, top: 0", 'color: "red", width: 0'),
  );
});

test.each([
  [`width: "1pz"`, ["no-unknown-unit"]],
  [`width: "10"`, ["property-unit-match"]],
  [`transform: "rotate(45px)"`, ["property-unit-match"]],
  [`width: ["1pz", "atuo"]`, ["valid-css", "no-unknown-unit"]],
  [`width: ["1pz", "2pz"]`, ["no-unknown-unit", "no-unknown-unit"]],
  [`widht: "1pz"`, ["valid-css", "no-unknown-unit"]],
])("each mistake in %s is reported once", (declaration, expected) => {
  const names = ["valid-css", "no-unknown-unit", "property-unit-match"];
  const code = `css({ ${declaration} });`;
  expect(broken(code, names)).toEqual(expected);
  expect(broken(code, names.toReversed())).toEqual(expected);
  expect(broken(code, ["valid-css"])).toContain("valid-css");
});
