import { StyleError } from "@menthol/transform";
import { describe, expect, test } from "vitest";
import { fromDesignTokens } from "./from-design-tokens.ts";

const token = ($type, $value) => ({ $type, $value });
const px = (value) => ({ value, unit: "px" });
const ms = (value) => ({ value, unit: "ms" });
const paint = (colorSpace, components, alpha?) => ({ colorSpace, components, alpha });
const layer = { color: "#000", offsetX: px(1), offsetY: px(2), blur: px(3), spread: px(4) };

test.each([
  ["color", "#ff000080", "#ff000080"],
  ["color", paint("srgb", [1, 0.4, 0]), "#ff6600"],
  ["color", { ...paint("srgb", [0.5, 0, 0]), hex: "#800000" }, "color(srgb 0.5 0 0)"],
  ["color", paint("srgb", [0, 0, 0], 0), "color(srgb 0 0 0 / 0)"],
  ["color", paint("hsl", ["none", 0, 100]), "hsl(none 0% 100%)"],
  ["color", paint("hwb", [30, "{w}", 5]), "hwb(30 calc({w} * 1%) 5%)"],
  ["color", paint("oklch", [0.7, 0.1, 200], "{veil}"), "oklch(0.7 0.1 200 / {veil})"],
  ["color", paint("display-p3", [1, 0, 0]), "color(display-p3 1 0 0)"],
  ["dimension", { value: -0.5, unit: "rem" }, "-0.5rem"],
  ["dimension", { value: 2, unit: "dp" }, "2px"],
  ["dimension", { value: 0, unit: "" }, "0px"],
  ["dimension", px("{n}"), "calc({n} * 1px)"],
  ["dimension", 0, "0px"],
  ["dimension", "1.5em", "1.5em"],
  ["dimension", "{gap} * 2", "calc({gap} * 2)"],
  ["dimension", "calc({gap} * 2)", "calc({gap} * 2)"],
  ["duration", { value: 1.5, unit: "s" }, "1.5s"],
  ["duration", "0", "0ms"],
  ["number", 1.25, "1.25"],
  ["fontWeight", "extra-bold", "800"],
  ["fontWeight", "Semi Bold", "600"],
  ["fontWeight", 350, "350"],
  ["fontFamily", "Source Sans 3", '"Source Sans 3"'],
  [
    "fontFamily",
    ["-apple-system", "{brand}", "default", "serif"],
    '-apple-system, {brand}, "default", serif',
  ],
  ["fontFamily", "'A, B', Segoe UI, serif", `'A, B', "Segoe UI", serif`],
  ["fontFamily", ["Ca$h @home!", 'x"; } a {\n'], String.raw`"Ca$h @home!", "x\"; } a {\a "`],
  ["cubicBezier", [0.5, -1, "{x}", 2], "cubic-bezier(0.5, -1, {x}, 2)"],
  ["strokeStyle", "dotted", "dotted"],
  ["strokeStyle", { dashArray: [px(1)], lineCap: "round" }, "dashed"],
  ["border", { color: "{it's}", width: px(1), style: "solid" }, String.raw`1px solid {it\'s}`],
  [
    "transition",
    { delay: ms(1), duration: ms(2), timingFunction: [0, 0, 1, 1] },
    "2ms cubic-bezier(0, 0, 1, 1) 1ms",
  ],
  ["shadow", layer, "1px 2px 3px 4px #000"],
  ["shadow", ["{low}", { ...layer, inset: true, blur: undefined }], "{low}, inset 1px 2px 0px 4px #000"],
  ["shadow", { ...layer, alpha: 0.5 }, "1px 2px 3px 4px color(from #000 srgb r g b / 0.5)"],
  [
    "gradient",
    [
      "{start}",
      { color: "red", position: 0.07 },
      { color: "tan", position: "{p}" },
      { color: "blue", position: 42 },
    ],
    "{start}, red 7%, tan clamp(0%, {p} * 100%, 100%), blue 100%",
  ],
  [
    "typography",
    { fontFamily: "Open Sans", fontSize: px(16), fontWeight: "bold", letterSpacing: 0, lineHeight: px(24) },
    {
      fontFamily: '"Open Sans"',
      fontSize: "16px",
      fontWeight: "700",
      letterSpacing: "0px",
      lineHeight: "24px",
    },
  ],
  ["string", "inset 0 0 0 {thin}", "inset 0 0 0 {thin}"],
  ["string", "$5", '"$5"'],
  ["string", "logo@2x.png", '"logo@2x.png"'],
  ["string", "It's on!", `"It's on!"`],
  ["string", "", '""'],
  ["boolean", false, "false"],
  [undefined, px(2), "2px"],
  ["boxShadow", [layer], "1px 2px 3px 4px #000"],
])("%s %j", (type, value, expected) => {
  expect(fromDesignTokens({ a: token(type, value) })).toEqual({ a: expected });
});

describe("groups", () => {
  test("hand their type down, and keep only their members", () => {
    const file = {
      $schema: "format.json",
      weight: {
        $type: "fontWeight",
        $description: "Weights",
        $extensions: { tool: { $value: 1 } },
        body: {
          $root: { $value: "book" },
          face: token("fontFamily", "book"),
          same: { $value: "{weight.body.face}" },
        },
        empty: {},
      },
    };
    expect(fromDesignTokens(file)).toEqual({
      weight: { body: { $root: "400", face: "book", same: "{weight.body.face}" }, empty: {} },
    });
  });

  test.each([{ $extends: "{kit.plain}" }, { $extends: "#/kit/plain" }, { $ref: "#/kit/plain" }])(
    "extend by %j",
    (link) => {
      const { strong, last } = fromDesignTokens({
        last: { $extends: "{strong.text}" },
        strong: { ...link, text: { b: { $value: "black" }, c: { $value: "bold" } } },
        kit: { $type: "fontWeight", plain: { text: { a: { $value: "thin" }, b: { $value: "light" } } } },
      });
      expect(strong).toEqual({ text: { a: "100", b: "900", c: "700" } });
      expect(last).toEqual(strong.text);
    },
  );
});

describe("references", () => {
  const base = {
    "a/b": token("color", paint("srgb", [0.2, 0.4, 1])),
    gap: token("dimension", { value: 2, unit: "rem" }),
    body: token("typography", { fontSize: "{gap}", lineHeight: 1.5 }),
  };

  test.each([
    [{ $ref: "#/a~1b/$value" }, "{a/b}"],
    [{ $ref: "#/gap" }, "{gap}"],
    [{ $value: { $ref: "#/gap/%24value" } }, "{gap}"],
    [{ $ref: "#/a~1b/$value/components/1", $type: "number" }, "0.4"],
    [token("color", paint("srgb", [{ $ref: "#/a~1b/$value/components/0" }, 0, 0])), "#330000"],
    [token("dimension", { value: 3, unit: { $ref: "#/body/$value/fontSize/unit" } }), "3rem"],
    [{ $ref: "#/body/$value/lineHeight" }, "{body.lineHeight}"],
    [{ $value: "{body}" }, { fontSize: "{body.fontSize}", lineHeight: "{body.lineHeight}" }],
    [{ $value: "{a/b}", alpha: 0.5 }, "color(from {a/b} srgb r g b / 0.5)"],
  ])("%j", (a, expected) => {
    expect(fromDesignTokens({ ...base, a }).a).toEqual(expected);
    expect(fromDesignTokens({ a }, { base })).toEqual({ a: expected });
  });
});

describe("several files", () => {
  test("merge deeply, each with its own types", () => {
    const weights = { $type: "fontWeight", font: { a: { $value: "book" }, b: { $value: "thin" } } };
    const faces = { $type: "fontFamily", font: { b: { $value: "My Face" } } };
    expect(fromDesignTokens([weights, faces])).toEqual({ font: { a: "400", b: '"My Face"' } });
  });

  test("a mode may leave its types to the base", () => {
    const base = {
      a: token("fontWeight", 100),
      b: { $type: "fontWeight", c: { $value: 100 }, d: { $value: 100 } },
    };
    const mode = { a: { $value: "bold" }, b: { c: { $value: "black" } } };
    expect(fromDesignTokens(mode, { base })).toEqual({ a: "700", b: { c: "900" } });
  });

  test("in a group of the base, aliases of its own tokens lose the group's name", () => {
    const base = {
      red: token("color", "red"),
      dark: { ink: { $value: "{red}" }, link: { $ref: "#/dark/ink" } },
    };
    expect(fromDesignTokens(base.dark, { base })).toEqual({ ink: "{red}", link: "{ink}" });
  });
});

const doubling = { g0: { a: token("number", 1) } };
for (let i = 1; i < 30; i++)
  doubling[`g${i}`] = { a: { $extends: `{g${i - 1}}` }, b: { $extends: `{g${i - 1}}` } };

test.each([
  [{ a: token("color", "red; top: 0") }, "a $value", "is not a CSS value"],
  [{ a: token("color", "$brand") }, "a $value", "is not a CSS value"],
  [{ a: { $value: "red!" } }, "a $value", "is not a CSS value"],
  [{ a: token("color", paint("rgb", [0, 0, 0])) }, "a $value colorSpace", "Did you mean `srgb`?"],
  [{ a: token("color", paint("srgb", [0, 255, 0])) }, "a $value components 1", "from 0 to 1"],
  [{ a: token("color", paint("srgb", [0, 0])) }, "a $value components", "three components"],
  [{ a: token("dimension", 16) }, "a $value", "has no unit"],
  [{ a: token("dimension", { value: 1, unit: "px; top: 0" }) }, "a $value unit", "is not a unit"],
  [{ a: token("dimension", { value: "1", unit: "px" }) }, "a $value value", "is not a number"],
  [{ a: token("duration", px(1)) }, "a $value unit", "is not a unit of a duration"],
  [{ a: token("fontWeight", "bolt") }, "a $value", "Did you mean `bold`?"],
  [{ a: token("fontWeight", 1001) }, "a $value", "from 1 to 1000"],
  [{ a: token("cubicBezier", [2, 0, 0, 0]) }, "a $value 0", "from 0 to 1"],
  [{ a: token("shadow", [{ ...layer, blurr: 1 }]) }, "a $value 0 blurr", "Did you mean `blur`?"],
  [{ a: token("border", { color: "red", style: "solid" }) }, "a $value", "needs `width`"],
  [{ a: token("colour", [1]) }, "a $value", "Did you mean `color`?"],
  [{ a: token("color", null) }, "a $value", "`null` is not a colour"],
  [{ a: token("color", "{b}"), b: token("dimension", "1px") }, "a $value", "has the type `dimension`"],
  [{ a: token("asset", 'url("{b}/x.png")'), b: token("string", "img") }, "a $value", "inside a string"],
  [{ a: { $value: 1, b: { $value: 2 } } }, "a b", "`$root`"],
  [{ a: { value: "red" }, b: token("number", 1) }, "a value", "Write `$value`"],
  [{ a: { $Value: "red" } }, "a $Value", "Did you mean `$value`?"],
  [{ a: { $type: "color" }, $b: token("color", "red") }, "$b", "start with `$`"],
  [{ a: { $ref: "#/b" } }, "a $ref", "names nothing"],
  [{ a: { $ref: "other.json#/b" } }, "a $ref", "`base` option"],
  [
    { a: { $value: { $ref: "#/b/$value/length" } }, b: token("shadow", ["x"]) },
    "a $value",
    "points at no value",
  ],
  [{ a: { $value: { x: 1 } } }, "a $value", "any clear type"],
  [{ a: token("dimension", px({ $ref: "#/a/$value/value" })) }, "a $value value", "circular"],
  [{ a: { $extends: "{b}" }, b: token("number", 1) }, "a $extends", "is a token"],
  [{ a: { $extends: "{b}" }, b: { $extends: "{a}" } }, "b $extends", "circular"],
  [{ a: { b: { $extends: "{a}" } } }, "a b $extends", "circular"],
  [doubling, "g19", "grows past the limit"],
  [[{}, { a: token("number", null) }], "1 a $value", "is not a number"],
  [{ a: token("fontFamily", ["Caf\ufffd"]) }, "a $value 0", "as UTF-8"],
  [{ "caf\ufffd": token("number", 1) }, "caf\ufffd", "as UTF-8"],
  [{ resolutionOrder: [] }, "", "resolver document"],
  ['{ "a": 1 }', "", "JSON.parse()"],
])("refuses mistake %#", (json, path, message) => {
  const keyPath = path.match(/\S+/g)?.map((key) => (/^\d$/.test(key) ? Number(key) : key)) ?? [];
  expect(() => fromDesignTokens(json)).toThrow(StyleError);
  expect(() => fromDesignTokens(json)).toThrow(message);
  expect(() => fromDesignTokens(json)).toThrow(expect.objectContaining({ keyPath }));
});
