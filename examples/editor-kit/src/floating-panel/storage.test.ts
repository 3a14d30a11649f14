import { afterEach, expect, test, vi } from "vitest";
import { loadPlacement, savePlacement } from "./storage.ts";

const placement = { x: Infinity, y: 40, width: 300, height: 200, dock: "left", collapsed: true };

afterEach(() => vi.unstubAllGlobals());

test("a placement comes back under its own key", () => {
  const items = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) });
  savePlacement("a", placement);
  expect(loadPlacement("a")).toEqual(placement);
  expect(loadPlacement("b")).toEqual({});
});

test.each([
  ["", {}],
  ['{"x":1', {}],
  ["null", {}],
  ["7", {}],
  ["[1,2]", {}],
  ['{"x":"9px","y":40,"width":-1,"height":null}', { y: 40 }],
  ['{"dock":"top","collapsed":"yes","other":1}', {}],
  ['{"dock":null,"collapsed":false}', { dock: null, collapsed: false }],
])("of %j, only the sound parts are read", (text, parts) => {
  vi.stubGlobal("localStorage", { getItem: () => text });
  expect(loadPlacement("a")).toEqual(parts);
});

test("storage that refuses is as good as empty", () => {
  const refuse = vi.fn(() => {
    throw new DOMException("No", "SecurityError");
  });
  vi.stubGlobal("localStorage", { getItem: refuse, setItem: refuse });
  savePlacement("a", placement);
  expect(loadPlacement("a")).toEqual({});
  expect(refuse).toHaveBeenCalledTimes(2);
});

test("a placement that the first release stored comes back whole", () => {
  const stored = '{"x":"end","y":40,"width":300,"height":200,"dock":"left","collapsed":true}';
  vi.stubGlobal("localStorage", { getItem: (key) => (key === "tools" ? stored : null) });
  expect(loadPlacement("tools")).toEqual(placement);
});
