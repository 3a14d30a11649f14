import { runInNewContext } from "node:vm";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

let debugLog;
let printed;

beforeEach(async () => {
  vi.resetModules();
  vi.stubEnv("NO_COLOR", "1");
  printed = [];
  vi.spyOn(console, "log").mockImplementation((text) => void printed.push(text));
  ({ debugLog } = await import("../debug.ts"));
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const body = (...args) => {
  debugLog(...args);
  return printed.at(-1).split("\n").slice(1);
};

test("dumps are numbered and titled", () => {
  debugLog({ top: 1, _hover: { color: ["red", "pink"] } });
  debugLog("gap", 8);
  debugLog("teal");
  expect(printed).toEqual([
    '── debugLog #1: an object ──\n{\n  top: 1,\n  _hover: {\n    color: ["red", "pink"],\n  },\n}',
    "── debugLog #2: gap ──\n8",
    '── debugLog #3: the text `teal` ──\n"teal"',
  ]);
});

test("it returns its last argument", () => {
  const [a, b] = [{}, {}];
  expect(debugLog(a)).toBe(a);
  expect(debugLog("title", a)).toBe(a);
  expect(debugLog(a, b)).toBe(b);
  expect(debugLog("title", a, b)).toBe(b);
});

const circular = {};
circular.self = circular;

test.each([
  [{ '[a="b"]': undefined, "--x": null }, `{ '[a="b"]': undefined, "--x": null }`],
  [[NaN, -0, 1n, Symbol("s"), function mixin() {}], "[NaN, -0, 1n, Symbol(s), [function mixin]]"],
  [[new Date(0), /a/g], '[Date "1970-01-01T00:00:00.000Z", /a/g]'],
  [new Set([1]), "Set [1]"],
  [Object.create(null), "{}"],
  ['\x1b[2J\\"', "'\\u001b[2J\\\\\"'"],
  [runInNewContext("({ top: 1 })"), "{ top: 1 }"],
  [circular, "{ self: [circular] }"],
])("value %#", (value, text) => {
  expect(body(value)).toEqual([text]);
});

test("a getter that is not ready does not stop the file", () => {
  const style = {
    get selectors() {
      throw new ReferenceError("b");
    },
  };
  expect(body(style)).toEqual(["{ selectors: [getter threw ReferenceError: b] }"]);
});

test("differences are shown in place, and what is the same is folded", () => {
  const same = { _focus: { top: 1 } };
  const before = { same, gone: 1, _hover: { color: "red", top: [1, 2] } };
  const after = { same, _hover: { color: "blue", top: [1] }, added: {} };
  expect(body(before, after)).toEqual([
    "  {",
    "    same: { … },",
    "-   gone: 1,",
    "    _hover: {",
    '-     color: "red",',
    '+     color: "blue",',
    "      top: [",
    "        1,",
    "-       2,",
    "      ],",
    "    },",
    "+   added: {},",
    "  }",
  ]);
});

test("a key that moves is a difference, and only that key", () => {
  expect(body({ a: 1, b: 2, c: 3 }, { b: 2, c: 3, a: 1 })).toEqual([
    "  {",
    "-   a: 1,",
    "    b: 2,",
    "    c: 3,",
    "+   a: 1,",
    "  }",
  ]);
});

test("equal values and a missing one", () => {
  expect(body({ a: [1] }, { a: [1] })).toEqual(["No differences."]);
  expect(body({ a: 1 }, undefined)).toEqual(["- { a: 1 }", "+ undefined"]);
});

test("colour", () => {
  vi.stubEnv("NO_COLOR", "");
  vi.stubEnv("FORCE_COLOR", "1");
  expect(body(["a", 1])).toEqual(['[\x1b[32m"a"\x1b[39m, \x1b[33m1\x1b[39m]']);
  expect(body(1, 2)).toEqual(["\x1b[31m- 1\x1b[39m", "\x1b[32m+ 2\x1b[39m"]);
});
