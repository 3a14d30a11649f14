import { describe, expect, test } from "vitest";
import { rule, VANILLA } from "../fixtures/lint.ts";

const inCss = (declarations) => `css({ ${declarations} })`;

describe("no-unknown-unit", () => {
  const { marked, suggested } = rule("no-unknown-unit");

  test.each([
    ['top: "1pz"', 'top: "1px"'],
    ["top: { _hover: [`calc(${a} + 2rme)`] }", "top: { _hover: [`calc(${a} + 2rem)`] }"],
    ['top: a ? raw("1pxx") : 0', 'top: a ? raw("1px") : 0'],
  ])("suggests for %s", (code, expected) => {
    expect(suggested(inCss(code))).toEqual([inCss(expected)]);
  });

  test.each([
    'top: "1Q 1dvh 1cqi 1e3PX 1fr 1x 1%", voiceVolume: "6dB"',
    'color: "#1e90ff", background: "url(1a.png)", quotes: "\\"1a\\" \'2b\'"',
    'content: "1st", $size: "2xl", top: "$2xl $space.2xl", gridArea: "a-1b", transform: "translate3d(0, 0, 0)"',
    "top: `1${unit} ${n}foo 1p${x}`",
    'top: "1px\\\\9"',
  ])("accepts %s", (code) => {
    expect(marked(inCss(code))).toEqual([]);
  });

  test("accepts the units that are allowed", () => {
    expect(rule("no-unknown-unit", { allow: ["rpx"] }).marked(inCss('top: "1rpx 1upx"'))).toEqual(["1upx"]);
  });
});

describe("no-zero-unit", () => {
  const { marked, fixed, suggested } = rule("no-zero-unit");

  test.each([
    ['margin: "0px -0.0em 10px 0rem!"', 'margin: "0 0 10px 0!"'],
    ["boxShadow_: [`0px ${a} 0px`]", "boxShadow_: [`0 ${a} 0`]"],
  ])("fixes %s", (code, expected) => {
    expect(fixed(inCss(code))).toBe(inCss(expected));
  });

  test.each([
    'transition: "top 0s", rotate: "0deg", height: "0%", gridAutoRows: "0fr"',
    'top: "calc(0px + 1em)", left: "$a(0px)", $gap: "0px", vars: { [a]: "0px" }, [b]: "0px"',
    'flex: "1 0px", lineHeight: "0px", columns: "0px", content: "0px", brandNew: "0px"',
    "top: `${n}0px`",
  ])("leaves %s", (code) => {
    expect(marked(inCss(code))).toEqual([]);
  });

  test.each([
    'css({ top: "0px", $a: "@top" })',
    'css({ top: "0px", ...a })',
    'const a = { top: "0px" }; css(a)',
  ])("only suggests where the value may be used elsewhere: %s", (code) => {
    expect(suggested(code)).toEqual([code.replace("0px", "0")]);
  });
});

describe("no-trailing-zero", () => {
  const { marked, fixed, suggested } = rule("no-trailing-zero");

  test("fixes strings and numbers", () => {
    expect(fixed(inCss('top: -1.50, margin: "1.0px .50em .0em 10.00%", opacity: "1.0"'))).toBe(
      inCss('top: -1.5, margin: "1px .5em 0em 10%", opacity: "1"'),
    );
  });

  test("leaves a very long fraction whose zeros are not at its end", () => {
    expect(marked(inCss(`top: "1.${"0".repeat(500_000)}1px"`))).toEqual([]);
  });

  test.each(['zIndex: "1.0"', 'tabSize: "1.0"', '$version: "1.0"'])("only suggests for %s", (code) => {
    expect(suggested(inCss(code))).toEqual([inCss(code.replace("1.0", "1"))]);
  });

  test("leaves text and names", () => {
    expect(
      marked(inCss('content: "1.0", mask: "url(1.0.svg)", top: "$space.1.50 100px", left: `${n}.50px`')),
    ).toEqual([]);
  });
});

describe("no-px-unit", () => {
  test("finds pixels that are written, interpolated or implied", () => {
    const code = inCss('top: 8, left: 0, order: 2, margin: ["4px 0px"], width: `${n}px`, content: "1px"');
    expect(rule("no-px-unit").marked(code)).toEqual(["8", "4px", "px"]);
  });

  test("knows that vanilla-extract adds none in an array", () => {
    expect(rule("no-px-unit", undefined, { head: VANILLA }).marked(inCss("top: [1], left: 2"))).toEqual([
      "2",
    ]);
  });

  test("takes exceptions, and suggests rem", () => {
    const options = { allowProperties: ["border*", "outline-width"], allowValues: [1], rootFontSize: 10 };
    const code = (value) => inCss(`border: { Width: 2 }, outlineWidth: 2, top: -1, left: ${value}`);
    expect(rule("no-px-unit", options).suggested(code(5))).toEqual([code('"0.5rem"')]);
  });
});

describe("property-unit-match", () => {
  const { problems, marked, suggested } = rule("property-unit-match");

  test("says what the property takes", () => {
    const code = inCss('transitionDuration: "200px!"');
    expect(problems(code)).toEqual([["200px", "Here `transitionDuration` takes a time, not `200px`."]]);
    expect(suggested(code)).toEqual([inCss('transitionDuration: "200ms!"')]);
  });

  test.each([
    ['width: "10"', "10"],
    ['margin: "0 2s"', "2s"],
    ['zIndex: "2px"', "2px"],
    ['border: { Width: "5%" }', "5%"],
    ["transform: `${a} rotate(45px)`", "45px"],
    ['filter_: ["blur(2)"]', "2"],
    ['WebkitFilter: "blur(2)"', "2"],
    ['MozTransitionDelay: "2px"', "2px"],
    ['WebkitTransitionDelay: "2px"', "2px"],
    ['transition$: ["top 1px"]', "1px"],
  ])("reports %s", (code, expected) => {
    expect(marked(inCss(code))).toEqual([expected]);
  });

  test.each([
    'width: "0", lineHeight: "1.5", opacity: "50%", rotate: "1turn", padding: "10!", top: [1], flex: "1 1 0%"',
    'letterSpacing: "5%", wordSpacing: "5%", fontWeight: "1200", padding: "-1px", zIndex: "1.5"',
    'r: "2", WebkitPerspective: "2", columnWidth: "5%"',
    'width: "brand-new(1s)", margin: "$a 1px", flex_: ["1", "10px"], brandNew: "1s", $a: "1"',
  ])("accepts %s", (code) => {
    expect(problems(inCss(code))).toEqual([]);
  });

  test("knows which numbers vanilla-extract gives a unit", () => {
    const vanilla = rule("property-unit-match", undefined, { head: VANILLA });
    expect(
      vanilla.problems(inCss('height: [300, 0], top: 1, order: 1, animationDelay: 2, "z-index": 3')),
    ).toEqual([
      ["300", "Here `height` takes a length or a percentage, not `300`. vanilla-extract adds no unit here."],
      ["2", "Here `animationDelay` takes a time, not `2px`. vanilla-extract adds `px` to this number."],
      ["3", "Here `zIndex` takes a bare number, not `3px`. vanilla-extract adds `px` to this number."],
    ]);
  });
});
