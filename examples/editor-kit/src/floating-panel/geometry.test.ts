import { describe, expect, test } from "vitest";
import { dockAt, drag, grow, handlesOf, layout, nudge, resize } from "./geometry.ts";

const frame = {
  viewport: { width: 1000, height: 600 },
  minimum: { width: 200, height: 120 },
  headerHeight: 36,
};
const panel = { x: 100, y: 50, width: 300, height: 200, dock: null, collapsed: false };
const boxOf = (change, viewport = frame.viewport) =>
  Object.values(layout({ ...panel, ...change }, { ...frame, viewport }));

describe("layout", () => {
  test.each([
    [{}, [100, 50, 300, 200]],
    [{ x: -40, y: 900 }, [8, 392, 300, 200]],
    [{ x: Infinity, y: Infinity }, [692, 392, 300, 200]],
    [{ width: 10, height: 10 }, [100, 50, 200, 120]],
    [{ width: 5000 }, [8, 50, 984, 200]],
    [{ collapsed: true, y: Infinity }, [100, 556, 300, 36]],
    [{ dock: "left" }, [0, 0, 300, 600]],
    [{ dock: "right" }, [700, 0, 300, 600]],
    [{ dock: "bottom" }, [0, 400, 1000, 200]],
    [{ dock: "right", collapsed: true }, [700, 0, 300, 36]],
    [{ dock: "bottom", collapsed: true }, [0, 564, 1000, 36]],
  ])("of %o", (change, box) => expect(boxOf(change)).toEqual(box));

  test.each([
    [{ width: 350, height: 240 }, [42, 32, 300, 200]],
    [{ width: 150, height: 100 }, [8, 8, 134, 84]],
    [{ width: 0, height: 0 }, [0, 0, 0, 0]],
  ])("in a viewport of %o", (viewport, box) => expect(boxOf({}, viewport)).toEqual(box));
});

describe("drag", () => {
  const from = { x: 150, y: 60 };
  test.each([
    ["follows the pointer", { x: 350.4, y: 160 }, { x: 300, y: 150 }],
    ["snaps to the near edges", { x: 74, y: 34 }, { x: 8, y: 8 }],
    ["does not snap from further away", { x: 75, y: 35 }, { x: 25, y: 25 }],
    ["snaps to the far edges, and holds to them", { x: 726, y: 386 }, { x: Infinity, y: Infinity }],
    ["stops at the edges", { x: -500, y: 5000 }, { x: 8, y: Infinity }],
  ])("%s", (_, to, change) => expect(drag(panel, from, to, frame)).toEqual({ ...panel, ...change }));

  test("starts from where the panel is shown", () => {
    expect(drag({ ...panel, x: 4000 }, { x: 700, y: 60 }, { x: 600, y: 60 }, frame).x).toBe(592);
  });

  test("keeps the same part of the header under the pointer when it undocks", () => {
    const docked = { ...panel, dock: "bottom" };
    expect(drag(docked, { x: 750, y: 410 }, { x: 750, y: 210 }, frame)).toEqual({ ...panel, x: 525, y: 200 });
  });
});

test.each([
  [8, 300, "left"],
  [9, 300, null],
  [1200, 300, "right"],
  [500, 595, "bottom"],
  [500, 0, null],
])("a pointer at %d, %d docks at %s", (x, y, dock) => expect(dockAt({ x, y }, frame)).toBe(dock));

test.each([
  [{}, 16, 0, { x: 116 }],
  [{ x: 8 }, 16, 0, { x: 24 }],
  [{ x: 12 }, -16, 0, { x: 8 }],
  [{ x: 690 }, 16, 0, { x: Infinity }],
  [{ x: Infinity }, -16, 0, { x: 676 }],
  [{ x: 4000 }, 0, 16, { y: 66 }],
  [{ x: 8 }, -16, 0, { dock: "left" }],
  [{ x: Infinity }, 16, 0, { dock: "right" }],
  [{ y: Infinity }, 0, 16, { dock: "bottom" }],
  [{ y: 8 }, 0, -16, {}],
  [{ dock: "left" }, 16, 0, { dock: null }],
  [{ dock: "left" }, 0, 16, {}],
  [{ dock: "bottom" }, 0, -16, { dock: null }],
])("nudging %o by %d, %d gives %o", (start, x, y, change) => {
  expect(nudge({ ...panel, ...start }, { x, y }, frame)).toEqual({ ...panel, ...start, ...change });
});

test.each([
  [{}, "se", 40, 30, { width: 340, height: 230 }],
  [{}, "e", 40, 30, { width: 340 }],
  [{}, "nw", 40, -30, { x: 140, y: 20, width: 260, height: 230 }],
  [{}, "nw", 900, 900, { x: 200, y: 130, width: 200, height: 120 }],
  [{}, "nw", -900, -900, { x: 8, y: 8, width: 392, height: 242 }],
  [{}, "e", 900, 0, { x: Infinity, width: 892 }],
  [{ x: Infinity }, "w", -50, 0, { width: 350 }],
  [{ x: Infinity }, "e", -50, 0, { x: 692, width: 250 }],
  [{ collapsed: true }, "e", 40, 30, { width: 340 }],
  [{ dock: "right" }, "w", -50, 0, { width: 350 }],
  [{ dock: "bottom" }, "n", 0, -900, { height: 600 }],
])("resizing %o at %s by %d, %d gives %o", (start, handle, x, y, change) => {
  expect(resize({ ...panel, ...start }, handle, { x, y }, frame)).toEqual({ ...panel, ...start, ...change });
});

test.each([
  [{}, 16, 0, { width: 316 }],
  [{}, 0, -16, { height: 184 }],
  [{ x: Infinity }, 16, 0, { width: 316 }],
  [{ x: 4000 }, 16, 0, { x: Infinity, width: 316 }],
  [{ collapsed: true }, 0, 16, {}],
  [{ dock: "right" }, -16, 0, { width: 316 }],
  [{ dock: "right" }, 0, 16, {}],
])("growing %o by %d, %d gives %o", (start, x, y, change) => {
  expect(grow({ ...panel, ...start }, { x, y }, frame)).toEqual({ ...panel, ...start, ...change });
});

test.each([
  [{}, "n e s w ne se sw nw"],
  [{ collapsed: true }, "e w"],
  [{ dock: "left" }, "e"],
  [{ dock: "bottom", collapsed: true }, ""],
])("%o has the handles %j", (change, handles) => {
  expect(handlesOf({ ...panel, ...change }).join(" ")).toBe(handles);
});
