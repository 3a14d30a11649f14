import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, expect, test } from "vitest";

const editor = openEditor({}, "packages/css");
afterAll(() => editor.close());

const imports = `
import { css, cssVariant, globalCss, keyframes, fontFace, type StyleRule } from "@menthol/css";
declare const other: string;
`;

/** Each mistake, and the part of it that the message has to quote. */
const mistakes = [
  [`colr: "red"`, "colr"],
  [`"z-indx": 1`, "z-indx"],
  [`_hovr: { top: 1 }`, "_hovr"],
  [`_nthChild: { top: 1 }`, "_nthChild"],
  [`"@meida print": { top: 1 }`, "@meida"],
  [`svg: { top: 1 }`, "svg"],
  [`position: "absolut"`, `"absolut"`],
  [`position: "absolut!"`, `"absolut!"`],
  [`position: ["sticky", "absolut"]`, `"absolut"`],
  [`"box-sizing": "border"`, `"border"`],
  [`position$: ["fixed"]`, "position$"],
  [`color_: ["red"]`, "color_"],
  [`padding: { Blok: 1 }`, "Blok"],
  [`color: { hover: "red" }`, "hover"],
  [`transitionDuration: 200`, "200"],
  [`width: true`, "true"],
  [`_focus: "red"`, "string"],
  [`animationName: { too: { top: 1 } }`, "too"],
  [`fontFamily: { src: "a", fontDisplay: "swop" }`, "swop"],
];

/** Each place where a style may stand, with `#` for the mistake. */
const places = [
  `css({ top: 0, # })`,
  `css([other, { top: 0, # }])`,
  `css([other, [{ # }]])`,
  `css({ _hover: { # } })`,
  `css([{ top: 0, "@media print": { left: 0, "ul &": { $gap: 1, # } } }])`,
  `css({ "@media": { print: { # } } })`,
  `css({ [other]: { top: 0 }, # })`,
  `css({ selectors: { "&:hover": { # } } })`,
  `css({ _hover: { globals: { "& > svg": { # } } } })`,
  `cssVariant({ a: {}, b: { top: 0, # } })`,
  `cssVariant({ a: [other, { # }] }, "name")`,
  `globalCss("a", { top: 0, # })`,
  `globalCss({ a: { # } })`,
  `globalCss({ "@layer a": { a: { top: 0, # } } })`,
  `const style: StyleRule = { top: 0, "&:hover": { # } }`,
];

/** Mistakes that belong to one place. */
const specialMistakes = [
  [`css({ padding: { Top: 1, # } })`, `Blok: 1`, "Blok"],
  [`const style: StyleRule = { # }`, `colr: "red"`, "Did you mean to write 'color'?"],
  [
    `css({ position: { base: "fixed", "@media print": { # } } })`,
    `_hover: "absolut"`,
    `Did you mean '"absolute"'?`,
  ],
  [`css({ border: { Top: { Width: 1, # } } })`, `Style: "soldi"`, `"soldi"`],
  [`css({ animationName: { "50%": { top: 0, # } } })`, `opacty: 1`, "opacty"],
  [`keyframes({ to: { # } })`, `_hover: { top: 1 }`, "_hover"],
  [`fontFace({ src: "a", # })`, `fontWieght: 400`, "fontWieght"],
  [`const size = cssVariant({ small: {} }); #`, `size.smal`, "Did you mean 'small'?"],
  [`const size = cssVariant({ small: 1 }, (top) => ({ top })); #`, `size.smal`, "Did you mean 'small'?"],
  [`cssVariant({ small: 1 }, (top) => ({ top, # }))`, `position: "absolut"`, `"absolut"`],
  [`const mixin = () => ({ top: 1 }); css([other, # ])`, `mixin`, "() =>"],
];

test("each mistake is reported once, briefly, on its own line", () => {
  const cases = [
    ...places.flatMap((place) => mistakes.map((mistake) => [place, ...mistake])),
    ...specialMistakes,
  ].map(([place, mistake, quoted]) => ({ place, line: `${mistake} // in ${place}`, quoted }));
  const code = cases.map(({ place, line }) => `{ ${place.replace("#", () => `\n${line}\n`)} }\n`);
  const problems = editor.problems(imports + code.join(""));

  expect(problems).toEqual(
    cases.map(({ line, quoted }) => ({ line, message: expect.stringContaining(quoted) })),
  );
  expect(problems.filter(({ message }) => message.length > 250)).toEqual([]);
});

test("an unknown key under a computed selector is reported on its line", () => {
  const problems = editor.problems(`${imports}css({ selectors: { [other]: {\ncolr: "red"\n} } });`);
  expect(problems).toEqual([
    { line: `colr: "red"`, message: expect.stringContaining("'colr' does not exist") },
  ]);
});

test("a wrong keyword is found in an object that was made elsewhere", () => {
  const problems = editor.problems(
    `${imports}const style = { _hover: { position: "absolut" } } as const;\ncss(style);`,
  );
  expect(problems).toEqual([{ line: "css(style);", message: expect.stringContaining(`"absolut"`) }]);
});
