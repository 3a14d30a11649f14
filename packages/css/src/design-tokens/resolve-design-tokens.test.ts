import { describe, expect, test } from "vitest";
import { withWarnings } from "../fixtures/warnings.ts";
import { resolveDesignTokens } from "./resolve-design-tokens.ts";

/** A token file of these values. */
const file = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $value }]));

function resolve(document, files = {}, options = {}) {
  const { result, warnings } = withWarnings(() =>
    resolveDesignTokens(document, { load: (path) => files[path], ...options }),
  );
  return { ...result, warnings };
}

describe("a resolver document", () => {
  const files = {
    "base.json": file({ ink: "black", link: "{ink}", gap: "4px" }),
    "more/all.json": { dark: file({ ink: "white", gap: "4px" }) },
  };
  const document = {
    sets: { inner: { sources: [{ $ref: "./base.json" }] }, base: { sources: [{ $ref: "#/sets/inner" }] } },
    modifiers: {
      scheme: {
        contexts: { Dark: [{ $ref: "more/all.json#/dark" }], Light: [], dim: [file({ link: "gray" })] },
      },
    },
    resolutionOrder: [
      { $ref: "#/sets/base" },
      { $ref: "#/modifiers/scheme" },
      {
        type: "modifier",
        name: "size",
        default: "dim",
        contexts: { touch: [file({ gap: "8px", target: "44px" })], dim: [] },
      },
    ],
  };

  test("gives the base, and for each context all that its modifier varies", () => {
    expect(resolve(document, files)).toEqual({
      tokens: { ink: "black", link: "{ink}", gap: "4px", target: "initial" },
      modes: {
        dark: { ink: "white", link: "{ink}" },
        light: {},
        dim: { ink: "black", link: "gray" },
        touch: { gap: "8px", target: "44px" },
        "size-dim": { gap: "4px", target: "initial" },
      },
      warnings: [],
    });
  });

  test("`defaults` chooses the base", () => {
    const { tokens, modes } = resolve(document, files, { defaults: { scheme: "Dark" } });
    expect([tokens.ink, modes.light.ink]).toEqual(["white", "black"]);
  });

  test("what modes cannot express, and a set that is not used, are warnings", () => {
    const modifier = (name, on) => ({ name, contexts: { off: [], [`${name}On`]: [on] } });
    const { warnings } = resolve({
      sets: { spare: { sources: [] } },
      resolutionOrder: [
        { sources: [file({ a: "1px", b: "1px", c: "1px" })] },
        modifier("x", file({ a: "2px" })),
        { name: "y", contexts: { one: [], two: [file({ b: "3px" })], three: [file({ a: "3px" })] } },
      ],
    });
    expect(warnings).toEqual([
      expect.stringContaining("token-ignored sets.spare: nothing refers to this"),
      expect.stringContaining("`x` and `y` both change this token, and where `xOn` meets `two`"),
    ]);
  });

  const order = (...resolutionOrder) => ({ resolutionOrder });
  test.each([
    [order({ sources: [{ $ref: "gone.json" }] }), {}, "`load` finds no file `gone.json`"],
    [order({ sources: [{ $ref: "a.json" }] }), { load: undefined }, "Pass `load:"],
    [order({ sources: [{ $ref: "https://example.com/a.json" }] }), {}, "is no path"],
    [{ ...order({ $ref: "#/sets/bas" }), sets: { base: { sources: [] } } }, {}, "Did you mean `base`?"],
    [
      {
        ...order({ $ref: "#/sets/a" }),
        sets: { a: { sources: [{ $ref: "#/sets/a" }, { $ref: "#/sets/a" }] } },
      },
      {},
      "contains itself",
    ],
    [order({ contexts: { dark: [] }, default: "drak" }), {}, "Did you mean `dark`?"],
    [order({ contexts: { a: [file({ x: 1 })], b: [{ x: file({ y: 1 }) }] } }), {}, "the same shape"],
    [order({ name: "size", contexts: { a: [] } }), { defaults: { sise: "a" } }, "Did you mean `size`?"],
    [{ resolutionOrder: {} }, {}, "is not a list"],
    ["{}", {}, "is not a document"],
  ])("refuses mistake %#", (json, options, message) => {
    expect(() => resolve(json, {}, options)).toThrow(message);
  });
});

describe("Tokens Studio's sets", () => {
  const sets = {
    "brand/b": file({ ink: "blue" }),
    core: { ...file({ ink: "black" }), gap: { $type: "dimension", $value: 4 } },
    "brand/a": file({ ink: "red" }),
  };
  const $metadata = { tokenSetOrder: ["brand/a", "brand/b", "core"] };
  const $themes = [
    {
      group: "brand",
      name: "A",
      selectedTokenSets: { core: "source", "brand/a": "enabled", "brand/b": "disabled" },
    },
    {
      group: "brand",
      name: "B/2",
      selectedTokenSets: { "brand/b": "enabled", "brand/a": "enabled", core: "source" },
    },
  ];
  const expected = {
    tokens: { ink: "red", gap: "4px" },
    modes: { A: { ink: "red" }, "B-2": { ink: "blue" } },
    warnings: [],
  };

  test("in one file", () => expect(resolve({ ...sets, $themes, $metadata })).toEqual(expected));

  test("in a folder", () => {
    const files = Object.entries({ ...sets, $metadata }).map(([name, json]) => [`${name}.json`, json]);
    expect(resolve($themes, Object.fromEntries(files))).toEqual(expected);
  });

  test("with no themes, a set that repeats another is a mode", () => {
    const json = {
      core: file({ gap: "1px" }),
      "Colors/Dark": file({ ink: "white" }),
      "Colors/Light": file({ ink: "black" }),
    };
    expect(resolve({ ...json, $themes: [] })).toEqual({
      tokens: { gap: "1px", ink: "black" },
      modes: { dark: { ink: "white" }, light: {} },
      warnings: [],
    });
  });

  test("a set that the file lacks is an error", () => {
    expect(() => resolve({ core: {}, $themes })).toThrow("the file has no set `brand/a`");
  });
});
